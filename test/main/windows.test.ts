import { EventEmitter } from 'node:events';
import Sqlite from 'better-sqlite3';
import * as v from 'valibot';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { pathsOf } from '../../main/cli/operands.ts';
import { writeFileAtomically } from '../../main/files/atomic-write.ts';
import { withByteFile } from '../../main/files/byte-file.ts';
import { readdir, rename, rm } from '../../main/files/file-system.ts';
import { givenPath } from '../../main/files/given-path.ts';
import { JsonFile } from '../../main/files/json-file.ts';
import { passesFilter, readFolder } from '../../main/files/listing.ts';
import { OpenPlaylist } from '../../main/files/playlists/open-playlist.ts';
import { readTextFile } from '../../main/files/text/read-text-file.ts';
import { InstalledThemes } from '../../main/files/themes/installed.ts';
import { putInPlace } from '../../main/library/safety/backup-files.ts';
import { Reconciler } from '../../main/library/scan/reconciler.ts';
import { walk } from '../../main/library/scan/walk.ts';
import { openDatabase } from '../../main/library/store/database.ts';
import { MIGRATIONS } from '../../main/library/store/migrations.ts';
import { Statements } from '../../main/library/store/statements.ts';
import { TrackStore } from '../../main/library/store/track-store.ts';
import { RootWatch } from '../../main/library/watch/root-watch.ts';
import { serveRemote } from '../../main/playback/remote/server.ts';
import { selectFolder } from '../../main/playback/selection/folder.ts';
import { selectPlaylist } from '../../main/playback/selection/playlist.ts';
import { DEFAULT_SETTINGS } from '../../shared/settings.ts';
import { oddities, pretendWindows, put, textAt } from '../support/pretend-windows.ts';

vi.mock('node:path', async () => (await import('../support/pretend-windows.ts')).pathModule);
vi.mock('node:fs', async () => (await import('../support/pretend-windows.ts')).fsModule);
vi.mock('node:fs/promises', async () => (await import('../support/pretend-windows.ts')).promisesModule);

const { subscribe, createServer } = vi.hoisted(() => ({ subscribe: vi.fn(), createServer: vi.fn() }));
vi.mock('@parcel/watcher', () => ({ default: { subscribe } }));
vi.mock('node:net', () => ({ createServer }));

// SQLite picks its binary by the platform, so it is loaded while that is the true one.
new Sqlite(':memory:').close();
pretendWindows();

const readText = (path, options) => readTextFile(path, { ...options, codePage: 'auto' });
const context = { settings: DEFAULT_SETTINGS, readText };
const walked = (...roots) => [...walk(roots)].map((finding) => finding.path ?? finding);

describe('a path from outside', () => {
  it.each([
    ['d:/my music/björk', 'D:\\My Music\\Björk'],
    ['D:\\My Music"', 'D:\\My Music'],
    ['d:"', 'D:\\'],
    ['D:\\MYMUSI~1\\Björk\\', 'D:\\My Music\\Björk'],
    ['\\\\?\\d:\\My Music', 'D:\\My Music'],
    ['\\\\?\\D:\\', 'D:\\'],
    ['\\\\?\\UNC\\nas\\music\\jazz', '\\\\nas\\music\\Jazz'],
    ['//nas/music', '\\\\nas\\music\\'],
    ['z:\\JAZZ\\A.MP3', 'Z:\\Jazz\\a.mp3'],
    ['d:/not there', 'D:\\not there'],
  ])('%s is %s', async (given, path) => {
    put({ 'D:\\My Music\\Björk\\a.mp3': 'a', '\\\\nas\\music\\Jazz\\a.mp3': 'a' });
    oddities.mappedDrives['Z:'] = '\\\\nas\\music';
    oddities.shortNames['MYMUSI~1'] = 'My Music';
    expect(await givenPath(given)).toBe(path);
  });

  it('has its wildcards expanded on the command line', async () => {
    put({
      'D:\\A\\10 [x].FLAC': '',
      'D:\\A\\2 [x].flac': '',
      'D:\\A\\._2 [x].flac': '',
      'D:\\A\\3 x.flac': '',
    });
    expect(await pathsOf(['d:/a/*[x].flac', 'D:\\A\\? x.*', 'D:\\A\\*.ogg'])).toEqual([
      'D:\\A\\2 [x].flac',
      'D:\\A\\10 [x].FLAC',
      'D:\\A\\3 x.flac',
      'D:\\A\\*.ogg',
    ]);
  });
});

it.each([
  ['D:\\R.E.M.\\a.mp3', '\\\\?\\D:\\R.E.M.\\a.mp3'],
  ['\\\\nas\\music\\a.mp3', '\\\\?\\UNC\\nas\\music\\a.mp3'],
])('gives FFmpeg %s in the namespace that takes any name and length', async (path, given) => {
  put({ [path]: 'a' });
  expect(await withByteFile(path, (file) => file.utf8Path)).toBe(given);
});

describe('saving', () => {
  it.each(['E:\\', '\\\\nas\\music\\'])('works at the top of %s', async (root) => {
    put({ [`${root}a.mp3`]: 'a' });
    await writeFileAtomically(`${root}Music.bmark`, 'saved');
    expect(textAt(`${root}Music.bmark`)).toBe('saved');
  });

  it('waits for a program that has the file open for a moment', async () => {
    put({ 'C:\\a': 'old', 'C:\\b': 'gone', 'C:\\draft': 'backup' });
    oddities.lockedForCalls = { 'C:\\a': 2, 'C:\\b': 2, 'C:\\draft': 2 };
    await writeFileAtomically('C:\\a', 'new');
    await rm('C:\\b');
    putInPlace('C:\\draft', 'C:\\c');
    expect([await readdir('C:\\'), textAt('C:\\a'), textAt('C:\\c')]).toEqual([['a', 'c'], 'new', 'backup']);
  });

  it('leaves only the old file where that stays open', async () => {
    put({ 'C:\\a': 'old' });
    oddities.lockedForCalls['C:\\a'] = Infinity;
    await expect(writeFileAtomically('C:\\a', 'new')).rejects.toThrow('EPERM');
    expect([await readdir('C:\\'), textAt('C:\\a')]).toEqual([['a'], 'old']);
  });

  it('reads a state file that is locked for a moment, and never saves over one that it could not read', async () => {
    put({ 'C:\\state.json': '1' });
    const report = vi.fn();
    const file = new JsonFile('C:\\state.json', v.number(), report);
    oddities.lockedForCalls['C:\\state.json'] = 2;
    expect([file.load(), report.mock.calls]).toEqual([1, []]);

    oddities.lockedForCalls['C:\\state.json'] = Infinity;
    const wait = vi.spyOn(Atomics, 'wait').mockReturnValue('timed-out');
    onTestFinished(() => wait.mockRestore());
    expect(file.load()).toBeUndefined();
    oddities.lockedForCalls = {};
    file.save(() => 2);
    await file.flush();
    expect((await readdir('C:\\')).map((name) => textAt(`C:\\${name}`))).toEqual(['2\n', '1']);
  });

  it('unpacks a theme under names that Windows allows', async () => {
    const files = new Map(['themes/Why?.cfg', 'wps/aux.bmp'].map((name) => [name, Buffer.from('x')]));
    const [cfg] = await new InstalledThemes('C:\\Data').install('C:\\a.zip', {
      wrapping: '',
      files,
      cfgs: ['themes/Why?.cfg'],
    });
    expect(cfg).toMatch(/\\themes\\Why_\.cfg$/);
    expect([textAt(cfg), await readdir(`${cfg}\\..\\..\\wps`)]).toEqual(['x', ['_aux.bmp']]);
  });
});

describe('the library', () => {
  it('takes a whole drive without its Recycle Bin, as playing and Files do', async () => {
    put({
      'D:\\a.mp3': 'a',
      'D:\\$RECYCLE.BIN\\S-1-5\\$R1.mp3': 'b',
      'D:\\System Volume Information\\x': '',
    });
    expect(walked('D:\\')).toEqual(['D:\\a.mp3']);
    expect(await selectFolder('D:\\', context)).toMatchObject({
      tracks: [{ path: 'D:\\a.mp3' }],
      problems: [],
    });
    expect((await readFolder('D:\\')).filter((entry) => passesFilter(entry, 'music'))).toHaveLength(1);
  });

  it('finds the files that OneDrive keeps, which are listed as links', () => {
    put({ 'C:\\OneDrive\\Abba\\a.mp3': 'a' });
    expect(walked('C:\\OneDrive')).toEqual(['C:\\OneDrive\\Abba\\a.mp3']);
  });

  it('reads and plays a RAM disk', async () => {
    put({ 'R:\\Abba\\a.mp3': 'a' });
    oddities.ramDisks = ['R:'];
    expect(walked('R:\\')).toEqual(['R:\\Abba\\a.mp3']);
    expect((await selectFolder('R:\\Abba', context)).tracks).toEqual([{ path: 'R:\\Abba\\a.mp3' }]);
  });

  it('has a folder once, by whatever names it was added', () => {
    put({ '\\\\nas\\music\\Jazz\\a.mp3': 'a' });
    oddities.mappedDrives['Z:'] = '\\\\nas\\music';
    expect(walked('Z:\\Jazz', 'z:\\jazz', '\\\\nas\\music\\')).toEqual(['Z:\\Jazz\\a.mp3']);
  });

  function storeOf(...folders) {
    const db = openDatabase(':memory:', MIGRATIONS);
    onTestFinished(() => void db.close());
    const store = new TrackStore(new Statements(db));
    store.write(() => folders.forEach((folder) => store.addFolder(folder)));
    return store;
  }

  async function scan(store) {
    const reconciler = new Reconciler(store, new AbortController().signal);
    const changed = reconciler.notice([...walk(store.folders())], 'auto');
    await reconciler.record(
      changed.map((file) => ({
        ...file,
        info: { fingerprint: textAt(file.path), tags: {}, hasCover: false },
      })),
    );
    await reconciler.finish(new Set());
    return reconciler.counts;
  }

  it('follows a rename that changes only case, though the old path still leads to the file', async () => {
    put({ 'D:\\abba\\a.mp3': 'a' });
    const store = storeOf('D:\\');
    await scan(store);
    const { id } = store.at('D:\\abba\\a.mp3');
    await rename('D:\\abba', 'D:\\ABBA');
    expect(await scan(store)).toMatchObject({ added: 0, moved: 1, missing: 0 });
    expect(store.at('D:\\ABBA\\a.mp3').id).toBe(id);
  });

  it('removes the tracks of one drive or share, and not those of a name that begins alike', async () => {
    put({ 'D:\\a.mp3': 'a', '\\\\nas\\music\\b.mp3': 'b', '\\\\nas\\music2\\c.mp3': 'c' });
    const roots = ['D:\\', '\\\\nas\\music\\', '\\\\nas\\music2\\'];
    const store = storeOf(...roots);
    await scan(store);
    for (const root of roots.slice(0, 2))
      store.write(() => (store.removeFolder(root), store.continueRemoval()));
    expect(roots.map((root) => store.filesBelow(root).length)).toEqual([0, 0, 1]);
  });

  // @parcel/watcher puts a backslash between what it watches and each name.
  it.each([
    ['D:\\Music', '\\\\?\\D:\\Music', 'D:\\Music\\a.mp3'],
    ['D:\\', 'D:\\', 'D:\\a.mp3'],
    ['Z:\\Jazz', '\\\\?\\UNC\\nas\\music\\Jazz', 'Z:\\Jazz\\a.mp3'],
  ])('watches %s as %s', async (root, watched, changed) => {
    put({ 'D:\\Music\\a.mp3': 'a', '\\\\nas\\music\\Jazz\\a.mp3': 'a' });
    oddities.mappedDrives['Z:'] = '\\\\nas\\music';
    const { watchTree } = await import('../../main/library/watch/tree-watch.ts');
    const onChange = vi.fn();
    subscribe.mockResolvedValue({});
    await new RootWatch(root, { subscribe: watchTree, onChange, onProblem: expect.unreachable }).check();
    const [folder, hear] = subscribe.mock.lastCall;
    hear(
      null,
      ['a.mp3', '$RECYCLE.BIN\\$R1.mp3'].map((name) => ({ type: 'create', path: `${folder}\\${name}` })),
    );
    expect([folder, onChange.mock.calls]).toEqual([watched, [[[changed]]]]);
  });
});

describe('a playlist', () => {
  const SONG = '\\\\nas\\music\\Jazz\\a.mp3';

  async function opened(path, text, libraryFolders = []) {
    put({ [path]: text, [SONG]: 'a', '\\\\other\\music\\b.mp3': 'b' });
    const playlist = new OpenPlaylist(path, readText, () => libraryFolders);
    await playlist.refresh();
    return playlist;
  }

  it('plays what was added to it from a share of the library, and asks no other server', async () => {
    const library = ['\\\\nas\\music\\Jazz'];
    const playlist = await opened('C:\\Lists\\a.m3u8', '\\\\other\\music\\b.mp3\n', library);
    await playlist.add([{ path: SONG, details: {} }]);
    expect(playlist.resolved.map(({ exists }) => exists)).toEqual([false, true]);
    const { tracks } = await selectPlaylist(playlist.path, { ...context, libraryFolders: () => library });
    expect([tracks[1].path, [...oddities.askedServers]]).toEqual([SONG, ['nas']]);
  });

  it('finds a share under the letter that the library knows it by', async () => {
    oddities.mappedDrives['Z:'] = '\\\\nas\\music\\Jazz';
    const playlist = await opened('C:\\Lists\\a.m3u8', '//NAS/Music/jazz/a.mp3\n', ['Z:\\']);
    expect(playlist.resolved).toEqual([{ path: 'Z:\\a.mp3', exists: true }]);
  });

  it('is relative on a mapped drive, and absolute to another', async () => {
    oddities.mappedDrives['Z:'] = '\\\\nas\\music';
    const playlist = await opened('Z:\\Lists\\a.m3u8', '');
    await playlist.add(['Z:\\Jazz\\a.mp3', 'D:\\b.mp3'].map((path) => ({ path, details: {} })));
    expect(playlist.m3u.entries.map(({ location }) => location)).toEqual(['../Jazz/a.mp3', 'D:\\b.mp3']);
  });

  it('mends the entries that moved from a folder to a share of its name', async () => {
    put({ '\\\\nas\\music\\Pop\\c.mp3': 'c' });
    const playlist = await opened('C:\\Lists\\a.m3u8', 'D:\\Music\\Jazz\\a.mp3\nD:\\Music\\Pop\\c.mp3\n');
    await playlist.locate(0, SONG);
    expect(textAt(playlist.path)).toBe(`${SONG}\n\\\\nas\\music\\Pop\\c.mp3\n`);
  });
});

it('listens for spindle ctl on a named pipe of its own, however long the data folder is', async () => {
  const names = [];
  const server = new EventEmitter();
  server.listen = (name) => (names.push(name), setImmediate(() => server.emit('listening')), server);
  createServer.mockReturnValue(server);
  const dataDir = `C:\\${'long\\'.repeat(60)}Spindle`;
  await serveRemote(dataDir);
  await serveRemote(dataDir);
  // At most 256 characters, with no backslash after the prefix.
  for (const name of names) expect(name).toMatch(/^\\\\\.\\pipe\\[^\\]{1,247}$/);
  expect(names[0]).not.toBe(names[1]);
  expect(JSON.parse(textAt(`${dataDir}\\control.json`)).socketPath).toBe(names[1]);
});
