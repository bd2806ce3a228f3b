import { describe, expect, it } from 'vitest';
import { passesFilter, readFolder, sortEntries } from '../../../main/files/listing.ts';
import { folderWith } from '../../support/folder.ts';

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
