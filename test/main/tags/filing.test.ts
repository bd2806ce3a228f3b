import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readTags } from '../../../main/tags/read-tags.ts';
import { ffmpeg } from '../../support/audio.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { id3v2, latin1, mp4Item, mp4With, write } from './builders.ts';

const dir = suiteDir();
const VALUES = ['1', 'Bush, Kate', 'Various', 'Bach, J. S.', 'Wall, The'];
const FILING = {
  isCompilation: true,
  artistSort: ['Bush, Kate'],
  albumArtistSort: ['Various'],
  composerSort: ['Bach, J. S.'],
  albumSort: 'Wall, The',
};
const PLAIN_NAMES = 'COMPILATION ARTISTSORT ALBUMARTISTSORT COMPOSERSORT ALBUMSORT';

function encode(name, names) {
  const metadata = names.flatMap((key, index) => ['-metadata', `${key}=${VALUES[index]}`]);
  ffmpeg(['-f', 'lavfi', '-i', 'sine=d=0.2', ...metadata, join(dir, name)]);
  return join(dir, name);
}

describe('the compilation flag and the sort tags', () => {
  it.each([
    ['flac', PLAIN_NAMES],
    ['wv', PLAIN_NAMES],
    [
      'wma',
      'WM/IsCompilation WM/ArtistSortOrder WM/AlbumArtistSortOrder WM/ComposerSortOrder WM/AlbumSortOrder',
    ],
  ])('are read from %s, and kept out of the tags', async (extension, names) => {
    const { filing, tags } = await readTags(encode(`a.${extension}`, names.split(' ')));
    expect({ filing, tags }).toEqual({ filing: FILING, tags: {} });
  });

  it('are read from MP4', async () => {
    const sorts = ['soar', 'soaa', 'soco', 'soal'].map((id, index) => mp4Item(id, 1, VALUES[index + 1]));
    const path = write(join(dir, 'a.m4a'), mp4With([mp4Item('cpil', 21, [1]), ...sorts]));
    expect((await readTags(path)).filing).toEqual(FILING);
  });

  it.each([
    [2, 'TCP TSP TS2 TSC TSA'],
    [3, 'TCMP XSOP TSO2 TSOC XSOA'],
    [4, 'TCMP TSOP TSO2 TSOC TSOA'],
  ])('are read from ID3v2.%i', async (version, names) => {
    const frames = names.split(' ').map((id, index) => [id, latin1(VALUES[index])]);
    const audio = readFileSync(encode(`bare${version}.mp3`, []));
    const path = write(join(dir, `${version}.mp3`), id3v2(version, frames), audio);
    expect((await readTags(path)).filing).toEqual(FILING);
  });
});
