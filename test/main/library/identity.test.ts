import { cpSync, rmSync, symlinkSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { counts, fakeMusic } from './fake-music.ts';

async function scanned(...names) {
  const music = fakeMusic();
  for (const name of names) music.put(name, { title: name });
  await music.library.scan();
  return { ...music, ids: names.map(music.idOf) };
}

describe("a track's id", () => {
  it('keeps its rating and play count through a move, a retag, and both at once', async () => {
    const { library, put, move, at, sql, ids } = await scanned('a.mp3');
    sql('UPDATE tracks SET rating = 8, play_count = 3');
    move('a.mp3', 'x/b.mp3');
    expect(await library.scan()).toEqual(counts({ moved: 1 }));
    put('x/b.mp3', { title: 'B' }, 'a.mp3');
    expect(await library.scan()).toEqual(counts({ updated: 1 }));
    rmSync(at('x/b.mp3'));
    put('c.mp3', { title: 'C' }, 'a.mp3');
    expect(await library.scan()).toEqual(counts({ moved: 1 }));
    expect([...library.lists.allTracks({})]).toMatchObject([
      { id: ids[0], path: at('c.mp3'), durationSeconds: 1, tags: { title: 'C' }, rating: 8, playCount: 3 },
    ]);
  });

  it('follows files that swap names', async () => {
    const { library, move, idOf, ids } = await scanned('1.mp3', '2.mp3');
    move('1.mp3', 'spare');
    move('2.mp3', '1.mp3');
    move('spare', '2.mp3');
    expect(await library.scan()).toEqual(counts({ moved: 2 }));
    expect([idOf('2.mp3'), idOf('1.mp3')]).toEqual(ids);
  });

  it('goes with a moved file, not to the one that takes its place', async () => {
    const { library, move, put, idOf, ids } = await scanned('a.mp3');
    move('a.mp3', 'b.mp3');
    put('a.mp3', {}, 'other');
    expect(await library.scan()).toEqual(counts({ moved: 1, added: 1 }));
    expect(idOf('b.mp3')).toBe(ids[0]);
  });

  it('follows a folder that leaves a link behind', async () => {
    const { library, move, at, idOf, ids } = await scanned('old/a.mp3');
    move('old', 'new');
    symlinkSync(at('new'), at('old'), 'junction');
    expect(await library.scan()).toEqual(counts({ moved: 1 }));
    expect(idOf('new/a.mp3')).toBe(ids[0]);
  });

  it('stays with a better rip in the same place', async () => {
    const { library, put, idOf, ids } = await scanned('a.mp3');
    put('a.mp3', {}, 'better');
    expect(await library.scan()).toEqual(counts({ updated: 1 }));
    expect(idOf('a.mp3')).toBe(ids[0]);
  });

  it('is not given to a copy, even while the original is outside the library', async () => {
    const { library, root, at, idOf, ids } = await scanned('a.mp3');
    cpSync(at('a.mp3'), at('0.mp3'), { preserveTimestamps: true });
    expect(await library.scan()).toEqual(counts({ added: 1 }));
    expect(idOf('a.mp3')).toBe(ids[0]);
    cpSync(root, `${root}-copy`, { recursive: true, preserveTimestamps: true });
    library.removeFolder(root);
    library.addFolders([`${root}-copy`]);
    expect(await library.scan()).toEqual(counts({ added: 2 }));
  });

  it('is told from others with the same audio by its tags', async () => {
    const { library, put, move, idOf } = fakeMusic();
    for (const title of 'abc') put(`${title}.mp3`, { title }, 'silence');
    await library.scan();
    const ids = ['a.mp3', 'b.mp3', 'c.mp3'].map(idOf);
    for (const [from, to] of ['az', 'by', 'cx']) move(`${from}.mp3`, `${to}.mp3`);
    await library.scan();
    expect(['z.mp3', 'y.mp3', 'x.mp3'].map(idOf)).toEqual(ids);
  });

  it('waits for a missing drive, and is not given to other music at the same path', async () => {
    const { library, root, move, put, idOf, ids } = await scanned('a.mp3');
    const problems = [];
    library.problems.listen((problem) => problems.push(problem));
    move('.', '../away');
    expect(await library.scan()).toEqual(counts({ missing: 1 }));
    expect(problems).toEqual([{ path: root, cause: 'No such file or folder' }]);
    expect(library.status()).toMatchObject({ folders: [root], trackCount: 0 });

    put('a.mp3', { title: 'Other' }, 'other');
    expect(await library.scan()).toEqual(counts({ added: 1 }));
    rmSync(root, { recursive: true });
    move('../away', '.');
    await library.scan();
    expect(idOf('a.mp3')).toBe(ids[0]);
  });

  it('returns with a folder that is added again', async () => {
    const { library, root, at, names, idOf, ids } = await scanned('a.mp3', 'kept/b.mp3');
    library.addFolders([at('kept')]);
    library.removeFolder(root);
    expect(names()).toEqual(['kept/b.mp3']);
    library.addFolders([root]);
    await library.scan();
    expect(['a.mp3', 'kept/b.mp3'].map(idOf)).toEqual(ids);
  });

  it('follows its audio through any reshuffle of names, tags and absences', async () => {
    const AUDIO = ['p', 'q', 'r', 's'];
    const NAMES = ['1.mp3', '2.mp3', 'x/1.mp3', 'x/2.mp3', 'y/3.mp3'];
    const { library, root, put, idOf, names } = await scanned();
    for (const audio of AUDIO) put(`${audio}.mp3`, {}, audio);
    await library.scan();
    const ids = AUDIO.map((audio) => idOf(`${audio}.mp3`));
    const placing = fc.tuple(
      fc.shuffledSubarray(NAMES, { minLength: 4 }),
      fc.subarray([0, 1, 2, 3], { minLength: 1 }),
      fc.string(),
    );
    await fc.assert(
      fc.asyncProperty(placing, async ([places, present, title]) => {
        rmSync(root, { recursive: true });
        for (const index of present) put(places[index], { title: `Song ${title}` }, AUDIO[index]);
        await library.scan();
        expect(present.map((index) => idOf(places[index]))).toEqual(present.map((index) => ids[index]));
        expect([library.status().trackCount, names('song').length]).toEqual([present.length, present.length]);
      }),
      { numRuns: 25 },
    );
  });
});
