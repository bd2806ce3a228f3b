import { rmSync, writeFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { libraryOf, song } from './fake-music.ts';

const three = () =>
  libraryOf({ 'a.mp3': song('A', 'X', 1), 'b.mp3': song('A', 'X', 2), 'c.mp3': song('B', 'Y', 1) });

async function withImage() {
  const music = await libraryOf({ 'disc.flac': { seconds: 100 } });
  const sheet = [
    'FILE "disc.flac" WAVE',
    'TRACK 01 AUDIO',
    'INDEX 01 00:00:00',
    'TRACK 02 AUDIO',
    'INDEX 01 00:30:00',
  ];
  writeFileSync(music.at('disc.cue'), sheet.join('\n'));
  await music.library.scan();
  return { ...music, parts: () => music.library.tracksIn(music.at('disc.flac')) };
}

describe('history', () => {
  it('fills the views, for another process too', async () => {
    const { library, open, at, names } = await three();
    const { history } = open();
    expect([names({ view: 'neverPlayed' }).length, names({ view: 'topRated' })]).toEqual([3, []]);
    for (const [name, atMs] of [
      ['c.mp3', 1e12],
      ['c.mp3', 2e12],
      ['b.mp3', 3e12],
      ['outside.mp3', 4e12],
    ])
      history.countPlay({ path: at(name) }, atMs);
    expect(await history.rate([{ query: { artist: 'A' } }, at('a.mp3'), at('outside.mp3')], 4)).toBe(2);
    await history.rate([{ path: at('b.mp3') }], 10);

    expect(names({ view: 'recentlyPlayed' })).toEqual(['b.mp3', 'c.mp3']);
    expect(names({ view: 'mostPlayed' })).toEqual(['c.mp3', 'b.mp3']);
    expect(names({ view: 'neverPlayed' })).toEqual(['a.mp3']);
    expect(names({ view: 'topRated' })).toEqual(['b.mp3', 'a.mp3']);
    expect(names({ sort: { by: 'rating' } })).toEqual(['c.mp3', 'a.mp3', 'b.mp3']);
    expect(library.trackAt(at('c.mp3'))).toMatchObject({ rating: 0, playCount: 2, lastPlayedMs: 2e12 });
  });

  it('announces a change, and follows a file that is moved and retagged', async () => {
    const { library, at, put, names } = await three();
    const revisions = [library.status().revision];
    library.changed.listen(({ revision }) => revisions.push(revision));
    await library.history.rate([at('a.mp3')], 7);
    library.history.countPlay({ path: at('a.mp3') }, 5000);
    expect(new Set(revisions).size).toBe(3);
    rmSync(at('a.mp3'));
    put('new/z.mp3', song('Z', 'Other', 4), 'a.mp3');
    await library.scan();
    expect(names({ view: 'topRated', artist: 'Z' })).toEqual(['new/z.mp3']);
    expect(library.trackAt(at('new/z.mp3'))).toMatchObject({ rating: 7, playCount: 1, lastPlayedMs: 5000 });
  });

  it('is each cue track’s own', async () => {
    const { library, at, parts } = await withImage();
    expect(await library.history.rate([at('disc.flac')], 2)).toBe(2);
    await library.history.rate([parts()[0]], 9);
    library.history.countPlay(parts()[1], 1);
    expect(parts()).toMatchObject([
      { rating: 9, playCount: 0 },
      { rating: 2, playCount: 1 },
    ]);
    expect(library.lists.locate(parts()[1]).indexInAlbum).toBe(1);
  });
});

describe('offline tracks', () => {
  it('are listed with their history until they are forgotten, which an available track never is', async () => {
    const { library, at, idOf, put } = await three();
    const ids = ['a.mp3', 'b.mp3', 'c.mp3'].map(idOf);
    await library.history.rate([{ query: {} }], 6);
    for (const name of ['a.mp3', 'b.mp3']) rmSync(at(name));
    await library.scan();
    expect(library.history.offline(1, 5)).toMatchObject({
      total: 2,
      rows: [{ path: at('b.mp3'), rating: 6 }],
    });
    expect(await library.history.forget([ids[0], ids[2]])).toBe(1);
    for (const name of ['a.mp3', 'b.mp3']) put(name);
    await library.scan();
    expect(['a.mp3', 'b.mp3', 'c.mp3'].map((name) => library.trackAt(at(name)).rating)).toEqual([0, 6, 6]);
  });

  it('are an image’s tracks, but not one that its sheet no longer has', async () => {
    const { library, at, root } = await withImage();
    expect(library.history.offline(0, 0).total).toBe(0);
    await library.removeFolder(root);
    expect(library.history.offline(0, 9).rows.map(({ part }) => part.number)).toEqual([1, 2]);
    library.addFolders([root]);
    rmSync(at('disc.cue'));
    await library.scan();
    expect(library.history.offline(0, 0).total).toBe(0);
    await library.removeFolder(root);
    expect([await library.history.forget('all'), library.history.offline(0, 0).total]).toEqual([1, 0]);
  });

  it('go in steps from a large folder, and the next scan finishes what closing cut short', async () => {
    const files = Array.from({ length: 600 }, (_, number) => [
      `${number}.mp3`,
      song('A', `X ${number % 50}`, number),
    ]);
    const { library, open, root } = await libraryOf(Object.fromEntries(files));
    const removal = library.removeFolder(root);
    expect(library.status().trackCount).toBe(100);
    await Promise.all([library.close(), removal]);
    const reopened = open();
    await reopened.scan();
    expect([reopened.status().trackCount, [...reopened.lists.allTracks({})]]).toEqual([0, []]);
    expect(reopened.history.offline(0, 0).total).toBe(600);
  });
});
