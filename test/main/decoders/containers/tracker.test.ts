import { expect, test } from 'vitest';
import { firstDifference } from '../../../support/audio.ts';
import { bytesOf } from '../../../support/bytes.ts';
import { decodeFile, open, readSamples, worstSeekError } from '../../../support/decoding.ts';
import { be, expectToSurviveDamage, randomBytes, save } from './builders.ts';

/** Six ticks of 20 ms at 48 kHz. */
const ROW_FRAMES = 5760;
const FADE_FRAMES = 4800;

/** One pattern with a held note and a sliding one. `effects` maps a row to the effects of its channels. */
function protracker(effects = {}) {
  const pattern = Buffer.alloc(1024);
  pattern.set([0x01, 0xac, 0x10, 0, 0x01, 0x1d, 0x12, 0x01]);
  for (const [row, codes] of Object.entries(effects)) {
    for (const [channel, code] of codes.entries()) pattern.writeUInt16BE(code, 16 * row + 4 * channel + 2);
  }
  const instrument = bytesOf(Buffer.alloc(22), be(2, 500), [0, 64], be(2, 0), be(2, 500));
  const header = bytesOf(
    'Song'.padEnd(20, '\0'),
    instrument,
    Buffer.alloc(30 * 30),
    [1, 127],
    Buffer.alloc(128),
    'M.K.',
  );
  return bytesOf(header, pattern, randomBytes(1000));
}

test('a module has its name, its true length at once, and exact seeks', async () => {
  const path = save('a.mod', protracker());
  const totalFrames = 64 * ROW_FRAMES + FADE_FRAMES;
  expect((await open(path)).info).toMatchObject({ codec: 'mod', sampleRateHz: 48000, totalFrames });
  const { info, samples, frames } = await decodeFile(path);
  expect([info.totalFrames, frames, info.bitsPerSample]).toEqual([totalFrames, totalFrames, undefined]);
  expect(new Set(samples.subarray(400_000, 410_000)).size).toBeGreaterThan(1000);
  expect(await worstSeekError(path, samples)).toBe(0);
});

test('a seek that was prepared gives the same samples, and preparing does not move the position', async () => {
  const path = save('a.mod', protracker());
  const { samples } = await decodeFile(path);
  const decoder = await open(path);
  let position = 0;
  for (const frame of [300_000, 100_000, 110_000, 0, 370_000]) {
    while (decoder.indexSome(frame));
    const next = decoder.read();
    expect(firstDifference(next, samples.subarray(position, position + next.length))).toBe(-1);
    decoder.seek(frame);
    const landed = decoder.read();
    position = 2 * frame + landed.length;
    expect(firstDifference(landed, samples.subarray(2 * frame, position))).toBe(-1);
  }
  decoder.seek(Infinity);
  expect(readSamples(decoder)).toHaveLength(0);
});

test('a song that jumps back to its start plays once', async () => {
  const { info, frames } = await decodeFile(save('a.mod', protracker({ 9: [0xb00] })));
  expect([info.totalFrames, frames]).toEqual([10 * ROW_FRAMES + FADE_FRAMES, 10 * ROW_FRAMES + FADE_FRAMES]);
});

test('loops inside loops are cut off after two hours', async () => {
  const loops = { 60: [0xe6f], 61: [0, 0xe6f], 62: [0, 0, 0xe6f] };
  expect((await open(save('a.mod', protracker(loops)))).info.totalFrames).toBe(2 * 3600 * 48000);
});

test('firmware with the same extension is not audio', async () => {
  const path = save('archos.mod', be(4, 50_000), be(2, 0x1234), randomBytes(50_000));
  await expect(open(path)).rejects.toThrow(/archos\.mod: .*firmware/);
});

test('a damaged module gives audio or a cause', async () => {
  await expectToSurviveDamage('a.mod', protracker({ 2: [0xb00] }), 1000 * ROW_FRAMES);
});
