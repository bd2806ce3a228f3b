import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import {
  concat,
  encode,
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
