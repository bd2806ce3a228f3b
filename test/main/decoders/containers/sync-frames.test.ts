import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { concat, ffmpeg, floatsFrom, noise, peakError, sine } from '../../../support/audio.ts';
import { bytesOf } from '../../../support/bytes.ts';
import { decodeFile, open, rewrite, sweep, worstSeekError } from '../../../support/decoding.ts';
import { build } from '../../../support/fixtures.ts';
import { expectExactly, expectToSurviveDamage, randomBytes, save } from './builders.ts';

describe.each([
  ['a.a52', '-f ac3', 44100, 'ac3'],
  ['a.ac3', '-b:a 96k', 32000, 'ac3'],
  ['a.ac3', '-f eac3 -c:a eac3', 48000, 'eac3'],
  // Noise substitution is random, so with it no two decodes from different starts agree.
  ['a.aac', '-q:a 1 -aac_pns 0 -aac_coder fast', 22050, 'aac'],
])('%s %s at %i Hz', (name, args, rateHz, codec) => {
  const fixture = (seconds = 3) => build(name, sweep(seconds * rateHz, rateHz), args, rateHz);

  test('matches ffmpeg, and has a true length and exact seeks though its bitrate varies', async () => {
    const path = build(
      name,
      concat([new Float32Array(22 * rateHz), sweep(4 * rateHz, rateHz), noise(rateHz)]),
      args,
      rateHz,
    );
    const options = codec === 'aac' ? [] : ['-cons_noisegen', '1'];
    const reference = floatsFrom(ffmpeg([...options, '-i', path, '-f', 'f32le', '-']));
    const { info, samples, frames } = await decodeFile(path);
    expect([info.codec, info.totalFrames, frames]).toEqual([
      codec,
      reference.length / 2,
      reference.length / 2,
    ]);
    expect(peakError(samples, reference)).toBeLessThan(1e-4);
    expect(await worstSeekError(path, samples)).toBe(0);
  });

  test('junk before, between and after the frames is passed over', async () => {
    const bytes = readFileSync(fixture());
    const { samples } = await decodeFile(save(name, bytes, bytes));
    await expectExactly(
      save(name, randomBytes(5001), bytes, randomBytes(777), bytes, 'TAG'.padEnd(128)),
      samples,
    );
  });

  test('a file cut short plays its whole frames', async () => {
    const path = fixture();
    const { samples } = await decodeFile(path);
    rewrite(path, (bytes) => bytes.subarray(0, -3));
    await expectExactly(path, samples.subarray(0, codec === 'aac' ? -2048 : -3072));
  });

  test('survives damage', async () => {
    await expectToSurviveDamage(name, readFileSync(fixture(0.5)), 8 * rateHz);
  });
});

test('byte-swapped AC-3 plays as the plain one does', async () => {
  const path = build('a.ac3', sweep(100_000));
  const { samples } = await decodeFile(path);
  await expectExactly(
    rewrite(path, (bytes) => bytes.swap16()),
    samples,
  );
});

test('a stream that changes rate keeps its time', async () => {
  const part = (rateHz) => readFileSync(build('a.ac3', sweep(20 * 1536), '', rateHz));
  const { info, frames } = await decodeFile(save('a.ac3', bytesOf(part(48000), part(32000))));
  expect([info.sampleRateHz, info.totalFrames, frames]).toEqual([48000, 50 * 1536, 50 * 1536]);
});

test('5.1 keeps its centre, and cannot clip', async () => {
  const peaks = async (channels) => {
    const path = build(
      'a.ac3',
      sine(30_000, 440, 44100, 0.95),
      `-af pan=5.1|${channels.map((name) => `${name}=c0`).join('|')}`,
    );
    const { info, samples } = await decodeFile(path);
    expect(info.channels).toBe(6);
    return [0, 1].map((side) => Math.max(...samples.filter((_, index) => index % 2 === side)));
  };
  const near = (peak) => [expect.closeTo(peak, 1), expect.closeTo(peak, 1)];
  expect(await peaks(['FC'])).toEqual(near((0.95 * Math.SQRT1_2) / (1 + Math.SQRT2)));
  expect(await peaks(['FL', 'FR', 'FC', 'LFE', 'BL', 'BR'])).toEqual(near(0.95));
});

test('AAC in LOAS plays, and has its true length', async () => {
  const path = build('a.aac', sweep(50 * 1024), '-c:a aac -f latm');
  const { info, frames } = await decodeFile(path);
  // The encoder's delay is one more frame.
  expect([info.codec, info.totalFrames, frames]).toEqual(['aac_latm', 51 * 1024, 51 * 1024]);
});

test('junk alone is not a stream', async () => {
  await expect(open(save('a.ac3', randomBytes(200_000)))).rejects.toThrow(/Not an audio file/);
});
