import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { encode, firstDifference, noise, peakError, referenceDecode, sine } from '../../../support/audio.ts';
import { decodeFile, open, rewrite, rmsError, sweep, worstSeekError } from '../../../support/decoding.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const BARE = ['-write_xing', '0', '-id3v2_version', '0'];
const build = (samples, args = [], rateHz = 44100) =>
  encode(join(tempDir(), 'a.mp3'), samples, { args, rateHz });

/** An ID3v2.3 tag with the comment that iTunes writes. */
function itunesTag(...numbers) {
  const value = [0, ...numbers].map((number) => ` ${number.toString(16).padStart(8, '0')}`).join('');
  const body = Buffer.from(`\0engiTunSMPB\0${value}`);
  const frame = Buffer.concat([Buffer.from('COMM'), Buffer.of(0, 0, 0, body.length, 0, 0), body]);
  return Buffer.concat([Buffer.from('ID3'), Buffer.of(3, 0, 0, 0, 0, 0, frame.length), frame]);
}
const prepend = (path, head) => rewrite(path, (bytes) => Buffer.concat([head, bytes]));

test('VBR without a header has no guessed length, then a true one, and seeks exactly', async () => {
  const signal = noise(400_000).map((sample, index) => (index < 300_000 ? sample / 1000 : sample));
  const path = build(signal, ['-q:a', '4', ...BARE]);
  expect((await open(path)).info.totalFrames).toBeUndefined();
  const { info, samples } = await decodeFile(path);
  const reference = referenceDecode(path);
  expect(info.totalFrames).toBe(reference.length / 2);
  expect(peakError(samples, reference)).toBeLessThan(1e-5);
  expect(await worstSeekError(path, samples)).toBe(0);
});

test('iTunSMPB trims the delay and the padding', async () => {
  const path = build(sweep(50_000), BARE);
  const lameDelay = 576;
  const padding = referenceDecode(path).length / 2 - lameDelay - 50_000;
  const { info, samples, frames } = await decodeFile(prepend(path, itunesTag(lameDelay, padding, 50_000)));
  expect([info.totalFrames, frames]).toEqual([50_000, 50_000]);
  expect(
    rmsError(
      samples.map((sample) => sample / 0.95),
      sweep(50_000),
    ),
  ).toBeLessThan(0.005);
});

test('a file with a LAME header and iTunSMPB is trimmed once', async () => {
  const path = build(sweep(50_000));
  const { samples } = await decodeFile(path);
  prepend(path, itunesTag(576, 1264, 50_000));
  expect(firstDifference((await decodeFile(path)).samples, samples)).toBe(-1);
});

test('junk before the frames and tags after them are passed over', async () => {
  const path = build(sweep(50_000), ['-id3v2_version', '0']);
  const { samples } = await decodeFile(path);
  const junk = Buffer.concat([Buffer.from(noise(20_000).buffer), Buffer.alloc(70_000, 0xff)]);
  rewrite(path, (bytes) => Buffer.concat([junk, bytes, Buffer.from('TAG'.padEnd(128, '\xff'), 'latin1')]));
  expect(firstDifference((await decodeFile(path)).samples, samples)).toBe(-1);
});

test('free format plays', async () => {
  const path = build(sweep(50_000), ['-b:a', '128k', ...BARE], 48000);
  const reference = referenceDecode(path);
  // At 128 kbit/s and 48 kHz every frame has 384 bytes. Bitrate index 0 means free format.
  rewrite(path, (bytes) => bytes.map((byte, at) => (at % 384 === 2 ? byte & 0x0f : byte)));
  const { info, samples } = await decodeFile(path);
  expect(info.totalFrames).toBe(reference.length / 2);
  expect(peakError(samples, reference)).toBeLessThan(1e-5);
});

test('files joined end to end play in full, at the first rate, whatever the first header says', async () => {
  const second = build(
    sine(44_100, 1000, 22050),
    ['-af', 'pan=mono|c0=c0', '-b:a', '96k', '-write_xing', '0'],
    22050,
  );
  const secondFrames = referenceDecode(second).length * 2;
  const path = rewrite(build(sweep(50_000)), (bytes) => Buffer.concat([bytes, readFileSync(second)]));
  const { info, samples, frames } = await decodeFile(path);
  expect(info).toMatchObject({ sampleRateHz: 44100, totalFrames: frames });
  expect(frames - secondFrames - 50_000).toBeGreaterThanOrEqual(0);
  expect(frames - secondFrames - 50_000).toBeLessThan(1152);
  // The tone starts after the encoder's and the decoder's delay, and LAME scales it by 0.95.
  const tone = samples.subarray(2 * (frames - secondFrames + 2 * 1105));
  expect(rmsError(tone, sine(80_000, 1000, 44100, 0.5 * 0.95))).toBeLessThan(0.005);
});
