import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { SmartStore } from '../../../../main/library/smart/smart-store.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const playlist = (id, name, more = {}) => ({
  id,
  name,
  match: 'all',
  rules: [{ field: 'year', test: 'is', values: [1999] }],
  sort: { by: 'title', isDescending: false, seed: 1 },
  ...more,
});

function open(content) {
  const dataDir = tempDir();
  const path = join(dataDir, 'smart-playlists.json');
  if (content) writeFileSync(path, JSON.stringify(content));
  const problems = [];
  const reopen = () => new SmartStore(dataDir, (problem) => problems.push(problem));
  return { dataDir, path, problems, reopen, store: reopen() };
}

describe('SmartStore', () => {
  it('has each change on disk when it answers', async () => {
    const { store, reopen, problems } = open();
    await store.save([playlist('a', 'Mix 10'), playlist('b', 'Old'), playlist('c', 'Gone')]);
    await Promise.all([store.save([playlist('b', 'mix 9')]), store.delete(['c'])]);
    expect(reopen().list()).toEqual([playlist('b', 'mix 9'), playlist('a', 'Mix 10')]);
    expect(problems).toEqual([]);
  });

  it('keeps all that a later version has written', async () => {
    const newer = playlist('a', 'Calm', { colour: 'blue', rules: [{ any: [{ field: 'mood' }] }] });
    const unreadable = playlist('b', 'Odd', { match: 'none' });
    const { store, path, problems } = open({ version: 1, folders: [], playlists: [newer, unreadable] });
    await store.save([{ ...store.list()[0], name: 'Still' }]);
    expect(problems).toEqual([{ path, cause: expect.stringContaining('“Odd”') }]);
    expect(JSON.parse(readFileSync(path, 'utf8'))).toEqual({
      version: 1,
      folders: [],
      playlists: [unreadable, { ...newer, name: 'Still' }],
    });
  });

  it('sets aside a file of another version', async () => {
    const content = { version: 2, playlists: [playlist('a', 'Calm')] };
    const { store, dataDir, problems } = open(content);
    await store.save([playlist('b', 'New')]);
    const aside = readdirSync(dataDir).find((name) => name.includes('unreadable'));
    expect(JSON.parse(readFileSync(join(dataDir, aside), 'utf8'))).toEqual(content);
    expect(problems).toHaveLength(1);
  });
});
