import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { encode, noise } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { sheetText } from '../../support/cuesheets.ts';
import { suiteDir } from '../../support/temp-dir.ts';

const root = suiteDir();
const at = (name) => join(root, 'music', name);
const run = (...args) => spindle([...args, '--json', '--data-dir', join(root, 'data')], { cwd: root });
const ratings = async (search) => (await run('tracks', '--search', search)).json.map(({ rating }) => rating);

beforeAll(async () => {
  Object.entries({
    'Now/1.mp3': { artist: 'Zed', album: 'Now', track: 1, date: 1999, compilation: 1 },
    'Now/2.m4a': { artist: 'Zed', album: 'Now', track: 2, date: 1999, compilation: 1 },
    'Wall/CD1/1.flac': { artist: 'Pink', album: 'Wall (Disc 1)', track: 1, ARTISTSORT: 'Floyd' },
    'Wall/CD2/1.flac': { artist: 'Pink', album: 'Wall (Disc 2)', track: 1, title: 'Hey' },
    'Image/disc.flac': {},
    'Tapes/side a.wav': {},
    'Gee/1.ogg': { artist: 'Gee', album: 'Wall', track: 1 },
  }).forEach(([name, tags], seed) => encode(at(name), noise(44100, seed + 1), { tags }));
  writeFileSync(
    at('Image/disc.cue'),
    sheetText('disc.flac', [
      ['One', 0],
      ['Two', 30],
    ]),
  );
  await run('scan', at(''));
});

it('lists albums', async () => {
  expect(
    (await run('albums')).json.map(({ duration, ...album }) => ({ ...album, seconds: Math.round(duration) })),
  ).toEqual([
    { title: 'The Album', artist: 'The Band', tracks: 2, seconds: 1 },
    { title: 'Wall', artist: 'Pink', tracks: 2, seconds: 2 },
    { title: 'Wall', artist: 'Gee', tracks: 1, seconds: 1 },
    { title: 'Now', artist: 'Various Artists', year: 1999, tracks: 2, seconds: 2 },
    { title: 'Tapes', tracks: 1, seconds: 1, untagged: true },
  ]);
});

describe('rate', () => {
  it('takes a relative path, and the rating follows the file', async () => {
    const { code, json } = await run('rate', 'music/Wall/CD2/1.flac', '7');
    expect([code, json]).toMatchObject([0, [{ rating: 7, tracks: 1 }]]);
    mkdirSync(at('Wall/Disc 2'));
    renameSync(at('Wall/CD2/1.flac'), at('Wall/Disc 2/hey.flac'));
    await run('scan');
    expect(await ratings('hey')).toEqual([7]);
  });

  it.skipIf(process.platform !== 'linux')('follows a link', async () => {
    symlinkSync(at('Gee'), join(root, 'link'));
    await run('rate', 'link/1.ogg', '3');
    expect(await ratings('gee')).toEqual([3]);
  });

  it('rates all of an image, or one track', async () => {
    await run('rate', at('Image/disc.flac'), '2');
    await run('rate', at('Image/disc.flac'), '10', '--track', '2');
    expect(await ratings('band')).toEqual([2, 10]);
    expect(await run('rate', at('Image/disc.flac'), '1', '--track', '3')).toMatchObject({ code: 1 });
  });

  it('names a file that is not in the library, and refuses bad usage', async () => {
    const { code, stderr } = await run('rate', at('none.mp3'), '5');
    expect([code, stderr]).toEqual([1, expect.stringMatching(/none\.mp3: Not in the library/)]);
    for (const rest of [[], ['11'], ['2.5'], ['-1'], ['1', '2']])
      expect((await run('rate', at('Now/1.mp3'), ...rest)).code).toBe(2);
  });
});
