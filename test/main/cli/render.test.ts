import { existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, expect, it } from 'vitest';
import {
  concat,
  encode,
  ffmpeg,
  firstDifference,
  noise,
  peakError,
  referenceDecode,
  sine,
} from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';

const RATE_HZ = 44100;
const album = join(suiteDir(), 'album');
const signal = noise(3 * RATE_HZ);
const cuts = [0, 2 * 30_011, 2 * 90_001, signal.length];
const names = ['1 one.flac', '2 two.wav', '10 ten.m4a'];
const tracks = names.map((name) => join(album, name));

beforeAll(() => {
  const codecs = [['-sample_fmt', 's16'], [], ['-c:a', 'alac', '-sample_fmt', 's16p']];
  tracks.forEach((path, at) => encode(path, signal.subarray(cuts[at], cuts[at + 1]), { args: codecs[at] }));
  writeFileSync(join(album, 'notes.txt'), 'Not music');
});

async function render(args) {
  const path = join(tempDir(), 'out.wav');
  const result = await spindle(['render', ...args, '-o', path, '--json']);
  return { ...result, path, samples: existsSync(path) ? referenceDecode(path) : undefined };
}

it('writes a folder in natural order, bit for bit, as float stereo', async () => {
  const { code, json, path, samples } = await render([album]);
  expect(code).toBe(0);
  expect(firstDifference(samples, signal)).toBe(-1);
  expect(json).toEqual([{ path, sampleRate: RATE_HZ, frames: 3 * RATE_HZ, duration: 3 }]);
  const bytes = readFileSync(path);
  expect([bytes.readUInt16LE(20), bytes.readUInt16LE(22), bytes.readUInt16LE(34)]).toEqual([3, 2, 32]);
  expect([bytes.readUInt32LE(4), bytes.readUInt32LE(40)]).toEqual([bytes.length - 8, bytes.length - 44]);
});

it.each([
  [0.5, 0.1],
  [1, 1.5],
  [2.9, 5],
  [4, 1],
])('takes --start %s and --duration %s as seconds of output', async (start, duration) => {
  const { samples } = await render([album, '--start', String(start), '--duration', String(duration)]);
  const at = (seconds) => 2 * Math.round(seconds * RATE_HZ);
  expect(firstDifference(samples, signal.subarray(at(start), at(start) + at(duration)))).toBe(-1);
});

it('brings mixed rates to the first track’s, or to --rate', async () => {
  const dir = tempDir();
  const inputs = [48000, 22050].map((rateHz) =>
    encode(join(dir, `${rateHz}.wav`), sine(rateHz, 1000, rateHz), { rateHz, args: ['-c:a', 'pcm_f32le'] }),
  );
  for (const [args, rateHz] of [
    [[], 48000],
    [['--rate', '44100'], 44100],
  ]) {
    const { samples, json } = await render([...inputs, ...args]);
    expect(json[0]).toMatchObject({ sampleRate: rateHz, frames: 2 * rateHz });
    const middleOfSecond = sine(2 * rateHz, 1000, rateHz).subarray(2 * (rateHz + 2000), -4000);
    expect(peakError(samples.subarray(2 * (rateHz + 2000)), middleOfSecond)).toBeLessThan(1e-4);
  }
});

it('picks a chapter with --track', async () => {
  const dir = tempDir();
  const chapter = (from, to) => `[CHAPTER]\nTIMEBASE=1/1000\nSTART=${from}\nEND=${to}\n`;
  writeFileSync(
    join(dir, 'meta'),
    `;FFMETADATA1\n${chapter(0, 1000)}${chapter(1000, 2500)}${chapter(2500, 3000)}`,
  );
  const book = join(dir, 'book.m4b');
  ffmpeg([
    '-i',
    encode(join(dir, 'all.wav'), signal),
    '-i',
    join(dir, 'meta'),
    '-map_chapters',
    '1',
    '-c:a',
    'alac',
    book,
  ]);
  expect(
    firstDifference(
      (await render([book, '--track', '2'])).samples,
      signal.subarray(2 * RATE_HZ, 5 * RATE_HZ),
    ),
  ).toBe(-1);
  expect(await render([book, '--track', '4'])).toMatchObject({
    code: 1,
    samples: undefined,
    stderr: expect.stringContaining('no track 4'),
  });
});

it('names a bad input, renders the rest and exits with 1', async () => {
  const broken = join(tempDir(), 'broken.mp3');
  writeFileSync(broken, 'This is not music.');
  const { code, stderr, samples } = await render([broken, tracks[0], join(album, 'gone.flac'), tracks[1]]);
  expect(code).toBe(1);
  expect(stderr).toContain(`${broken}: `);
  expect(stderr).toContain('gone.flac: No such file');
  expect(firstDifference(samples, concat([signal.subarray(0, cuts[2])]))).toBe(-1);
});

it('leaves an existing output alone when there is nothing to render, or when it is an input', async () => {
  const dir = tempDir();
  const out = encode(join(dir, 'out.wav'), noise(100));
  const before = readFileSync(out);
  mkdirSync(join(dir, 'empty'));
  expect((await spindle(['render', join(dir, 'empty'), '-o', out])).code).toBe(1);
  expect((await spindle(['render', dir, '-o', out])).code).toBe(2);
  expect(readFileSync(out)).toEqual(before);
  expect(readdirSync(dir).sort()).toEqual(['empty', 'out.wav']);
});

it('names an output that cannot be written', async () => {
  const out = join(tempDir(), 'no such folder', 'out.wav');
  expect(await spindle(['render', album, '-o', out])).toMatchObject({
    code: 1,
    stderr: `spindle: ${out}: No such file or folder\n`,
  });
});
