import { mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { collectTracks } from '../../../main/files/collect-tracks.ts';
import { passesFilter, readFolder, sortEntries } from '../../../main/files/listing.ts';
import { tempDir } from '../../support/temp-dir.ts';

/** A name that ends in a slash is a folder. Each is a day newer than the one before. */
function folderWith(names) {
  const dir = tempDir();
  names.forEach((name, day) => {
    const path = join(dir, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, '');
    utimesSync(path, 86400 * (day + 1), 86400 * (day + 1));
  });
  return dir;
}

const sorted = async (dir, order) =>
  (await sortEntries(dir, await readFolder(dir), order)).map(({ name }) => name);

describe('sorting', () => {
  it('puts folders first, and reads numbers, case and accents as people do', async () => {
    const dir = folderWith([
      '10.mp3',
      'zebra.mp3',
      'Intro (reprise).mp3',
      '2.mp3',
      'CD10/',
      'École.mp3',
      'Intro.mp3',
      'cd2/',
      'apple.mp3',
    ]);
    expect(await sorted(dir, 'name')).toEqual([
      'cd2',
      'CD10',
      '2.mp3',
      '10.mp3',
      'apple.mp3',
      'École.mp3',
      'Intro.mp3',
      'Intro (reprise).mp3',
      'zebra.mp3',
    ]);
  });

  it('sorts by date and by type', async () => {
    const dir = folderWith(['b.mp3', 'old/', 'a.xyz', 'c.flac', 'new/', 'a.txt', 'a.MP3']);
    expect(await sorted(dir, 'oldest')).toEqual(['old', 'new', 'b.mp3', 'a.xyz', 'c.flac', 'a.txt', 'a.MP3']);
    expect(await sorted(dir, 'newest')).toEqual(['new', 'old', 'a.MP3', 'a.txt', 'c.flac', 'a.xyz', 'b.mp3']);
    expect(await sorted(dir, 'type')).toEqual(['new', 'old', 'c.flac', 'a.MP3', 'b.mp3', 'a.txt', 'a.xyz']);
  });
});

it.each([
  ['all', ['a.FLAC', 'b.m3u8', 'c.cue', 'd.txt', 'e.pdf', '._a.FLAC', '...And More.mp3']],
  ['supported', ['a.FLAC', 'b.m3u8', 'c.cue', 'd.txt', '...And More.mp3']],
  ['music', ['a.FLAC', 'b.m3u8', 'c.cue', '...And More.mp3']],
  ['playlists', ['b.m3u8']],
])('shows the right files under the filter %s', (filter, shown) => {
  const names = ['a.FLAC', 'b.m3u8', 'c.cue', 'd.txt', 'e.pdf', '._a.FLAC', '...And More.mp3'];
  expect(names.filter((name) => passesFilter({ name, isFolder: false }, filter))).toEqual(shown);
  expect(passesFilter({ name: 'Album', isFolder: true }, filter)).toBe(true);
});

describe('collecting tracks', () => {
  it('takes a folder’s own tracks, then its subfolders’, and survives a link loop', async () => {
    const dir = folderWith([
      'CD2/1.flac',
      'CD1/10.flac',
      'CD1/9.flac',
      'z.mp3',
      '._z.mp3',
      'cover.jpg',
      '.trash/x.mp3',
    ]);
    symlinkSync(dir, join(dir, 'CD1/loop'), 'junction');
    const { tracks, problems } = await collectTracks([dir], 'name');
    expect(tracks.map((path) => relative(dir, path))).toEqual([
      'z.mp3',
      join('CD1/9.flac'),
      join('CD1/10.flac'),
      join('CD2/1.flac'),
    ]);
    expect(problems).toEqual([]);
  });

  it('says why a path gives no track', async () => {
    const dir = folderWith(['empty/', 'a.txt', 'ok.mp3']);
    const { tracks, problems } = await collectTracks(
      ['empty', 'a.txt', 'gone.mp3', 'ok.mp3'].map((name) => join(dir, name)),
      'name',
    );
    expect(tracks).toEqual([join(dir, 'ok.mp3')]);
    expect(problems.map(({ cause }) => cause)).toEqual([
      expect.stringContaining('no music'),
      expect.stringContaining('Text'),
      'No such file or folder',
    ]);
  });
});
