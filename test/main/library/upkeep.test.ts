import { mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { backupsOf } from '../../../main/library/safety/backup-files.ts';
import { Upkeep } from '../../../main/library/upkeep.ts';
import { ChangeBatcher, MAX_WAIT_MS, QUIET_MS } from '../../../main/library/watch/change-batcher.ts';
import { fakeMusic } from './fake-music.ts';

const soon = (value) => expect.poll(value, { timeout: 30_000 });

async function keptMusic(options = {}) {
  const music = fakeMusic();
  const problems = [];
  music.put('a/1.mp3');
  const upkeep = new Upkeep({ library: music.library, report: (each) => problems.push(each), ...options });
  onTestFinished(() => upkeep.close());
  await upkeep.start();
  await soon(music.names).toEqual(['a/1.mp3']);
  return { ...music, problems, upkeep };
}

describe('Upkeep', () => {
  it('follows a move, and later changes deep in a tree that was moved in', async () => {
    const { put, move, names, idOf, reads, problems } = await keptMusic();
    const id = idOf('a/1.mp3');
    put('../tree/x/y/2.mp3');
    move('../tree', 'tree');
    move('a', 'b');
    await soon(() => names().sort()).toEqual(['b/1.mp3', 'tree/x/y/2.mp3']);
    expect(idOf('b/1.mp3')).toBe(id);
    put('tree/x/y/3.mp3');
    await soon(names).toContain('tree/x/y/3.mp3');
    expect(reads).toHaveLength(4);
    move('tree/x', 'tree/z');
    await soon(names).toContain('tree/z/y/3.mp3');
    put('tree/z/y/4.mp3');
    await soon(names).toContain('tree/z/y/4.mp3');
    put('tree/database.ignore');
    await soon(names).toEqual(['b/1.mp3']);
    expect(problems).toEqual([]);
  });

  it('follows a root that vanishes and returns', async () => {
    const { root, put, names, idOf } = await keptMusic();
    const id = idOf('a/1.mp3');
    renameSync(root, `${root}-away`);
    await soon(names).toEqual([]);
    renameSync(`${root}-away`, root);
    await soon(() => idOf('a/1.mp3')).toBe(id);
    rmSync(root, { recursive: true });
    mkdirSync(root);
    await soon(names).toEqual([]);
    put('2.mp3');
    await soon(names).toEqual(['2.mp3']);
  });

  it('names the limit on watches, and still scans', async () => {
    const subscribe = () =>
      Promise.reject(
        Object.assign(new Error('System limit for number of file watchers reached'), { code: 'ENOSPC' }),
      );
    const { root, problems } = await keptMusic({ subscribe });
    expect(problems).toEqual([
      { path: root, cause: expect.stringContaining('no more folders to be watched') },
    ]);
  });

  it('announces what another process writes, and keeps a backup', async () => {
    const { library, open, root } = await keptMusic();
    await soon(() => backupsOf(library.file.path, 'snapshot')).toHaveLength(1);
    const revisions = [];
    library.changed.listen(({ revision }) => revisions.push(revision));
    const other = open();
    await other.history.rate([join(root, 'a/1.mp3')], 8);
    await soon(() => revisions.at(-1)).toBe(other.status().revision);
  });
});

describe('ChangeBatcher', () => {
  it('waits for quiet, and in a long copy holds back only what is still written to', () => {
    vi.useFakeTimers();
    onTestFinished(() => vi.useRealTimers());
    const batches = [];
    const batcher = new ChangeBatcher((paths) => batches.push(paths));
    batcher.add(['done']);
    for (let ms = 0; ms < MAX_WAIT_MS; ms += QUIET_MS / 2) {
      expect(batches).toEqual([]);
      vi.advanceTimersByTime(QUIET_MS / 2);
      batcher.add(['growing']);
    }
    expect(['done', 'growing'].map(batcher.isBusy)).toEqual([false, true]);
    vi.advanceTimersByTime(QUIET_MS);
    expect(batches).toEqual([['done'], ['growing']]);
  });
});
