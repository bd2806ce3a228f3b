import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { ByteFile } from '../../../../main/files/byte-file.ts';
import {
  concat,
  encode,
  ffmpeg,
  firstDifference,
  noise,
  peakError,
  referenceDecode,
  sine,
} from '../../../support/audio.ts';
import {
  decodeFile,
  open,
  readSamples,
  rewrite,
  rmsError,
  sweep,
  worstSeekError,
} from '../../../support/decoding.ts';
import { tempDir } from '../../../support/temp-dir.ts';
import { expectExactly, expectToSurviveDamage, randomBytes, save } from './builders.ts';

const build = (name, samples, options = {}) => encode(join(tempDir(), name), samples, options);

function chain(paths) {
  const path = join(tempDir(), 'chain.ogg');
  writeFileSync(path, Buffer.concat(paths.map((link) => readFileSync(link))));
  return path;
}

test.each(['a.ogg', 'a.opus'])(
  'a chain of %s plays each link trimmed, though all share a serial number',
  async (name) => {
    const options = { rateHz: 48000, args: ['-fflags', 'bitexact'] };
    const links = [150_001, 999, 130_003].map((frames) => build(name, sweep(frames), options));
    const expected = concat(await Promise.all(links.map(async (link) => (await decodeFile(link)).samples)));
    const { info, samples } = await decodeFile(chain(links));
    expect(info.totalFrames).toBe(281_003);
    expect(firstDifference(samples, expected)).toBe(-1);
    expect(await worstSeekError(chain(links), samples)).toBeLessThan(1e-5);
  },
);

test('a link with another codec, rate and layout is converted', async () => {
  const path = chain([
    build('a.opus', sweep(48_000), { rateHz: 48000 }),
    build('b.oga', sine(32_000, 1000, 32000), { rateHz: 32000, args: ['-ac', '1', '-c:a', 'flac'] }),
  ]);
  const { info, samples, frames } = await decodeFile(path);
  expect([info.sampleRateHz, info.totalFrames, frames]).toEqual([48000, 96_000, 96_000]);
  expect(rmsError(samples.subarray(96_000), sine(48_000, 1000, 48000))).toBeLessThan(1e-3);
  const decoder = await open(path);
  decoder.seek(72_000);
  expect(rmsError(readSamples(decoder), sine(24_000, 1000, 48000))).toBeLessThan(1e-3);
});

test('Vorbis with long and short blocks seeks exactly', async () => {
  const bursts = noise(300_000).map((sample, index) => (index % 14_001 < 900 ? sample * 3 : sample / 50));
  const path = build('a.ogg', bursts, { args: ['-q:a', '10'] });
  const { samples, frames } = await decodeFile(path);
  expect(frames).toBe(300_000);
  expect(peakError(samples, referenceDecode(path))).toBeLessThan(1e-5);
  expect(await worstSeekError(path, samples)).toBe(0);
});

test('a stream that was joined after its start begins at zero', async () => {
  const path = build('a.ogg', sweep(200_000));
  const whole = await decodeFile(path);
  rewrite(path, (bytes) => {
    const pages = [...bytes.toString('latin1').matchAll(/OggS/g)].map(({ index }) => index);
    return Buffer.concat([bytes.subarray(0, pages[2]), bytes.subarray(pages[4])]);
  });
  const { info, samples, frames } = await decodeFile(path);
  expect(frames).toBeLessThan(120_000);
  expect(info.totalFrames).toBe(frames);
  expect(firstDifference(samples, whole.samples.subarray(-samples.length))).toBe(-1);
});

test('a large, damaged cover does not stop the audio', async () => {
  const path = build('a.ogg', sweep(20_000), { tags: { METADATA_BLOCK_PICTURE: 'A'.repeat(100_000) } });
  expect((await decodeFile(rewrite(path, (bytes) => bytes.fill(0xff, 1000, 2000)))).frames).toBe(20_000);
});

test("a chain's links are chapters, each with its own title or its own chapters", async () => {
  const link = (tags) => build('a.ogg', sweep(44_100), { tags });
  const marks = { CHAPTER001: '00:00:00.000', CHAPTER002: '00:00:00.500', CHAPTER002NAME: 'Late' };
  const { info } = await decodeFile(chain([link({ title: 'Één' }), link(marks), link({ TITLE: 'Last' })]));
  expect(info.chapters).toEqual([
    { title: 'Één', startSeconds: 0, endSeconds: 1 },
    { startSeconds: 1, endSeconds: 1.5 },
    { title: 'Late', startSeconds: 1.5, endSeconds: 2 },
    { title: 'Last', startSeconds: 2, endSeconds: 3 },
  ]);
});

test('audio plays beside video, and from behind junk', async () => {
  const plain = build('a.ogg', sweep(150_000));
  const { samples } = await decodeFile(plain);
  const film = `${plain}.ogv`;
  ffmpeg(['-f', 'lavfi', '-i', 'testsrc=d=5:s=64x48', '-i', plain, '-c:a', 'copy', film]);
  await expectExactly(film, samples);
  await expectExactly(save('a.ogg', randomBytes(999), readFileSync(plain)), samples);
});

describe('a long file', () => {
  const second = noise(44_100);
  const long = (seconds, samples = second) => {
    const loop = `aloop=${seconds - 1}:44100`;
    const args = ['-af', loop, '-sample_fmt', 's16', '-compression_level', '0', '-fflags', 'bitexact'];
    return build('a.oga', samples, { args });
  };

  test('is mostly left unread by a first seek near its end', async () => {
    const path = long(300);
    const reads = vi.spyOn(ByteFile.prototype, 'readInto');
    onTestFinished(() => reads.mockRestore());
    const decoder = await open(path);
    decoder.seek(280 * 44_100);
    expect(firstDifference(readSamples(decoder, 44_100), second)).toBe(-1);
    const bytesRead = reads.mock.results.reduce((sum, { value }) => sum + value, 0);
    expect(bytesRead).toBeGreaterThan(0);
    expect(bytesRead).toBeLessThan(statSync(path).size / 5);
  });

  test('has every link found, though all share a serial number', async () => {
    const lengths = [25, 1, 60, 7, 30];
    const decoder = await open(chain(lengths.map((seconds, index) => long(seconds, noise(44_100, index)))));
    for (const [index, seconds] of [
      [4, 120],
      [2, 85],
      [1, 25],
      [3, 86],
      [0, 24],
    ]) {
      decoder.seek(seconds * 44_100);
      expect(firstDifference(readSamples(decoder, 44_100), noise(44_100, index))).toBe(-1);
    }
    while (decoder.indexSome());
    expect(decoder.info.chapters.map(({ endSeconds }) => endSeconds)).toEqual([25, 26, 86, 93, 123]);
  });
});

describe('Speex', () => {
  test.each([
    [8000, '-ac 1'],
    [8000, '-ac 2 -frames_per_packet 4'],
    [16000, '-ac 1 -q:a 8 -frames_per_packet 3'],
    [32000, '-ac 2 -q:a 8 -frames_per_packet 2'],
  ])('at %i Hz with %s has the length and timing of its source', async (rateHz, args) => {
    const tone = sweep(5 * rateHz + 77, rateHz);
    const signal = tone.map((_, index) => tone[index | 1]);
    const path = build('a.spx', signal, { rateHz, args: args.split(' ') });
    const { info, samples, frames } = await decodeFile(path);
    expect([info.codec, info.totalFrames]).toEqual(['speex', frames]);
    // ffmpeg does not mark the padding of the last 20 ms.
    expect(frames - signal.length / 2).toBeLessThan(rateHz / 50);
    // The signal's own level is 0.21, and a subframe out of step gives more than that.
    expect(rmsError(samples, signal)).toBeLessThan(0.13);
    expect(await worstSeekError(path, samples)).toBeLessThan(0.01);
  });

  test("the narrow band's frame size in a wide-band header, as old encoders wrote it, does no harm", async () => {
    const path = build('a.spx', sweep(20_000), { rateHz: 16000 });
    const { samples } = await decodeFile(path);
    rewrite(path, (bytes) => (bytes.writeUInt32LE(160, bytes.indexOf('Speex') + 56), bytes));
    expect(firstDifference((await decodeFile(path)).samples, samples)).toBe(-1);
  });

  test('survives damage', async () => {
    const path = build('a.spx', sweep(20_000), { rateHz: 8000, args: ['-frames_per_packet', '3'] });
    await expectToSurviveDamage('a.spx', readFileSync(path), 200_000);
  });
});
