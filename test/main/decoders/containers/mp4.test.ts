import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode, ffmpeg, firstDifference, peakError, referenceDecode } from '../../../support/audio.ts';
import { decodeFile, rewrite, sweep, worstSeekError } from '../../../support/decoding.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const build = (args = [], frames = 50_000) =>
  encode(join(tempDir(), 'a.m4a'), sweep(frames), { args: [...args, '-aac_pns', '0', '-aac_coder', 'fast'] });

function box(type, ...parts) {
  const bytes = Buffer.concat([
    Buffer.alloc(4),
    Buffer.from(type),
    ...parts.map((part) => Buffer.from(part)),
  ]);
  bytes.writeUInt32BE(bytes.length);
  return bytes;
}

/** Appends the item to ilst, which ffmpeg writes last in the file, and grows the boxes around it. */
function addItunesGapless(path, ...numbers) {
  const value = [0, ...numbers].map((number) => ` ${number.toString(16).padStart(8, '0')}`).join('');
  const item = box(
    '----',
    box('mean', '\0\0\0\0com.apple.iTunes'),
    box('name', '\0\0\0\0iTunSMPB'),
    box('data', `\0\0\0\x01\0\0\0\0${value}`),
  );
  return rewrite(path, (bytes) => {
    for (const type of ['moov', 'udta', 'meta', 'ilst']) {
      const at = bytes.lastIndexOf(type) - 4;
      bytes.writeUInt32BE(bytes.readUInt32BE(at) + item.length, at);
    }
    return Buffer.concat([bytes, item]);
  });
}

test.each([[[]], [['-use_editlist', '0']]])('iTunSMPB trims once, with ffmpeg options %j', async (args) => {
  const { samples } = await decodeFile(build());
  const trimmed = await decodeFile(addItunesGapless(build(args), 1024, 1176, 49_000));
  expect(trimmed.info.totalFrames).toBe(49_000);
  expect(firstDifference(trimmed.samples, samples.subarray(0, 2 * 49_000))).toBe(-1);
});

test('iTunSMPB is found in a meta box of QuickTime’s kind, which has no version', async () => {
  const path = rewrite(addItunesGapless(build(), 1024, 1176, 49_000), (bytes) => {
    for (const type of ['moov', 'udta', 'meta']) {
      const at = bytes.lastIndexOf(type) - 4;
      bytes.writeUInt32BE(bytes.readUInt32BE(at) - 4, at);
    }
    const versionAt = bytes.lastIndexOf('meta') + 4;
    return Buffer.concat([bytes.subarray(0, versionAt), bytes.subarray(versionAt + 4)]);
  });
  expect((await decodeFile(path)).frames).toBe(49_000);
});

test('an iTunSMPB that was copied from another file is ignored', async () => {
  expect((await decodeFile(addItunesGapless(build(), 2112, 100, 10_000))).frames).toBe(50_000);
  expect((await decodeFile(addItunesGapless(build(['-c:a', 'alac']), 2112, 100, 47_000))).frames).toBe(
    50_000,
  );
});

test('an edit list trims both ends', async () => {
  const path = build();
  const { samples } = await decodeFile(path);
  rewrite(path, (bytes) => {
    const editAt = bytes.lastIndexOf('elst') + 12;
    bytes.writeUInt32BE(500, editAt); // milliseconds
    bytes.writeUInt32BE(1024 + 3000, editAt + 4);
    return bytes;
  });
  const edited = await decodeFile(path);
  expect(edited.info.totalFrames).toBe(22_050);
  expect(firstDifference(edited.samples, samples.subarray(2 * 3000, 2 * 25_050))).toBe(-1);
});

test('audio that is interleaved with video reads and seeks', async () => {
  const path = join(tempDir(), 'film.mp4');
  const video = ['-f', 'lavfi', '-i', 'color=red:s=16x16:d=3:r=7', '-c:v', 'mpeg4'];
  ffmpeg(['-i', build([], 132_300), ...video, '-c:a', 'copy', path]);
  const { samples, frames } = await decodeFile(path);
  expect(frames).toBe(132_300);
  expect(peakError(referenceDecode(path), samples)).toBeLessThan(1e-5);
  expect(await worstSeekError(path, samples)).toBe(0);
});

test('seeks are exact when the table of durations is uneven', async () => {
  const path = join(tempDir(), 'looped.m4b');
  ffmpeg(['-stream_loop', '4', '-i', build(), '-c', 'copy', path]);
  const { info, samples, frames } = await decodeFile(path);
  expect(info.totalFrames).toBe(frames);
  expect(await worstSeekError(path, samples)).toBe(0);
});
