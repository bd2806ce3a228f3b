import { chmodSync, symlinkSync, writeFileSync } from 'node:fs';
import { describe, expect, it, vi } from 'vitest';
import { FileError } from '../../../shared/problem.ts';
import { isWindows } from '../../support/system.ts';
import { counts, fakeMusic } from './fake-music.ts';

/** Makes the reader wait at `slow.mp3` until the returned function is called. */
function holdSlowFile(reader) {
  const { promise, resolve } = Promise.withResolvers();
  const read = reader.readForScan;
  reader.readForScan = (path) => (path.endsWith('slow.mp3') ? promise.then(() => read(path)) : read(path));
  return resolve;
}

describe('a scan', () => {
  it('reads only what has changed', async () => {
    const { library, put, reads } = fakeMusic();
    put('a.mp3');
    put('b.mp3');
    expect(await library.scan()).toEqual(counts({ added: 2 }));
    const { revision } = library.status();
    expect(await library.scan()).toEqual(counts());
    expect(library.status().revision).toBe(revision);
    put('b.mp3');
    expect(await library.scan()).toEqual(counts({ updated: 1 }));
    expect(reads.slice(2)).toEqual(['b.mp3']);
    expect(library.status().revision).toBeGreaterThan(revision);
  });

  it.skipIf(isWindows)('finds each playable file once, by its own path where it has one', async () => {
    const { library, root, put, at, names } = fakeMusic();
    const wanted = ['...And Justice/a.FLAC', 'z/b.mp3'];
    for (const name of [
      ...wanted,
      'z/._b.mp3',
      '.hidden/c.mp3',
      'z/notes.txt',
      '../outside/d.mp3',
      '../unrelated/e.mp3',
    ])
      put(name);
    for (const [link, target] of [
      ['alias', 'z'],
      ['z/loop', '.'],
      ['up', '..'],
      ['linked', '../outside'],
      ['same.mp3', 'z/b.mp3'],
    ])
      symlinkSync(at(target), at(link));
    library.addFolders([at('z'), `${root}/`]);
    expect(await library.scan()).toEqual(counts({ added: 3 }));
    expect(names().sort()).toEqual([...wanted, 'linked/d.mp3'].sort());
  });

  it.skipIf(isWindows)('counts and names the files that fail, and goes on', async () => {
    const { library, put, at, names, idOf } = fakeMusic();
    const problems = [];
    library.problems.listen((problem) => problems.push(problem));
    put('good.mp3');
    put('spoilt.mp3');
    await library.scan();
    const id = idOf('spoilt.mp3');
    writeFileSync(at('spoilt.mp3'), '?');
    symlinkSync(at('nowhere'), at('dangling.mp3'));
    expect(await library.scan()).toEqual(counts({ failed: 2 }));
    expect(problems).toContainEqual({ path: at('dangling.mp3'), cause: 'No such file or folder' });
    expect(problems).toContainEqual({ path: at('spoilt.mp3'), cause: expect.stringContaining('JSON') });
    expect(names()).toEqual(['good.mp3']);
    put('spoilt.mp3');
    await library.scan();
    expect(idOf('spoilt.mp3')).toBe(id);
  });

  // Permissions bind neither root nor Windows.
  it.skipIf(!process.getuid?.())('keeps the tracks of an unreadable folder for later', async () => {
    const { library, put, at, idOf } = fakeMusic();
    const problems = [];
    library.problems.listen((problem) => problems.push(problem));
    put('locked/a.mp3');
    await library.scan();
    const id = idOf('locked/a.mp3');
    chmodSync(at('locked'), 0);
    const whileLocked = await library.scan();
    chmodSync(at('locked'), 0o755);
    expect([whileLocked, problems]).toEqual([
      counts({ missing: 1 }),
      [{ path: at('locked'), cause: 'Permission denied' }],
    ]);
    await library.scan();
    expect(idOf('locked/a.mp3')).toBe(id);
  });

  it('shows tracks and progress while it runs, and runs a second call afterwards', async () => {
    const { library, reader, put, names } = fakeMusic();
    const statuses = [];
    library.changed.listen((status) => statuses.push(status));
    const release = holdSlowFile(reader);
    put('quick.mp3');
    put('slow.mp3');
    const first = library.scan();
    await vi.waitFor(
      () =>
        expect(statuses.at(-1)).toMatchObject({
          trackCount: 1,
          scan: { phase: 'reading', doneFiles: 1, totalFiles: 2 },
        }),
      30_000,
    );
    expect(names()).toEqual(['quick.mp3']);
    put('late.mp3');
    const second = library.scan();
    release();
    expect([await first, await second]).toEqual([counts({ added: 2 }), counts({ added: 1 })]);
    expect(statuses.at(-1)).not.toHaveProperty('scan');
  });

  it('when cancelled keeps its work, loses nothing, and leaves the rest to the next', async () => {
    const { library, reader, put, move, names } = fakeMusic();
    put('old.mp3');
    await library.scan();
    const release = holdSlowFile(reader);
    move('old.mp3', 'slow.mp3');
    put('quick.mp3');
    const running = library.scan();
    await vi.waitFor(() => expect(names()).toHaveLength(2), 30_000);
    const waiting = library.scan();
    library.cancelScan();
    expect([await running, await waiting]).toEqual([counts({ added: 1 }), counts()]);
    expect(names()).toEqual(['old.mp3', 'quick.mp3']);
    release();
    expect(await library.scan()).toEqual(counts({ moved: 1 }));
  });

  it('adds nothing from a folder that is removed meanwhile', async () => {
    const { library, reader, root, put, names } = fakeMusic();
    const release = holdSlowFile(reader);
    put('slow.mp3');
    const running = library.scan();
    await vi.waitFor(() => expect(library.status().scan?.totalFiles).toBe(1), 30_000);
    library.removeFolder(root);
    release();
    await running;
    expect(names()).toEqual([]);
  });

  it('shares the work with another scan of the same database', async () => {
    const { library, open, put, move, names, idOf } = fakeMusic();
    for (let number = 0; number < 300; number++) put(`old/${number}.mp3`);
    const other = open();
    const both = async (field) =>
      (await Promise.all([library.scan(), other.scan()])).reduce((sum, some) => sum + some[field], 0);
    expect(await both('added')).toBe(300);
    const id = idOf('old/7.mp3');
    move('old', 'new');
    expect(await both('moved')).toBe(300);
    expect([names().length, other.status().trackCount, idOf('new/7.mp3')]).toEqual([300, 300, id]);
  });
});

describe('addFolders', () => {
  it('adds none when one is not a folder', () => {
    const { library, root, put, at } = fakeMusic();
    put('x/a.mp3');
    expect(() => library.addFolders([at('x'), at('x/a.mp3')])).toThrow(
      new FileError(at('x/a.mp3'), 'Not a folder'),
    );
    expect(() => library.addFolders([at('none')])).toThrow(
      new FileError(at('none'), 'No such file or folder'),
    );
    expect(library.status().folders).toEqual([root]);
  });
});
