// The albums and the names that a query's tracks have.
import type { AlbumList, NameList } from '../../../shared/database.ts';
import { wordMatcher } from '../store/search-words.ts';
import { filtered, mapped, sorted, UNKNOWN, type Slots } from './slots.ts';
import type { TrackLists } from './track-lists.ts';

/** Columns by the name's index in its `NameTable`. */
export interface NameCounts {
  /** The names that are listed. */
  indexes: Slots;
  trackCounts: Int32Array;
  albumCounts: Int32Array;
  /** Of its albums, the last by title. */
  albums: Int32Array;
}

/** Each album once, in the order in which the tracks first name it. */
function albumsNamedBy(tracks: Slots, { catalogue }: TrackLists): Slots {
  const { ofSlot, rowIds } = catalogue.albums;
  const [isSeen, albums] = [new Uint8Array(rowIds.length), new Int32Array(rowIds.length)];
  let count = 0;
  for (let at = 0; at < tracks.length; at++) {
    const album = ofSlot[tracks[at]!]!;
    if (!isSeen[album]) albums[count++] = album;
    isSeen[album] = 1;
  }
  return albums.subarray(0, count);
}

function marksOfMatches(words: readonly string[], search: string): Uint8Array {
  const [matches, marks] = [wordMatcher(search), new Uint8Array(words.length)];
  for (let at = 0; at < words.length; at++) marks[at] = Number(matches(words[at]!));
  return marks;
}

export function albumsOf(lists: TrackLists, { query, sort = 'title', matching }: AlbumList): Slots {
  return lists.recent.of(JSON.stringify(['albums', query, sort, matching]), () => {
    const { catalogue } = lists;
    const tracks = sort === 'tracks' ? lists.of(query) : lists.narrowed(catalogue.byAlbumTitle, query);
    let albums = albumsNamedBy(tracks, lists);
    if (matching) albums = filtered(albums, marksOfMatches(catalogue.albumWords, matching));
    if (sort === 'year') return sorted(albums, catalogue.albumColumn(`coalesce(year, ${UNKNOWN})`));
    if (sort !== 'artist') return albums;
    return sorted(
      albums,
      mapped(catalogue.albums.starts.subarray(0, -1), catalogue.nameRanks('albumArtist')),
    );
  });
}

export function namesOf(lists: TrackLists, { query, kind, matching }: NameList): NameCounts {
  const { catalogue } = lists;
  const { names, indexesOfCredit } = catalogue.names(kind);
  const all = lists.recent.of(JSON.stringify(['names', query, kind]), (): NameCounts => {
    const [tracks, credits, { ofSlot }] = [
      lists.narrowed(catalogue.byAlbumTitle, query),
      catalogue.credits(kind),
      catalogue.albums,
    ];
    const [trackCounts, albumCounts] = [new Int32Array(names.length), new Int32Array(names.length)];
    const albums = new Int32Array(names.length).fill(UNKNOWN);
    for (let at = 0; at < tracks.length; at++) {
      const album = ofSlot[tracks[at]!]!;
      for (const index of indexesOfCredit[credits[tracks[at]!]!]!) {
        trackCounts[index]!++;
        if (albums[index] !== album) albumCounts[index]!++;
        albums[index] = album;
      }
    }
    return {
      indexes: filtered(Int32Array.from(names.keys()), trackCounts),
      trackCounts,
      albumCounts,
      albums,
    };
  });
  if (!matching) return all;
  const words = names.map((name) => name.words);
  return { ...all, indexes: filtered(all.indexes, marksOfMatches(words, matching)) };
}
