import { copyFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { Library } from '../../../main/library/library.ts';
import { backupsOf } from '../../../main/library/safety/backup-files.ts';
import { damageTable } from '../../support/database.ts';
import { counts, fakeMusic } from './fake-music.ts';

/** A closed library, whose history is newer than its snapshot. */
async function backedUp() {
  const music = fakeMusic();
  const { library, put, at, dataDir, reader } = music;
  put('a.mp3');
  put('b.mp3');
  await library.scan();
  await library.history.rate([at('b.mp3')], 3);
  library.file.backUp();
  await library.history.rate([at('a.mp3')], 8);
  await library.history.rate([at('b.mp3')], 0);
  library.history.countPlay({ path: at('a.mp3') }, 1234);
  library.file.backUp();
  const before = [...library.lists.allTracks({})];
  await library.close();
  const problems = [];
  function reopen(options = {}) {
    const opened = new Library({ dataDir, reader, report: ({ cause }) => problems.push(cause), ...options });
    onTestFinished(() => opened.close());
    return opened;
  }
  return { ...music, path: library.file.path, before, problems, reopen };
}

const tracksOf = (library) => [...library.lists.allTracks({})];

describe('a damaged database', () => {
  it.each([
    ['a bad header', (path) => writeFileSync(path, 'not a database', { flag: 'r+' })],
    ['half its length', (path) => writeFileSync(path, readFileSync(path).subarray(0, 40_000))],
    ['no length', (path) => writeFileSync(path, '')],
  ])('with %s is set aside, and all is restored', async (_, damage) => {
    const { path, dataDir, root, before, problems, reopen } = await backedUp();
    damage(path);
    const damaged = readFileSync(path);
    const library = reopen();
    expect(before[0]).toMatchObject({ rating: 8, playCount: 1, lastPlayedMs: 1234 });
    expect(tracksOf(library)).toEqual(before);
    expect(library.status().folders).toEqual([root]);
    expect(await library.scan()).toEqual(counts());
    const aside = readdirSync(dataDir).find((name) => /damaged-\d+$/.test(name));
    expect(readFileSync(`${dataDir}/${aside}`)).toEqual(damaged);
    expect(problems).toEqual([expect.stringMatching(`restored.*${aside}`)]);
  });

  it('is replaced while in use, once, for every process', async () => {
    const { path, before, problems, reopen } = await backedUp();
    damageTable(path, 'tracks');
    const [first, second, idle] = [reopen(), reopen(), reopen()];
    for (const library of [first, second]) expect(() => tracksOf(library)).toThrow('malformed');
    await vi.waitFor(() => expect(problems).toHaveLength(1));
    idle.file.poll();
    for (const library of [first, second, idle]) expect(tracksOf(library)).toEqual(before);
    expect(problems).toHaveLength(1);
  });

  it('never becomes a backup', async () => {
    const { path, put, reopen, problems } = await backedUp();
    const library = reopen();
    put('c.mp3');
    await library.scan();
    await library.close();
    const snapshots = backupsOf(path, 'snapshot');
    damageTable(path, 'credits');
    await reopen().file.backUpInBackground();
    await vi.waitFor(() => expect(problems).toEqual([expect.stringContaining('restored')]));
    expect(backupsOf(path, 'snapshot')).toEqual(snapshots);
  });

  it('comes from the older snapshot when the newer is damaged too, and gives no id out twice', async () => {
    const { path, put, at, before, reopen } = await backedUp();
    const library = reopen();
    put('c.mp3');
    await library.scan();
    library.file.backUp();
    await library.close();
    damageTable(backupsOf(path, 'snapshot')[0].path, 'tracks');
    rmSync(path);
    const restored = reopen();
    expect(tracksOf(restored)).toEqual(before);
    await restored.scan();
    expect(restored.trackAt(at('c.mp3')).id).toBe(4);
  });

  it('with no backup gives way to a new one', async () => {
    const { path, dataDir, reopen, problems } = await backedUp();
    rmSync(`${dataDir}/backups`, { recursive: true });
    writeFileSync(path, 'text'.repeat(100));
    expect(reopen().status().trackCount).toBe(0);
    expect(problems).toEqual([expect.stringContaining('no sound backup')]);
  });
});

describe('backups', () => {
  it('are rotated, but never out by an emptier database', async () => {
    const { path, dataDir, put, at, reopen } = await backedUp();
    copyFileSync(path, `${path}.early`);
    const library = reopen();
    for (let count = 1; count <= 6; count++) {
      put(`${count}.mp3`);
      await library.scan();
      await library.history.rate([at(`${count}.mp3`)], count);
      library.file.backUp();
    }
    await library.close();
    const fuller = readdirSync(`${dataDir}/backups`);
    expect(fuller).toHaveLength(2 + 5);
    copyFileSync(`${path}.early`, path);
    reopen().file.backUp();
    expect(readdirSync(`${dataDir}/backups`)).toEqual(
      expect.arrayContaining(fuller.map((name) => `${name}.kept`)),
    );
  });
});

describe('a database from a newer version', () => {
  it('is refused or done without, and untouched', async () => {
    const { path, root, sql, reopen, problems } = await backedUp();
    sql('PRAGMA user_version = 999');
    const before = readFileSync(path);
    expect(reopen).toThrow('A newer version');
    const library = reopen({ isOptional: true });
    expect(tracksOf(library)).toEqual([]);
    expect(() => library.addFolders([root])).toThrow('A newer version');
    expect(problems).toEqual([expect.stringContaining('A newer version')]);
    await library.close();
    expect(readFileSync(path)).toEqual(before);
  });
});
