// What a user asks of the Database, timed in the process that answers.
import { join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { Library } from '../../main/library/library.ts';
import { ALBUM_SORTS, NAME_KINDS, SORT_FIELDS, TRACK_VIEWS } from '../../shared/database.ts';

const PAGE_ROWS = 100;
/** Where in a list its pages lie. The first, which has to make the list, is the very last page. */
const DEPTHS = [1, 0, 0.1, 0.25, 0.4, 0.5, 0.6, 0.75, 0.9, 0.99];
const SEARCHED_TRACKS = 25;

/** A third of the tracks played and a tenth rated, so that no view is empty. */
function addHistory(dataDir) {
  const db = new Sqlite(join(dataDir, 'library.db'));
  db.exec(`UPDATE tracks SET play_count = 1 + id * 7919 % 40, last_played_ms = 1.6e12 + id * 7919 % 200003 * 1e5
           WHERE id % 3 = 0;
           UPDATE tracks SET rating = 1 + id * 31 % 97 % 10 WHERE id % 10 = 1`);
  db.close();
}

function timed(work) {
  const startedAtMs = performance.now();
  work();
  return performance.now() - startedAtMs;
}

/** Each is a label, and a function that gives a page from a library's lists. */
function everyList(scout) {
  const tracks = (query) => [
    `tracks ${JSON.stringify(query)}`,
    (lists, page) => lists.tracks({ ...page, query }),
  ];
  const albums = (list) => [
    `albums ${JSON.stringify(list)}`,
    (lists, page) => lists.albums({ ...page, ...list }),
  ];
  const names = (list) => [
    `names ${JSON.stringify(list)}`,
    (lists, page) => lists.names({ ...page, ...list }),
  ];
  const { tags, ...track } = scout.lists.tracks({ query: {}, offset: 999, limit: 1 }).rows[0];
  const [genre, artist] = [tags.genre[0], tags.artist[0]];
  return [
    tracks({}),
    ...SORT_FIELDS.flatMap((by) => [false, true].map((descending) => tracks({ sort: { by, descending } }))),
    ...TRACK_VIEWS.map((view) => tracks({ view })),
    ...ALBUM_SORTS.map((sort) => albums({ query: {}, sort })),
    ...NAME_KINDS.map((kind) => names({ query: {}, kind })),
    tracks({ genre }),
    tracks({ year: String(tags.year) }),
    names({ query: { genre }, kind: 'artist' }),
    albums({ query: { genre, artist } }),
    tracks({ genre, artist, album: scout.lists.locate(track).album.id }),
  ];
}

/** Every single letter, and every step of typing some tracks' artists and titles. */
function everySearch({ lists }, trackCount) {
  const typed = Array.from({ length: SEARCHED_TRACKS }, (_, at) => {
    const offset = Math.floor((at * trackCount) / SEARCHED_TRACKS);
    const { tags } = lists.tracks({ query: {}, offset, limit: 1 }).rows[0];
    const text = `${tags.artist[0].slice(0, 4)} ${tags.title.slice(0, 6)}`;
    return [...text].map((_, length) => text.slice(0, length + 1));
  });
  return [...new Set([...'abcdefghijklmnopqrstuvwxyz01мр夜空', ...typed.flat()])];
}

/** Milliseconds for each page and search, in a newly opened library. It writes history into `dataDir`. */
export async function timeQueries(dataDir) {
  addHistory(dataDir);
  const [scout, library] = [0, 1].map(() => new Library({ dataDir, reader: {} }));
  const { trackCount } = scout.status();
  const pages = everyList(scout).flatMap(([label, read]) => {
    const { total } = read(scout.lists, { offset: 0, limit: 0 });
    return DEPTHS.map((depth) => {
      const offset = Math.floor(depth * Math.max(0, total - PAGE_ROWS));
      return { label, ms: timed(() => read(library.lists, { offset, limit: PAGE_ROWS })) };
    });
  });
  const searches = everySearch(scout, trackCount).map((label) => ({
    label,
    ms: timed(() => library.lists.search(label, 20)),
  }));
  await Promise.all([scout.close(), library.close()]);
  return { pages, searches };
}
