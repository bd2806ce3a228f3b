import { expect, test } from 'vitest';
import { concat, firstDifference, referenceDecode } from '../../../support/audio.ts';
import { decodeFile, open, sweep, worstSeekError } from '../../../support/decoding.ts';
import { buildAny } from '../../../support/fixtures.ts';

test.each([
  ['a.shn', 1],
  ['shifted.shn', 4],
])('%s reads and seeks bit for bit, with every predictor', async (name, step) => {
  const tones = sweep(7 * 44100 + 31).map((sample) => (step * Math.round(sample * 2000 - 300)) / 32768 + 0);
  const signal = concat([tones, new Float32Array(2000), tones.subarray(0, 5000)]);
  const path = buildAny(name, signal);
  expect(firstDifference(referenceDecode(path), signal)).toBe(-1);

  const facts = { codec: 'shorten', bitsPerSample: 16, sampleRateHz: 44100, totalFrames: signal.length / 2 };
  expect((await open(path)).info).toMatchObject(facts);
  const { info, samples } = await decodeFile(path);
  expect(info).toMatchObject(facts);
  expect(firstDifference(samples, signal)).toBe(-1);
  expect(await worstSeekError(path, signal)).toBe(0);
});
