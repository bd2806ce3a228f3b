import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { sorted, UNKNOWN } from '../../../main/library/lists/slots.ts';
import { DEFAULT_SETTINGS } from '../../../shared/settings.ts';
import { selectItem } from '../../../main/playback/selection/select.ts';
import { ALL_ROWS, libraryOf, song } from './fake-music.ts';

const bowie = { year: 1977, genre: ['Rock', 'Ambient'], composer: ['Eno'] };
const FILES = {
  'b/1.mp3': song('The Beatles', 'Revolver', 1, {
    title: 'Taxman',
    year: 1966,
    genre: ['rock'],
    seconds: 150,
  }),
  'l/1.mp3': song('David Bowie', 'Low', 1, {
    ...bowie,
    title: 'Speed',
    seconds: 160,
    filing: { artistSort: ['Bowie, David'] },
  }),
  'l/2.mp3': song('David Bowie', 'Low', 1, {
    ...bowie,
    title: 'The Art',
    disc: 2,
    seconds: 380,
    hasCover: true,
  }),
  'm/1.mp3': song('10cc', 'The Mix', 1, { title: '9 Lives', year: 2001, genre: ['Pop'], seconds: 30 }),
  'm/2.mp3': {
    album: 'The Mix',
    track: 2,
    artist: ['Éno', 'david bowie'],
    title: '10 Years',
    genre: ['Rock'],
    seconds: 20,
  },
  'u/demo.mp3': { seconds: 5 },
};
const short = (names) => names.join(' ').replaceAll(/\.mp3|\//g, '');

async function browse() {
  const music = await libraryOf(FILES);
  const { lists } = music.library;
  return {
    ...music,
    lists,
    tracks: (query) => short(music.names(query)),
    groups: (kind, query = {}) =>
      lists
        .names({ ...ALL_ROWS, query, kind })
        .rows.map((row) => `${row.name} ${row.trackCount}/${row.albumCount}`),
    albums: (query, sort = undefined) => lists.albums({ ...ALL_ROWS, query, sort }).rows,
  };
}
const titles = (albums) => albums.map(({ title }) => title);

describe('browsing', () => {
  it('lists each name once, by its sort tag and without "The", with the nameless last', async () => {
    const { groups } = await browse();
    expect(groups('artist')).toEqual(['10cc 1/1', 'The Beatles 1/1', 'David Bowie 3/2', 'Éno 1/1', ' 1/1']);
    expect(groups('albumArtist')).toEqual([
      'The Beatles 1/1',
      'David Bowie 2/1',
      'Various Artists 2/1',
      ' 1/1',
    ]);
    expect(groups('genre')).toEqual(['Ambient 2/1', 'Pop 1/1', 'Rock 4/3', ' 1/1']);
    expect(groups('composer')).toEqual(['Eno 2/1', ' 4/3']);
    expect(groups('year')).toEqual(['1966 1/1', '1977 2/1', '2001 1/1', ' 2/2']);
  });

  it('narrows from genre to artist to album to tracks', async () => {
    const { groups, albums, tracks } = await browse();
    expect(groups('artist', { genre: 'ROCK' })).toEqual(['The Beatles 1/1', 'David Bowie 3/2', 'Éno 1/1']);
    const query = { genre: 'Rock', artist: 'David Bowie' };
    expect(titles(albums(query))).toEqual(['Low', 'The Mix']);
    expect(tracks({ ...query, album: albums(query)[1].id })).toBe('m2');
    expect([tracks({ artist: '' }), tracks({ artist: 'Nobody' }), tracks({ album: 'gone' })]).toEqual([
      'udemo',
      '',
      '',
    ]);
  });

  it('sorts tracks either way, with ties in album order, and albums too', async () => {
    const { tracks, albums } = await browse();
    const both = (by) => [false, true].map((descending) => tracks({ sort: { by, descending } }));
    expect(both('title')).toEqual(['m1 m2 l2 udemo l1 b1', 'b1 l1 udemo l2 m2 m1']);
    expect(both('artist')).toEqual(['m1 b1 l1 l2 m2 udemo', 'm2 l1 l2 b1 m1 udemo']);
    expect(both('album')).toEqual(['l1 l2 m1 m2 b1 udemo', 'udemo b1 m1 m2 l1 l2']);
    expect(both('year')).toEqual(['b1 l1 l2 m1 m2 udemo', 'm1 l1 l2 b1 m2 udemo']);
    expect(both('length')).toEqual(['udemo m2 m1 b1 l1 l2', 'l2 l1 b1 m1 m2 udemo']);
    expect(titles(albums({}, 'artist'))).toEqual(['Revolver', 'Low', 'The Mix', 'u']);
    expect(titles(albums({}, 'year'))).toEqual(['Revolver', 'Low', 'The Mix', 'u']);
    expect(titles(albums({ sort: { by: 'length' } }, 'tracks'))).toEqual(['u', 'The Mix', 'Revolver', 'Low']);
  });

  it('puts the newest first, and keeps an album that arrived together in track order', async () => {
    const { tracks, sql, put, library } = await browse();
    sql(`UPDATE tracks SET added_ms = iif(tags ->> 'album' = 'Low', 9e9, 1e9) + (tags ->> 'track' IS 2) + (tags ->> 'disc' IS 2);
         INSERT INTO stale_albums SELECT DISTINCT album_key FROM tracks`);
    put('u/new.mp3');
    await library.scan();
    expect(tracks({ view: 'recentlyAdded' })).toBe('unew l1 l2 b1 m1 m2 udemo');
  });

  it('describes an album, and finds where a track is filed', async () => {
    const { lists, albums, at } = await browse();
    const [low] = albums({});
    expect(lists.album(low.id)).toEqual({
      ...{ id: low.id, title: 'Low', artist: 'David Bowie', year: 1977, trackCount: 2, durationSeconds: 540 },
      ...{
        coverPath: at('l/2.mp3'),
        isFolder: false,
        albumArtists: ['David Bowie'],
        genres: ['Rock', 'Ambient'],
      },
      discs: [
        { number: 1, trackCount: 1, durationSeconds: 160 },
        { number: 2, trackCount: 1, durationSeconds: 380 },
      ],
    });
    expect(lists.locate({ path: at('m/2.mp3') })).toMatchObject({
      album: { title: 'The Mix' },
      indexInAlbum: 1,
      artists: ['Éno', 'david bowie'],
      albumArtists: ['Various Artists'],
    });
    expect(lists.locate({ path: at('u/demo.mp3') })).toMatchObject({
      album: { title: 'u' },
      indexInAlbum: 0,
      artists: [],
    });
    expect([lists.album('gone'), lists.locate({ path: at('no.mp3') })]).toEqual([undefined, undefined]);
  });

  it('jumps to typed text', async () => {
    const { lists } = await browse();
    const artists = { names: { query: {}, kind: 'artist' } };
    const find = (list, ...prefixes) => prefixes.map((prefix) => lists.find(list, prefix, 0));
    expect(find(artists, '1', 'b', 'bo', 'da', 'the b', 'e', 'x')).toEqual([0, 1, 2, 2, 1, 3, undefined]);
    expect([2, 3].map((from) => lists.find(artists, 'b', from))).toEqual([2, 1]);
    expect(find({ albums: { query: {} } }, 'm', 'R')).toEqual([1, 2]);
    expect(find({ albums: { query: {}, sort: 'artist' } }, 'v')).toEqual([2]);
    expect(find({ tracks: {} }, 'bo', 'v')).toEqual([1, 3]);
    expect(find({ tracks: { sort: { by: 'title' } } }, '1', 'a', 'de')).toEqual([1, 2, 3]);
    expect(find({ tracks: { sort: { by: 'year' } } }, '197', '2')).toEqual([1, 3]);
    expect(find({ tracks: { sort: { by: 'album' } } }, 'r')).toEqual([4]);
  });

  it('searches artists, albums and tracks by their own words', async () => {
    const { lists, tracks } = await browse();
    function search(text) {
      const { artists, albums, tracks: found } = lists.search(text, 1);
      return [artists.rows.map(({ name }) => name), titles(albums.rows), found.total];
    }
    expect(search('bow DAV')).toEqual([['David Bowie'], ['Low'], 3]);
    expect(search('eno')).toEqual([['Éno'], [], 1]);
    expect(search('low bowie')).toEqual([[], ['Low'], 2]);
    expect([search('owie'), search(' ')]).toEqual([
      [[], [], 0],
      [[], [], 0],
    ]);
    expect(tracks({ search: 'u demo' })).toBe('udemo');
  });

  it('plays a query from a track, in part, or shuffled', async () => {
    const { lists, at, idOf } = await browse();
    const context = { settings: DEFAULT_SETTINGS, tracksOfQuery: (item) => lists.playable(item) };
    const query = { artist: 'David Bowie' };
    const tracks = ['l/1.mp3', 'l/2.mp3', 'm/2.mp3'].map((name) => ({ path: at(name) }));
    expect(await selectItem({ query, firstTrackId: idOf('l/2.mp3') }, context)).toEqual({
      tracks,
      firstIndex: 1,
      problems: [],
    });
    expect((await selectItem({ query, indexes: [0, 2, 7] }, context)).tracks).toEqual([tracks[0], tracks[2]]);
    expect((await selectItem({ query, shuffle: true }, context)).settings).toEqual({ shuffle: true });
  });
});

it('sorts slots as a stable comparison sort does', async () => {
  const value = fc.oneof(fc.integer({ min: UNKNOWN, max: 4 }), fc.constantFrom(2 ** 20, 1.7e12, 1.7e12 + 1));
  await fc.assert(
    fc.property(fc.array(value), fc.boolean(), (column, isDescending) => {
      const keyOf = (slot) => (column[slot] === UNKNOWN ? 1e15 : column[slot] * (isDescending ? -1 : 1));
      const slots = [...column.keys()].reverse();
      expect([...sorted(Int32Array.from(slots), column, isDescending)]).toEqual(
        slots.toSorted((a, b) => keyOf(a) - keyOf(b)),
      );
    }),
  );
});

it('reaches every track through its names and its album, whatever text they hold', async () => {
  const awkward = fc.constantFrom(
    '\0',
    '\ud800',
    '\udc00',
    ' ',
    '\n',
    '"',
    ',',
    'İ',
    'ß',
    '(CD 1)',
    'the ',
    '0',
  );
  const text = fc.oneof(
    fc.string({ unit: awkward, minLength: 1, maxLength: 3 }),
    fc.string({ unit: 'binary', minLength: 1 }),
  );
  const names = fc.array(text, { minLength: 1, maxLength: 2 });
  const tags = await fc.sample(fc.record({ album: text, artist: names, albumartist: names, genre: names }), {
    numRuns: 200,
  });
  const music = await libraryOf(Object.fromEntries(tags.map((each, at) => [`${at % 7}/${at}.mp3`, each])));
  const { lists } = music.library;
  const reached = (queries) => new Set(queries.flatMap((query) => music.names(query))).size;
  expect(reached(lists.albums({ ...ALL_ROWS, query: {} }).rows.map(({ id }) => ({ album: id })))).toBe(200);
  for (const kind of ['artist', 'albumArtist', 'genre'])
    expect(
      reached(lists.names({ ...ALL_ROWS, query: {}, kind }).rows.map(({ name }) => ({ [kind]: name }))),
    ).toBe(200);
  await music.library.removeFolder(music.root);
  expect(lists.albums({ ...ALL_ROWS, query: {} }).total).toBe(0);
});
