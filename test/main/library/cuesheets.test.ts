import { rmSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { Library } from '../../../main/library/library.ts';
import { openDatabase } from '../../../main/library/store/database.ts';
import { MIGRATIONS } from '../../../main/library/store/migrations.ts';
import { sheetText } from '../../support/cuesheets.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { counts, fakeMusic } from './fake-music.ts';

const SONGS = [
  ['One', 0],
  ['Two', 15],
  ['Three', 45],
];

/** An image of one second, whose second track is rated. */
async function imageLibrary() {
  const music = fakeMusic();
  let clockSeconds = 2_000_000;
  const putSheet = (name, songs = SONGS, file = 'disc.wav') => {
    writeFileSync(music.at(name), sheetText(file, songs));
    utimesSync(music.at(name), ++clockSeconds, clockSeconds);
  };
  const all = (search = '') => [...music.library.lists.allTracks({ search })];
  const ids = () => Object.fromEntries(all().map(({ id, tags }) => [tags.title, id]));
  music.put('A/disc.flac', { title: 'Whole', genre: ['Folk'] }, 'audio');
  putSheet('A/disc.cue');
  expect(await music.library.scan()).toEqual(counts({ added: 3 }));
  music.sql(`UPDATE tracks SET rating = 8, play_count = 3 WHERE id = ${ids().Two}`);
  music.reads.length = 0;
  return { ...music, putSheet, all, ids, first: ids() };
}

it('holds an image’s tracks in its place, each with its own tags and length', async () => {
  const { library, all, at } = await imageLibrary();
  const tags = { album: 'The Album', artist: ['The Band'], albumartist: ['The Band'], genre: ['Folk'] };
  expect(
    all().map((track) => [track.tags, track.durationSeconds.toFixed(3), track.rating, track.playCount]),
  ).toEqual([
    [{ ...tags, title: 'One', track: 1 }, '0.200', 0, 0],
    [{ ...tags, title: 'Two', track: 2 }, '0.400', 8, 3],
    [{ ...tags, title: 'Three', track: 3 }, '0.400', 0, 0],
  ]);
  expect([library.status().trackCount, all('whole')]).toEqual([3, []]);
  expect((await library.lists.playable({ query: { search: 'two' } })).tracks).toMatchObject([
    { path: at('A/disc.flac'), part: { number: 2, startSeconds: 0.2, endSeconds: 0.6 } },
  ]);
  expect(library.partCountOf(library.trackAt(at('A/disc.flac')))).toBe(3);
});

it('reads nothing again while nothing changes, and no track that a changed sheet does not name', async () => {
  const { library, reads, put, putSheet } = await imageLibrary();
  expect([await library.scan(), reads]).toEqual([counts(), []]);
  put('A/bonus.flac');
  expect(await library.scan()).toEqual(counts({ added: 1 }));
  reads.length = 0;
  putSheet('A/second.cue');
  expect([await library.scan(), reads.splice(0)]).toEqual([counts(), [join('A/disc.flac')]]);
  expect([await library.scan(), reads]).toEqual([counts(), []]);
});

it('keeps each id through a move and a retag', async () => {
  const { library, move, put, all, ids, first, at } = await imageLibrary();
  move('A', 'B');
  expect(await library.scan()).toEqual(counts({ moved: 3 }));
  put('B/disc.flac', { genre: ['Jazz'] }, 'audio');
  expect(await library.scan()).toEqual(counts({ updated: 3 }));
  expect(ids()).toEqual(first);
  expect(all()[1]).toMatchObject({
    path: at('B/disc.flac'),
    rating: 8,
    playCount: 3,
    tags: { genre: ['Jazz'] },
  });
});

it.each([
  [
    'new titles',
    [
      ['Eins', 0],
      ['Zwei', 15],
      ['Drei', 45],
    ],
    { Eins: 'One', Zwei: 'Two', Drei: 'Three' },
  ],
  [
    'new times',
    [
      ['One', 0],
      ['Two', 17],
      ['Three', 47],
    ],
    { One: 'One', Two: 'Two', Three: 'Three' },
  ],
  [
    'swapped titles',
    [
      ['One', 0],
      ['Three', 15],
      ['Two', 45],
    ],
    { One: 'One', Three: 'Two', Two: 'Three' },
  ],
  [
    'a new first track',
    [['Intro', 0], ['One', 5], ...SONGS.slice(1)],
    { One: 'One', Two: 'Two', Three: 'Three' },
  ],
  ['a track less', [SONGS[0], SONGS[2]], { One: 'One', Three: 'Three' }],
])('keeps each id through an edit of the sheet: %s', async (_, songs, formerTitles) => {
  const { library, putSheet, ids, first } = await imageLibrary();
  putSheet('A/disc.cue', songs);
  const updated = Object.keys(formerTitles).length;
  expect(await library.scan()).toEqual(
    counts({ updated, added: songs.length - updated, missing: 3 - updated }),
  );
  for (const [title, former] of Object.entries(formerTitles)) expect(ids()[title]).toBe(first[former]);
  expect([Object.keys(ids()), library.status().trackCount]).toEqual([
    songs.map(([title]) => title),
    songs.length,
  ]);
});

it('lists the file while its sheet is gone, and the same tracks when one is back', async () => {
  const { library, at, putSheet, all, ids, first } = await imageLibrary();
  rmSync(at('A/disc.cue'));
  expect(await library.scan()).toEqual(counts({ updated: 1, missing: 3 }));
  expect([Object.keys(ids()), all('two'), library.status().trackCount]).toEqual([['Whole'], [], 1]);
  putSheet('.rockbox/cue/disc.cue');
  await library.scan();
  expect([ids(), all()[1].rating, library.status().trackCount]).toEqual([first, 8, 3]);
});

it('loses and finds the tracks with their image, and with its folder', async () => {
  const { library, root, move, ids, first } = await imageLibrary();
  move('A/disc.flac', 'A/disc.away');
  expect([await library.scan(), ids()]).toEqual([counts({ missing: 3 }), {}]);
  move('A/disc.away', 'A/disc.flac');
  await library.scan();
  library.removeFolder(root);
  expect([ids(), library.status().trackCount]).toEqual([{}, 0]);
  library.addFolders([root]);
  await library.scan();
  expect(ids()).toEqual(first);
});

it('reads a sheet again when told to forget it', async () => {
  const { library, at, reads } = await imageLibrary();
  library.forgetSheet(at('A/disc.cue'));
  expect([await library.scan(), reads]).toEqual([counts(), [join('A/disc.flac')]]);
});

it('keeps the tracks of a library that was made before cuesheets', async () => {
  const dataDir = tempDir();
  const db = openDatabase(join(dataDir, 'library.db'), MIGRATIONS.slice(0, 2));
  db.exec(
    `INSERT INTO tracks VALUES (7, '/a.mp3', 1, 1, 1, 'f', 1, 0, 1, 6, 2, '', '', '', '', '', '', '', '{}', NULL)`,
  );
  db.close();
  const library = new Library({ dataDir, reader: {} });
  expect([...library.lists.allTracks({})]).toMatchObject([
    { id: 7, path: '/a.mp3', durationSeconds: 1, tags: {}, rating: 6, playCount: 2 },
  ]);
  await library.close();
});
