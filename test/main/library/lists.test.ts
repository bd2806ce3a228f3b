import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { libraryOf, song } from './fake-music.ts';

describe('album order', () => {
  it.each([
    [
      'artist, album, disc and track',
      {
        'z.mp3': song('abba', 'Vol 2', 2),
        'y.mp3': song('ABBA', 'Vol 2', 10),
        'x.mp3': song('Abba', 'Vol 2', 1, { disc: 2 }),
        'w.mp3': song('Abba', 'Vol 10', 1),
        'v.mp3': song('Zed', 'A', 1, { albumartist: ['Émile'] }),
        'u.mp3': song('Fred', 'B', 1),
      },
    ],
    [
      'folder and natural name, without tags',
      { 'z.mp3': song('Zed'), 'a/2.mp3': {}, 'a/10.mp3': {}, 'b/1.mp3': {} },
    ],
    [
      'track in a compilation with no album artist',
      {
        'c/z.mp3': song('Zed', 'Mix', 1),
        'c/y.mp3': song('Abe', 'Mix', 2),
        'c/x.mp3': song('Yan', 'Mix', 3),
        'm.mp3': song('Wim', 'Solo', 1),
      },
    ],
    [
      'artist, for equal titles in one folder',
      {
        'z.mp3': song('Abe', 'Hits', 1),
        'y.mp3': song('Abe', 'Hits', 2),
        'x.mp3': song('Mo', 'Solo', 1),
        'w.mp3': song('Zed', 'Hits', 1),
      },
    ],
    [
      'folder, for two copies of an album',
      {
        'a/1.flac': song('A', 'X', 1),
        'a/2.flac': song('A', 'X', 2),
        'b/1.mp3': song('A', 'X', 1),
        'b/2.mp3': song('A', 'X', 2),
      },
    ],
    [
      'track, for one album spread over folders',
      { 'b/1.mp3': song('A', 'X', 1), 'a/2.mp3': song('A', 'X', 2), 'b/3.mp3': song('A', 'X', 3) },
    ],
    [
      'disc folder, without disc tags',
      { 'CD1/1.mp3': song('Z', 'X', 1), 'CD1/2.mp3': song('Z', 'X', 2), 'CD2/1.mp3': song('Guest', 'X', 1) },
    ],
  ])('goes by %s', async (_, files) => {
    expect((await libraryOf(files)).names()).toEqual(Object.keys(files));
  });

  it('is the same in pages, paths and searches', async () => {
    const files = Array.from({ length: 60 }, (_, index) => [
      `${59 - index}.mp3`,
      song('A', 'X', index + 1, { title: index % 20 ? 'common' : 'rare' }),
    ]);
    const { library, at } = await libraryOf(Object.fromEntries(files));
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('', 'common', 'rare'),
        fc.nat(70),
        fc.nat(70),
        async (search, offset, limit) => {
          const expected = files
            .filter(([, { title }]) => title.startsWith(search))
            .map(([name]) => at(name));
          const { total, rows } = library.lists.tracks({ query: { search }, offset, limit });
          expect([total, rows.map(({ path }) => path)]).toEqual([
            expected.length,
            expected.slice(offset, offset + limit),
          ]);
          expect((await library.lists.playable({ query: { search } })).tracks).toEqual(
            expected.map((path) => ({ path })),
          );
        },
      ),
    );
  });
});

describe('search', () => {
  const FILES = {
    '1.mp3': { title: 'Jóga', artist: ['Björk', 'Guest'], album: 'Homogenic', comment: 'unseen' },
    '2.mp3': { title: "Don't Stop", artist: ['AC/DC'], albumartist: ['Røyksopp'] },
    '3.mp3': { title: '夜空ノムコウ', album: '사랑해요', artist: ['Ёлка'] },
    '4.mp3': { title: 'NOT "near" Straße', artist: ['!!!'] },
    'untagged_demo.flac': {},
  };

  it('finds what a person would type', async () => {
    const { names } = await libraryOf(FILES);
    const searches = {
      '1.mp3': ['joga', 'BJORK homo', 'homo bj', 'gue', 'Jo\u0301ga', 'björk - jóga', 'ＪＯＧＡ'],
      '2.mp3': ['ac/dc', 'acdc', 'ac dc', 'dont', 'don’t', 'royksopp'],
      '3.mp3': ['夜空', '空', 'ムコ', '랑해', 'елка'],
      '4.mp3': ['NOT', '"near', 'strasse', '!!!', 'NEAR( not'],
      'untagged_demo.flac': ['demo', 'untagged_demo.flac'],
    };
    for (const [name, texts] of Object.entries(searches)) {
      for (const text of texts) expect(names(text), text).toEqual([name]);
    }
    for (const text of ['unseen', 'oga', 'joga OR stop', 'words:joga', '空夜', '*', '%', 'mp3'])
      expect(names(text), text).toEqual([]);
    expect(names('  ')).toHaveLength(5);
  });

  it('finds any title by its own text, and takes no text as syntax', async () => {
    const text = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' }), fc.string({ unit: 'binary' }));
    const titles = await fc.sample(text, { numRuns: 300 });
    const { names } = await libraryOf(
      Object.fromEntries(titles.map((title, index) => [`${index}.mp3`, { title }])),
    );
    titles.forEach((title, index) => expect(names(title), title).toContain(`${index}.mp3`));
  });
});
