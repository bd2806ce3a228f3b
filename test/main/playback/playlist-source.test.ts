import { symlinkSync } from 'node:fs';
import { basename, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { describePlaylist } from '../../../main/cli/describers/playlist.ts';
import { selectItem } from '../../../main/playback/selection/select.ts';
import { corpus, hasCorpus } from '../../support/corpus.ts';
import { folderWith } from '../../support/folder.ts';
import { context, writePlaylist } from '../../support/playlists.ts';
import { isWindows } from '../../support/system.ts';

const namesOf = ({ tracks }) => tracks.map(({ path }) => basename(path));

describe('playing a playlist', () => {
  it('keeps the place of a missing file and of a URL', async () => {
    const dir = folderWith(['a.mp3']);
    const path = writePlaylist(dir, [
      'gone.mp3',
      'http://example.invalid/x',
      '#EXTVLCOPT:stop-time=9',
      'a.mp3',
    ]);
    expect(await selectItem(path, context)).toEqual({
      tracks: [
        { path: join(dir, 'gone.mp3') },
        { path: 'http://example.invalid/x' },
        { path: join(dir, 'a.mp3'), part: { number: 3, startSeconds: 0, endSeconds: 9, tags: {} } },
      ],
      origin: { kind: 'playlist', path },
      problems: [],
    });
  });

  it.each([
    [['#EXTM3U'], 'The playlist is empty'],
    [['a.mp3', 'b.mp3'], 'None of its 2 entries'],
  ])('plays nothing of %j', async (lines, cause) => {
    const path = writePlaylist(folderWith([]), lines);
    expect(await selectItem(path, context)).toEqual({
      tracks: [],
      problems: [{ path, cause: expect.stringContaining(cause) }],
    });
  });

  it.skipIf(isWindows)('takes in folders and other playlists, but never goes round', async () => {
    const dir = folderWith(['a.mp3', 'b.mp3', 'album/1.mp3', 'album/2.mp3']);
    const path = writePlaylist(dir, ['a.mp3', 'LIST.m3u8', 'inner.m3u', 'album', 'inner.m3u', '/']);
    symlinkSync(path, join(dir, 'link.m3u'));
    writePlaylist(dir, ['link.m3u', 'b.mp3'], 'inner.m3u');
    const selection = await selectItem(path, context);
    expect(namesOf(selection)).toEqual(['a.mp3', 'b.mp3', '1.mp3', '2.mp3', 'b.mp3']);
    expect(selection.problems.map((problem) => basename(problem.path))).toEqual([
      'list.m3u8',
      'link.m3u',
      'link.m3u',
      '',
    ]);
    expect(selection.origin).toBeUndefined();
  });

  it('gives up on playlists that double at each step', async () => {
    const dir = folderWith(['40.m3u']);
    for (let at = 0; at < 40; at++) writePlaylist(dir, [`${at + 1}.m3u`, `${at + 1}.m3u`], `${at}.m3u`);
    expect((await selectItem(join(dir, '0.m3u'), context)).problems[0].cause).toMatch(
      /more than 1,000 other/,
    );
  });

  it('refuses more than a million entries', async () => {
    const path = writePlaylist(folderWith(['a']), 'a\n'.repeat(1_000_001));
    expect((await selectItem(path, context)).problems[0].cause).toMatch(/no more than 1,000,000 entries/);
  });
});

describe('a playlist saved in each ordinary way', () => {
  const NAMES = ['Björk/01 Jóga.mp3', 'Motörhead/50% #1.mp3'];
  const listOf = (spell = (name) => name, ending = '\n') =>
    ['#EXTM3U', ...NAMES.flatMap((name) => ['#EXTINF:61,Café', spell(name)]), ''].join(ending);
  const encoded =
    (encoding, addBOM = false) =>
    () =>
      iconv.encode(listOf(undefined, '\r\n'), encoding, { addBOM });
  const WAYS = {
    'UTF-8 with BOM': encoded('utf8', true),
    'UTF-16 LE': encoded('utf16le', true),
    'UTF-16 BE without BOM': encoded('utf16be'),
    'Windows-1252': encoded('cp1252'),
    DOS: encoded('cp850'),
    'Mac Roman with CR': () => iconv.encode(listOf(undefined, '\r'), 'macintosh'),
    'blank lines': () => listOf(undefined, '\n \n\n'),
    'no last line ending': () => listOf().trimEnd(),
    'lower-case keywords': () => listOf().replace(/#EXT\w+/g, (word) => word.toLowerCase()),
    backslashes: () => listOf((name) => `.\\${name.replace('/', '\\')}`),
    'quotes and blanks': () => listOf((name) => `  "${name}" `),
    capitals: () => listOf((name) => name.toUpperCase()),
    NFD: () => listOf((name) => name.normalize('NFD')),
    'absolute paths': (dir) => listOf((name) => join(dir, name)),
    'file URLs': (dir) => listOf((name) => pathToFileURL(join(dir, name)).href),
    "VLC's escapes": () => listOf((name) => name.split('/').map(encodeURIComponent).join('/')),
    "another machine's drive": () => listOf((name) => `Q:\\My Music\\${name.replace('/', '\\')}`),
    "another machine's home": () => listOf((name) => `/Users/somebody/Music/${name}`),
    "a player's card": () => listOf((name) => `/<microSD1>/Music/${name}`),
  };

  it.each(Object.keys(WAYS))("gives the clean file's result: %s", async (way) => {
    const dir = folderWith(NAMES);
    const { entries } = await describePlaylist(writePlaylist(dir, WAYS[way](dir)), context);
    expect(entries).toEqual(
      NAMES.map((name) => ({ path: join(dir, name), exists: true, title: 'Café', duration: 61 })),
    );
  });
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const ENCODINGS = { ascii: 'utf-8', 'utf-8': 'utf-8', 'utf-8 with BOM': 'utf-8', 'windows-1252': 'cp1252' };

  it.each(corpus.filter(({ codec }) => codec === 'm3u'))(
    '$file is read as the manifest says',
    async (file) => {
      const { encoding, entries } = await describePlaylist(file.path, context);
      expect([encoding, entries.length]).toEqual([ENCODINGS[file.encoding], file.entries]);
      expect(entries.filter(({ path, exists }) => exists || /[\ufeff\ufffd\r]/.test(path))).toEqual([]);
    },
  );
});
