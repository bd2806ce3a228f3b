import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, expect, it } from 'vitest';
import { selectItem } from '../../../main/playback/selection/select.ts';
import { concat, encode, firstDifference, noise, referenceDecode } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { context, writePlaylist } from '../../support/playlists.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';

const RATE_HZ = 44100;
const dir = suiteDir();
const [one, two] = [noise(RATE_HZ, 1), noise(2 * RATE_HZ, 2)];
const run = (...args) => spindle([...args, '--data-dir', dir]);

beforeAll(() => {
  encode(join(dir, 'one.flac'), one);
  encode(join(dir, 'two.flac'), two);
  const sheet =
    'FILE "two.flac" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:00\nTRACK 02 AUDIO\nINDEX 01 00:01:00\n';
  writeFileSync(join(dir, 'two.cue'), sheet);
});

async function render(lines, ...flags) {
  const output = join(tempDir(), 'out.wav');
  const { code, stderr } = await run('render', writePlaylist(dir, lines), '-o', output, ...flags);
  return { code, stderr, samples: referenceDecode(output) };
}

it('renders the entries back to back, and a stretch to the sample', async () => {
  const stretch = ['#EXTVLCOPT:start-time=0.5', '#EXTVLCOPT:stop-time=1.2', 'two.flac'];
  const { code, samples } = await render(['two.flac', ...stretch, 'one.flac']);
  expect(code).toBe(0);
  expect(firstDifference(samples, concat([two, two.subarray(RATE_HZ, 2 * 52_920), one]))).toBe(-1);
});

it('names what it cannot play, and renders the rest', async () => {
  const { code, stderr, samples } = await render(['gone.flac', 'http://example.invalid/a.mp3', 'one.flac']);
  expect(code).toBe(1);
  expect(stderr).toMatch(/gone\.flac: No such file.*\n.*a\.mp3: Is a network address/);
  expect(firstDifference(samples, one)).toBe(-1);
});

it.each(['two.flac', 'two.cue'])("counts the cuesheet's tracks where an entry is %s", async (entry) => {
  const { samples } = await render(['one.flac', entry], '--track', '3');
  expect(firstDifference(samples, two.subarray(2 * RATE_HZ))).toBe(-1);
});

it('resumes a bookmark in the same queue that the playlist gives', async () => {
  const path = writePlaylist(dir, ['one.flac', 'two.flac']);
  const bookmarks = writePlaylist(dir, [`>0;1;0;0;1500;0;0;${path};two.flac`], 'list.m3u8.bmark');
  const { tracks } = await selectItem(path, context);
  expect(await selectItem(bookmarks, context)).toMatchObject({ tracks, firstIndex: 2, startSeconds: 0.5 });
});

it('describes a playlist in the remembered encoding, or in that of --encoding', async () => {
  const path = writePlaylist(dir, iconv.encode('one.flac\nař.mp3\n', 'cp1250'), 'old.m3u');
  writeFileSync(join(dir, 'encodings.json'), JSON.stringify({ version: 1, encodings: { [path]: 'cp1250' } }));
  const entries = [
    { path: join(dir, 'one.flac'), exists: true },
    { path: join(dir, 'ař.mp3'), exists: false },
  ];
  expect((await run('info', '--json', path)).json).toEqual([
    { path, type: 'playlist', encoding: 'cp1250', entries },
  ]);
  expect((await run('info', '--encoding', 'Windows-1251', path)).stdout).toContain('aш.mp3');
  expect((await run('info', '--encoding', 'runes', path)).code).toBe(2);
});
