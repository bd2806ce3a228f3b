import { mkdirSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { isWindows } from '../../support/system.ts';
import { counts, fakeMusic } from './fake-music.ts';

describe('a scan of changed paths', () => {
  it('looks only below and beside them', async () => {
    const { library, root, put, at, names } = fakeMusic();
    for (const name of ['a/1.mp3', 'a/deep/2.mp3', 'b/3.mp3', 'c/4.mp3']) put(name);
    await library.scan();
    for (const name of ['a/new.mp3', 'a/deep/unseen.mp3', 'b/unseen.mp3', 'd/e/new.mp3']) put(name);
    for (const name of ['b/3.mp3', 'c']) rmSync(at(name), { recursive: true });
    const changed = ['a/new.mp3', 'c', 'd'].map((name) => join(root, name));
    expect(await library.scan(changed)).toEqual(counts({ added: 2, missing: 1 }));
    expect(names().sort()).toEqual(['a/1.mp3', 'a/deep/2.mp3', 'a/new.mp3', 'b/3.mp3', 'd/e/new.mp3']);
  });

  it.each([[[['a', 'b/c']]], [[['a'], ['b/c']]]])('keeps ids through a move told as %j', async (batches) => {
    const { library, root, put, move, idOf } = fakeMusic();
    put('a/1.mp3');
    await library.scan();
    const id = idOf('a/1.mp3');
    move('a', 'b/c');
    for (const batch of batches) await library.scan(batch.map((name) => join(root, name)));
    expect(idOf('b/c/1.mp3')).toBe(id);
  });

  it.skipIf(isWindows)('lists nothing twice by way of a link', async () => {
    const { library, put, at, names } = fakeMusic();
    put('a/1.mp3');
    put('../outside/2.mp3');
    await library.scan();
    symlinkSync('../a', at('b/alias'));
    symlinkSync('../../outside', at('b/linked'));
    await library.scan([at('b')]);
    expect(names().sort()).toEqual(['a/1.mp3', 'b/linked/2.mp3']);
  });

  it('leaves alone a file that is being written', async () => {
    const { library, put, at, names } = fakeMusic();
    put('old.mp3');
    await library.scan();
    for (const name of ['old.mp3', 'new.mp3']) writeFileSync(at(name), '{"aud');
    library.scanner.isBeingWritten = () => true;
    expect(await library.scan([at('old.mp3')])).toEqual(counts());
    expect(names()).toEqual(['old.mp3']);
  });
});

describe('database.ignore', () => {
  it('holds for all below it, down to a database.unignore, and both together mean nothing', async () => {
    const { library, put, at, names, idOf } = fakeMusic();
    const wanted = ['both/1.mp3', 'out/in/2.mp3', 'out/in/deep/3.mp3'];
    for (const name of [...wanted, 'out/4.mp3', 'out/deep/5.mp3', 'out/both/6.mp3']) put(name);
    await library.scan();
    const id = idOf('out/4.mp3');
    for (const folder of ['out', 'both', 'out/both']) put(`${folder}/database.ignore`);
    for (const folder of ['out/in', 'both', 'out/both']) put(`${folder}/DATABASE.UNIGNORE`);
    expect(await library.scan()).toEqual(counts({ missing: 3 }));
    expect(await library.scan([at('out/deep/5.mp3')])).toEqual(counts());
    expect(names().sort()).toEqual(wanted);
    rmSync(at('out/database.ignore'));
    await library.scan([at('out')]);
    expect(idOf('out/4.mp3')).toBe(id);
  });

  it('does not hold for a folder below it that is added by itself', async () => {
    const { library, put, at, names } = fakeMusic();
    for (const name of ['out/database.ignore', 'out/1.mp3', 'out/added/deep/2.mp3']) put(name);
    library.addFolders([at('out/added')]);
    await library.scan();
    expect(names()).toEqual(['out/added/deep/2.mp3']);
  });
});

describe('a root', () => {
  it('that is an empty mount point keeps its tracks offline', async () => {
    const { library, root, put, move, idOf } = fakeMusic();
    put('a/1.mp3');
    await library.scan();
    const id = idOf('a/1.mp3');
    move('.', '../drive');
    mkdirSync(root);
    expect(await library.scan()).toEqual(counts({ missing: 1 }));
    expect(library.history.offline(0, 10).rows).toMatchObject([{ id }]);
  });

  it('within another adds nothing twice', async () => {
    const { library, put, at } = fakeMusic();
    put('a/1.mp3');
    library.addFolders([at('a'), at('..')]);
    expect(await library.scan()).toEqual(counts({ added: 1 }));
    expect(await library.scan([at('a/1.mp3')])).toEqual(counts());
  });
});
