import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  bylineOf,
  folderOf,
  isInside,
  nameOf,
  splitFileName,
  titleOf,
} from '../../../renderer/text/names.ts';

describe('paths and names', () => {
  it.each([
    ['/music/a.mp3', '/music', 'a.mp3'],
    ['/a.mp3', '/', 'a.mp3'],
    ['/music/AC\\DC.mp3', '/music', 'AC\\DC.mp3'],
    ['C:\\Music\\a.mp3', 'C:\\Music', 'a.mp3'],
    ['C:\\a.mp3', 'C:\\', 'a.mp3'],
    ['\\\\nas\\music\\a.mp3', '\\\\nas\\music\\', 'a.mp3'],
  ])('splits %s', (path, folder, name) => {
    expect([folderOf(path), nameOf(path)]).toEqual([folder, name]);
    expect(isInside(path, folder)).toBe(true);
  });

  it('does not take a longer name for a folder inside', () => {
    expect(isInside('/music2/a.mp3', '/music')).toBe(false);
  });

  it.each([
    ['01 - Song.flac', '01 - ', 'Song', '.flac'],
    ['1-02 Song.m4a', '1-02 ', 'Song', '.m4a'],
    ['1999 Party.mp3', '', '1999 Party', '.mp3'],
    ['07.mp3', '', '07', '.mp3'],
    ['.hidden', '', '.hidden', ''],
    ['Vol. 2', '', 'Vol. 2', ''],
  ])('finds the parts of %s', (name, number, stem, extension) => {
    expect(splitFileName(name)).toEqual({ number, stem, extension });
  });

  it('loses no letter of any name', async () => {
    await fc.assert(
      fc.property(fc.string({ unit: fc.constantFrom(...'01.-_ \na日') }), (name) => {
        expect(Object.values(splitFileName(name)).join('')).toBe(name);
      }),
    );
  });

  it('names an untagged track by its file and folder', () => {
    expect([titleOf('/m/Tapes/03 Jam.wav', {}), bylineOf('/m/Tapes/03 Jam.wav', {})]).toEqual([
      '03 Jam',
      'Tapes',
    ]);
  });
});
