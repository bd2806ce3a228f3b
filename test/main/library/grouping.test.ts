import { relative } from 'node:path';
import { rmSync } from 'node:fs';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { NAME_KINDS } from '../../../shared/database.ts';
import { ALL_ROWS, fakeMusic, libraryOf, song } from './fake-music.ts';

/** As "artist: title = files", in the order of the Album list. */
function albumsOf({ library, names }) {
  return library.lists
    .albums({ ...ALL_ROWS, query: {} })
    .rows.map(({ id, artist = '?', title }) =>
      `${artist}: ${title} = ${names({ album: id }).join(' ')}`.replaceAll('.mp3', ''),
    );
}

const flagged = { filing: { isCompilation: true } };
const by = (name) => ({ albumartist: [name] });

describe('tracks are grouped right for', () => {
  it.each([
    [
      'a compilation with neither album artist nor flag',
      {
        'm/c': song('A', 'Mix', 1),
        'm/b': song('B', 'Mix', 2),
        'm/a': song('A', 'mix', 3),
        'm/d': song('C', 'Mix', 4),
      },
      ['Various Artists: Mix = m/c m/b m/a m/d'],
    ],
    [
      'a compilation without track numbers',
      { 'm/a': song('B', 'Mix'), 'm/b': song('A', 'Mix') },
      ['Various Artists: Mix = m/a m/b'],
    ],
    [
      'a flagged compilation in its artists’ folders',
      { 'A/1': song('A', 'Mix', 9, flagged), 'B/1': song('B', 'Mix', 2, by('VA')) },
      ['Various Artists: Mix = B/1 A/1'],
    ],
    [
      'an unflagged compilation in its artists’ folders, beside an album of that title',
      {
        'A/1': song('A', 'Mix', 3),
        'B/1': song('B', 'Mix', 1),
        'C/1': song('C', 'Mix', 2),
        ...Object.fromEntries([1, 2, 3, 4].map((track) => [`D/${track}`, song('D', 'Mix', track)])),
      },
      ['D: Mix = D/1 D/2 D/3 D/4', 'Various Artists: Mix = B/1 C/1 A/1'],
    ],
    [
      'a compilation whose artists were copied into the album artist',
      { 1: song('A', 'Mix', 1, by('A')), 2: song('B', 'Mix', 2, by('B')), 3: song('C', 'Mix', 3, by('C')) },
      ['Various Artists: Mix = 1 2 3'],
    ],
    [
      'two discs of a compilation in one folder, with no disc tags',
      Object.fromEntries([...'abcdef'].map((name, at) => [name, song(name, 'Mix', 1 + (at >> 1))])),
      ['Various Artists: Mix = a b c d e f'],
    ],
    [
      'two compilations of one title',
      {
        'x/1': song('A', 'Mix', 1),
        'x/2': song('B', 'Mix', 2),
        'y/1': song('C', 'Mix', 1),
        'y/2': song('D', 'Mix', 2),
      },
      ['Various Artists: Mix = x/1 x/2', 'Various Artists: Mix = y/1 y/2'],
    ],
    [
      'an album with guests',
      {
        1: song('A feat. B', 'X', 1),
        2: { ...song('A', 'X', 2), artist: ['C', 'A'] },
        3: song('D', 'X', 3),
        4: song('A (ft. E)', 'X', 4),
      },
      ['A: X = 1 2 3 4'],
    ],
    ['an album of duets', { 1: song('A & B', 'X', 1), 2: song('A with C', 'X', 2) }, ['A: X = 1 2']],
    [
      'a duo',
      { 1: song('A & B', 'X', 1), 2: song('A & B', 'X', 2), 3: song('A', 'X', 3) },
      ['A & B: X = 1 2 3'],
    ],
    [
      'an album artist on some tracks only',
      { 1: song('A', 'X', 1), 2: song('B', 'X', 2, by('DJ')) },
      ['DJ: X = 1 2'],
    ],
    [
      'equal titles by different artists',
      { 'A/1': song('A', 'Hits', 1), 'B/2': song('B', 'Hits', 2), 'C/9': song('C', 'Hits', 9) },
      ['A: Hits = A/1', 'B: Hits = B/2', 'C: Hits = C/9'],
    ],
    [
      'equal titles in one folder',
      {
        a: song('A', 'Hits', 1),
        b: song('B', 'Hits', 1),
        c: song('C', 'Hits', 1),
        d: song('A feat. B', 'Hits', 2),
      },
      ['A: Hits = a d', 'B: Hits = b', 'C: Hits = c'],
    ],
    [
      'disc folders whose tags all say disc 1',
      {
        'x/CD 10/a': song('B', 'X', 1, { disc: 1 }),
        'x/disc2/b': song('A', 'X', 2),
        'x/disc2/c': song('A', 'X', 1, { disc: 1 }),
      },
      ['A: X = x/disc2/c x/disc2/b x/CD 10/a'],
    ],
    [
      'discs named in the title',
      {
        'p/1': song('A', 'X (Disc 2)', 1),
        'q/1': song('A', 'X - CD1', 1),
        'r/1': song('A', 'X [disc 3: Live]', 1),
      },
      ['A: X = q/1 p/1 r/1'],
    ],
    [
      'discs named in sibling folders',
      { 'Mix CD2/1': song('A', 'Mix', 1), 'Mix (CD1)/1': song('B', 'Mix', 1) },
      ['Various Artists: Mix = Mix (CD1)/1 Mix CD2/1'],
    ],
    [
      'titles that only look like discs',
      {
        a: song('A', 'ABCD 2', 1),
        b: song('A', 'CD 1', 1),
        c: song('A', 'Disco 2000', 1),
        d: song('A', 'Italo Disco 2', 1),
      },
      ['A: ABCD 2 = a', 'A: CD 1 = b', 'A: Disco 2000 = c', 'A: Italo Disco 2 = d'],
    ],
    [
      'spellings in another case or Unicode form',
      {
        'x/1': song('Björk', 'Début', 1),
        'x/2': song('Björk', 'Début', 2),
        'y/3': song('BJO\u0308RK', 'de\u0301but', 3),
      },
      ['Björk: Début = x/1 x/2 y/3'],
    ],
    [
      'untagged files and placeholders',
      {
        'Tapes/10': {},
        'Tapes/2': { artist: ['A'] },
        'x/1': song('A', 'Unknown Album', 1),
        'y/2': song('A', 'Unknown Album', 2),
      },
      ['?: Tapes = Tapes/2 Tapes/10', 'A: Unknown Album = x/1', 'A: Unknown Album = y/2'],
    ],
  ])('%s', async (_, files, expected) => {
    const named = Object.entries(files).map(([name, tags]) => [`${name}.mp3`, tags]);
    expect(albumsOf(await libraryOf(Object.fromEntries(named)))).toEqual(expected);
  });
});

it('groups a folder too large to group at each write', async () => {
  const files = Array.from({ length: 400 }, (_, number) => `big/${number}.mp3`);
  const { library, root, names } = await libraryOf(Object.fromEntries(files.map((name) => [name, {}])));
  expect(names()).toEqual(files);
  await library.removeFolder(root);
  expect(names()).toEqual([]);
});

it('gives the same lists whatever the order of scans, retags and moves', { timeout: 120_000 }, async () => {
  const maybe = (...values) => fc.constantFrom(undefined, ...values);
  const file = fc.record({
    folder: fc.constantFrom('p', 'p/CD1', 'p/CD2', 'q', 'r'),
    tags: fc.record({
      artist: maybe(['A'], ['a'], ['B'], ['A feat. B'], ['C', 'A'], ['The D']),
      albumartist: maybe(undefined, undefined, ['A'], ['a'], ['Various']),
      album: maybe('X', 'X', 'x', 'X (Disc 2)', 'Y'),
      track: maybe(1, 2, 3),
      year: maybe(1990, 1991),
      genre: maybe(['Pop'], ['POP', 'Rock']),
      filing: maybe(undefined, { isCompilation: true }, { artistSort: ['Z'] }),
    }),
  });
  function listsOf(music) {
    const names = NAME_KINDS.flatMap(
      (kind) => music.library.lists.names({ ...ALL_ROWS, query: {}, kind }).rows,
    );
    return [
      albumsOf(music),
      music.names(),
      names.map((row) => ({ ...row, coverPath: relative(music.root, row.coverPath) })),
    ];
  }
  await fc.assert(
    fc.asyncProperty(
      fc.array(fc.record({ before: file, after: file, round: fc.nat(2) }), { minLength: 6, maxLength: 14 }),
      async (files) => {
        const [direct, winding] = [fakeMusic(), fakeMusic()];
        const put = (music, { folder, tags }, number) =>
          music.put(`${folder}/${number}.mp3`, tags, `audio ${number}`);
        files.forEach(({ after }, number) => put(direct, after, number));
        await direct.library.scan();
        files.forEach(({ before }, number) => number % 2 && put(winding, before, number));
        for (const now of [-1, 2, 1, 0]) {
          files.forEach(({ before, after, round }, number) => {
            if (round !== now) return;
            rmSync(winding.at(`${before.folder}/${number}.mp3`), { force: true });
            put(winding, after, number);
          });
          await winding.library.scan();
          listsOf(winding);
        }
        expect(listsOf(winding)).toEqual(listsOf(direct));
        expect(direct.names()).toHaveLength(files.length);
      },
    ),
    { numRuns: 6 },
  );
});
