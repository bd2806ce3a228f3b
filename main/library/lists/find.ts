// Letter jumps.
import type { AnyList, NameKind, TrackQuery } from '../../../shared/database.ts';
import { fold } from '../../../shared/fold.ts';
import { sortKeyPrefixes } from '../grouping/keys.ts';
import type { Catalogue } from './catalogue.ts';
import { albumsOf, namesOf } from './groups.ts';
import type { Slots } from './slots.ts';
import { sortOf, type TrackLists } from './track-lists.ts';

type Test = (slot: number) => boolean;

/** Joins the rows whose `key` begins with any of the prefixes that are bound as JSON. */
const beginningWithAny = (table: string, key: string): string =>
  `json_each(?) AS prefix CROSS JOIN ${table} ON ${key} >= prefix.value AND ${key} < prefix.value || char(0x10ffff)`;

/** For names by their index. Where none is filed under the prefix, those that are written with it will do. */
function nameTest(catalogue: Catalogue, kind: NameKind, prefix: string): Test {
  const { names } = catalogue.names(kind);
  const [keys, folded] = [sortKeyPrefixes(prefix), fold(prefix)];
  const filed = names.map(({ sortKey }) => keys.some((key) => sortKey.startsWith(key)));
  const marks = filed.includes(true) ? filed : names.map(({ name }) => fold(name).startsWith(folded));
  return (index) => marks[index] === true;
}

function trackNameTest(catalogue: Catalogue, kind: NameKind, prefix: string): Test {
  const [test, ranks] = [nameTest(catalogue, kind, prefix), catalogue.nameRanks(kind)];
  return (slot) => test(ranks[slot]!);
}

function albumTitleTest(catalogue: Catalogue, prefix: string): Test {
  const query = `SELECT row_id AS value FROM ${beginningWithAny('albums', 'sort_key')}`;
  const rowIds = new Set(catalogue.numbers(query, JSON.stringify(sortKeyPrefixes(prefix))));
  const { albums } = catalogue;
  return (album) => rowIds.has(albums.rowIds[album]!);
}

function trackTest(catalogue: Catalogue, query: TrackQuery, prefix: string): Test {
  const isOneArtist = (query.album ?? query.albumArtist ?? query.artist) !== undefined;
  const by = sortOf(query)?.by ?? (isOneArtist || query.rules ? 'title' : 'albumArtist');
  if (by === 'albumArtist' || by === 'artist' || by === 'year') return trackNameTest(catalogue, by, prefix);
  if (by === 'album') {
    const [test, { ofSlot }] = [albumTitleTest(catalogue, prefix), catalogue.albums];
    return (slot) => test(ofSlot[slot]!);
  }
  const marks = catalogue.marks(
    `SELECT tracks.id AS value FROM ${beginningWithAny('tracks', 'title_key')} WHERE available AND NOT is_image`,
    JSON.stringify(sortKeyPrefixes(prefix)),
  );
  return (slot) => marks[slot] === 1;
}

function rowsAndTest(lists: TrackLists, list: AnyList, prefix: string): [Slots, Test] {
  const { catalogue } = lists;
  if ('tracks' in list) return [lists.of(list.tracks), trackTest(catalogue, list.tracks, prefix)];
  if ('names' in list)
    return [namesOf(lists, list.names).indexes, nameTest(catalogue, list.names.kind, prefix)];
  const albums = albumsOf(lists, list.albums);
  if (list.albums.sort !== 'artist') return [albums, albumTitleTest(catalogue, prefix)];
  const [test, { starts }] = [trackNameTest(catalogue, 'albumArtist', prefix), catalogue.albums];
  return [albums, (album) => test(starts[album]!)];
}

export function findPrefix(
  lists: TrackLists,
  list: AnyList,
  prefix: string,
  from: number,
): number | undefined {
  const [rows, test] = rowsAndTest(lists, list, prefix);
  for (let step = 0; step < rows.length; step++) {
    const index = (from + step) % rows.length;
    if (test(rows[index]!)) return index;
  }
  return undefined;
}
