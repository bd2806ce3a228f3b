import { spawn } from 'node:child_process';
import { once } from 'node:events';
import {
  chmodSync,
  existsSync,
  lstatSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  watch,
} from 'node:fs';
import { join, win32 } from 'node:path';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { newEntriesOf } from '../../../../main/app/playlists/new-entries.ts';
import { relativeLocation } from '../../../../main/files/playlists/locations.ts';
import { selectPlaylist } from '../../../../main/playback/selection/playlist.ts';
import { folderWith } from '../../../support/folder.ts';
import { context, linesOf, openPlaylist, writePlaylist } from '../../../support/playlists.ts';
import { isWindows } from '../../../support/system.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const plain = (...paths) => paths.map((path) => ({ path, details: {} }));
const NO_FACTS = { indexed: () => undefined, read: async () => ({}) };

describe('saving tracks', () => {
  it.skipIf(isWindows)('gives back files of any name, one line each', async () => {
    const piece = fc.constantFrom(...'a#%\\ "\'~:;,é\n\r\t\u2028\ufeff\x1a', '%20', 'C:', 'file:', 'http:');
    const name = fc.array(piece, { minLength: 1, maxLength: 4 }).map((pieces) => pieces.join(''));
    const file = fc.array(name, { minLength: 1, maxLength: 2 }).map((names) => `${names.join('/')}.mp3`);
    const property = fc.asyncProperty(fc.array(file, { minLength: 1 }), async (names) => {
      const dir = folderWith(names);
      const path = writePlaylist(dir, []);
      const paths = names.map((each) => join(dir, each));
      await (await openPlaylist(path)).add(plain(...paths));
      expect(linesOf(path).filter((line) => /^[^#\r][^\r]*$/.test(line))).toHaveLength(paths.length);
      expect((await openPlaylist(path)).resolved).toEqual(
        paths.map((each) => ({ path: each, exists: true })),
      );
    });
    await fc.assert(property);
  });

  it('writes paths relative where the music is near, and absolute where it is not', async () => {
    const dir = folderWith(['Music/Playlists/', 'Music/a.mp3', 'far.mp3']);
    const path = writePlaylist(join(dir, 'Music/Playlists'), []);
    const url = 'http://example.invalid/radio';
    await (await openPlaylist(path)).add(plain(join(dir, 'Music/a.mp3'), join(dir, 'far.mp3'), url));
    expect(linesOf(path)).toEqual(['../a.mp3', join(dir, 'far.mp3'), url]);
    expect(relativeLocation('D:\\Music\\#1\\a.mp3', 'D:\\Music', win32)).toBe('./#1/a.mp3');
    expect(relativeLocation('E:\\a.mp3', 'D:\\Music', win32)).toBe('E:\\a.mp3');
  });

  it('keeps parts of a file exactly, and a whole run of them as the file', async () => {
    const dir = folderWith(['image.flac']);
    const image = join(dir, 'image.flac');
    const parts = [0, 13 / 75, 4001 / 75].map((startSeconds, at, starts) => ({
      path: image,
      part: {
        number: at + 1,
        startSeconds,
        endSeconds: starts[at + 1],
        tags: { title: `Part\n${at + 1}`, artist: ['A', 'B'] },
        replayGain: { trackGainDb: -6.5 },
      },
    }));
    const path = writePlaylist(dir, []);
    const picked = [parts[2], parts[0], parts[1]];
    await (await openPlaylist(path)).add(await newEntriesOf([...picked, ...parts], NO_FACTS));
    expect((await selectPlaylist(path, context)).tracks).toEqual([...picked, { path: image }]);
    expect(linesOf(path)).toContain('#EXTINF:53,A, B - Part 2');
  });

  it.each([
    ['cp1251', false, '\r\n'],
    ['utf-16le', true, '\r\n'],
    ['utf-16be', false, '\n'],
    ['utf-8', true, '\r'],
  ])('leaves a file in %s as it was written', async (encoding, addBOM, ending) => {
    const bytesOf = (lines) => iconv.encode(lines.join(ending) + ending, encoding, { addBOM });
    const path = writePlaylist(tempDir(), bytesOf(['#Заметка', 'Группа крови.mp3', 'Кукушка.mp3']), 'a.m3u');
    await (await openPlaylist(path)).move([1], 0);
    expect(readFileSync(path)).toEqual(bytesOf(['#Заметка', 'Кукушка.mp3', 'Группа крови.mp3']));
  });

  it.each(['Café déjà vu.mp3', 'plain.mp3'])('turns an .m3u to marked UTF-8 when it must', async (first) => {
    const dir = tempDir();
    const path = writePlaylist(dir, iconv.encode(`${first}\n`, 'cp1252'), 'a.m3u');
    await (await openPlaylist(path)).add(plain(join(dir, '東京.mp3')));
    expect(linesOf(path)).toEqual([`\ufeff${first}`, '東京.mp3']);
  });
});

describe('editing', () => {
  it('undoes each step back to the first bytes', async () => {
    const dir = folderWith(['a.mp3', 'b.mp3']);
    const lines = [
      '#EXTM3U',
      '#X-MINE:1',
      'a.mp3',
      'gone.mp3',
      'http://example.invalid/',
      './A.MP3',
      'b.mp3',
    ];
    const playlist = await openPlaylist(writePlaylist(dir, lines));
    expect(playlist.summary).toMatchObject({ count: 5, missingCount: 1, canUndo: false });
    expect([await playlist.removeDuplicates(), await playlist.removeMissing()]).toEqual([1, 1]);
    await playlist.move([2], 0);
    expect(linesOf(playlist.path)).toEqual([
      '#EXTM3U',
      '#X-MINE:1',
      'b.mp3',
      'a.mp3',
      'http://example.invalid/',
    ]);
    for (const hasUndone of [true, true, true, false]) {
      await playlist.refresh();
      expect(await playlist.undo()).toBe(hasUndone);
    }
    expect(linesOf(playlist.path)).toEqual(lines);
  });

  it("never overwrites another program's change, nor brings back a deleted file", async () => {
    const dir = tempDir();
    const playlist = await openPlaylist(writePlaylist(dir, ['a', 'b', 'c']));
    await playlist.remove((index) => index === 2);
    const { version } = playlist.summary;
    writePlaylist(dir, ['x', 'y']);
    await expect(playlist.move([1], 0)).rejects.toThrow('Another program has changed it');
    expect([linesOf(playlist.path), readdirSync(dir)]).toEqual([['x', 'y'], ['list.m3u8']]);

    await playlist.refresh();
    expect(() => playlist.assertVersion(version)).toThrow('Another program');
    expect(await playlist.undo()).toBe(false);
    rmSync(playlist.path);
    await expect(playlist.move([1], 0)).rejects.toThrow();
    expect(existsSync(playlist.path)).toBe(false);
  });

  it('does not save bytes that it could not read', async () => {
    const bytes = Buffer.from('Mot\xf6rhead caf\xe9.mp3\nb\x81.mp3\n', 'latin1');
    const playlist = await openPlaylist(writePlaylist(tempDir(), bytes), 'cp1252');
    await expect(playlist.move([1], 0)).rejects.toThrow('Reopen as');
    expect(readFileSync(playlist.path)).toEqual(bytes);
  });

  it.skipIf(isWindows)('saves through a link, and keeps the permissions', async () => {
    const dir = tempDir();
    const [real, link] = [writePlaylist(dir, ['a', 'b']), join(dir, 'link.m3u8')];
    chmodSync(real, 0o600);
    symlinkSync(real, link);
    await (await openPlaylist(link)).move([1], 0);
    expect([linesOf(real), lstatSync(link).isSymbolicLink(), statSync(real).mode & 0o777]).toEqual([
      ['b', 'a'],
      true,
      0o600,
    ]);
  });

  it('mends the entries that moved with the one that was located', async () => {
    const dir = folderWith([
      'lists/',
      'new/Abba/1.flac',
      'new/Abba/2.flac',
      'new/BJÖRK/1.mp3',
      'new/Else/3.mp3',
    ]);
    const lost = ['Z:\\old\\Abba\\1.mp3', 'Z:\\old\\Abba\\2.mp3', 'Z:\\old\\Björk\\1.mp3'];
    const unrelated = ['Z:\\old\\Abba\\9.mp3', 'Z:\\other\\Else\\3.mp3'];
    const playlist = await openPlaylist(
      writePlaylist(join(dir, 'lists'), ['#EXTINF:1,One', ...lost, ...unrelated]),
    );
    expect(await playlist.locate(0, join(dir, 'new/Abba/1.flac'))).toBe(3);
    const found = ['../new/Abba/1.flac', '../new/Abba/2.flac', '../new/BJÖRK/1.mp3'];
    expect(linesOf(playlist.path)).toEqual(['#EXTINF:1,One', ...found, ...unrelated]);
    expect(playlist.summary.missingCount).toBe(2);
  });
});

describe('a kill during a save', () => {
  const moduleUrl = (name) =>
    JSON.stringify(new URL(`../../../../main/files/${name}.ts`, import.meta.url).href);
  /** Swaps the first two entries for ever. */
  const SAVER = `
    const { OpenPlaylist } = await import(${moduleUrl('playlists/open-playlist')});
    const { readTextFile } = await import(${moduleUrl('text/read-text-file')});
    const playlist = new OpenPlaylist(process.argv[1], (path) => readTextFile(path, { codePage: 'auto' }));
    await playlist.refresh();
    for (;;) await playlist.move([1], 0);`;

  it.each([1, 2, 3, 5, 8, 13, 21])(
    'leaves the old file or the new, at change %i in its folder',
    async (changeCount) => {
      const dir = tempDir();
      const rest = `#${'x'.repeat(999)}\n`.repeat(3000);
      const path = writePlaylist(dir, `a\nb\n${rest}`);
      const child = spawn(process.execPath, ['--input-type=module', '-e', SAVER, path], { stdio: 'inherit' });
      let seen = 0;
      const watcher = watch(dir, () => ++seen === changeCount && child.kill('SIGKILL'));
      const [, signal] = await once(child, 'exit');
      watcher.close();
      expect(signal).toBe('SIGKILL');
      const text = readFileSync(path, 'utf8');
      expect(['a\nb\n', 'b\na\n']).toContain(text.slice(0, 4));
      expect(text.slice(4) === rest).toBe(true);
      expect(readdirSync(dir).filter((name) => !name.startsWith('.'))).toEqual(['list.m3u8']);
    },
  );
});
