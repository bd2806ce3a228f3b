import { readdirSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import {
  duplicatePlaylist,
  freePathFor,
  listPlaylists,
  renamePlaylist,
} from '../../../../main/files/playlists/catalogue.ts';
import { exportPlaylist } from '../../../../main/files/playlists/export-playlist.ts';
import { folderWith } from '../../../support/folder.ts';
import { linesOf, openPlaylist, writePlaylist } from '../../../support/playlists.ts';

describe('the playlist folder', () => {
  it('lists playlists only, in natural order', async () => {
    const dir = folderWith(['Mix 10.m3u8', 'mix 9.M3U', '._Mix.m3u8', 'Mix 10.m3u8.bmark', 'folder.m3u/']);
    expect((await listPlaylists(dir)).map(({ name }) => name)).toEqual(['mix 9', 'Mix 10']);
  });

  it.each(['', '../up', 'a\\b', 'a;b', '.hidden', 'NUL', 'two\nlines', 'é'.repeat(120), 'RUN'])(
    'refuses the name %j',
    async (name) => {
      await expect(freePathFor(folderWith(['Run.m3u']), name)).rejects.toThrow(/name/);
    },
  );

  it('renames a playlist with its bookmarks, whose lines follow', async () => {
    const dir = folderWith(['Übung.m3u8', 'Other.m3u8']);
    const line = (name) => `>3;4;0;0;115200;0;0;10000;10000;/Playlists/${name}.m3u8;/Music/a.mp3`;
    writePlaylist(dir, [line('Übung'), line('Other')], 'Übung.m3u8.bmark');
    await expect(renamePlaylist(join(dir, 'Übung.m3u8'), 'other')).rejects.toThrow('already');
    const path = await renamePlaylist(await renamePlaylist(join(dir, 'Übung.m3u8'), 'läuft $&'), 'Läuft $&');
    expect(readdirSync(dir).sort()).toEqual(['Läuft $&.m3u8', 'Läuft $&.m3u8.bmark', 'Other.m3u8']);
    expect(linesOf(`${path}.bmark`)).toEqual([line('Läuft $&'), line('Other')]);
  });

  it("mends a player's recent bookmarks of that playlist alone", async () => {
    const dir = folderWith(['.rockbox/', 'Lists/Run.m3u8']);
    const line = (container) => `>0;0;0;0;9;0;0;${container};/a.mp3`;
    const recents = writePlaylist(
      dir,
      ['/<HDD0>/Lists/RUN.m3u8', '/Old/Run.m3u8'].map(line),
      '.rockbox/most-recent.bmark',
    );
    await renamePlaylist(join(dir, 'Lists/Run.m3u8'), 'Walk');
    expect(linesOf(recents)).toEqual(['/<HDD0>/Lists/Walk.m3u8', '/Old/Run.m3u8'].map(line));
  });

  it('gives each copy a name of its own', async () => {
    const path = writePlaylist(folderWith([]), ['a'], 'Run.m3u');
    const copies = [await duplicatePlaylist(path), await duplicatePlaylist(path)];
    expect(copies.map((copy) => [basename(copy), linesOf(copy)])).toEqual([
      ['Run copy.m3u', ['a']],
      ['Run copy 2.m3u', ['a']],
    ]);
  });
});

describe('export', () => {
  const KEPT = ['http://example.invalid/radio', 'Z:\\gone.mp3'];
  const PART = '#EXTVLCOPT:start-time=5';

  async function exported(style, target) {
    const dir = folderWith([
      'flac/A/1.mp3',
      'flac/B/2.mp3',
      'ipod/.rockbox/',
      'ipod/MUSIC/a/1.mp3',
      'ipod/own.mp3',
    ]);
    const lines = [
      '# Mine',
      '#EXTINF:1,One',
      'A/1.mp3',
      PART,
      'B/2.mp3',
      PART,
      'B/2.mp3',
      '../ipod/own.mp3',
      ...KEPT,
    ];
    const { m3u, resolved } = await openPlaylist(writePlaylist(join(dir, 'flac'), lines));
    const targetPath = join(dir, target);
    const count = await exportPlaylist({
      m3u,
      resolved,
      targetPath,
      style,
      libraryFolders: [join(dir, 'flac')],
    });
    return { dir, count, lines: linesOf(targetPath) };
  }

  it('writes relative paths from the new place', async () => {
    const { lines } = await exported('relative', 'ipod/x.m3u8');
    const two = [PART, '../flac/B/2.mp3'];
    expect(lines).toEqual(['# Mine', '#EXTINF:1,One', '../flac/A/1.mp3', ...two, ...two, 'own.mp3', ...KEPT]);
  });

  it('writes absolute paths', async () => {
    const { dir, lines } = await exported('absolute', 'x.m3u8');
    expect([lines[2], ...lines.slice(-3)]).toEqual([
      join(dir, 'flac/A/1.mp3'),
      join(dir, 'ipod/own.mp3'),
      ...KEPT,
    ]);
  });

  it("names the player's own copies, and a file once for its parts", async () => {
    const { count, lines } = await exported('device', 'ipod/Playlists/x.m3u8');
    expect(lines).toEqual([
      '# Mine',
      '#EXTINF:1,One',
      '/MUSIC/a/1.mp3',
      '/flac/B/2.mp3',
      '/own.mp3',
      ...KEPT,
    ]);
    expect(count).toBe(3);
  });
});
