import {
  NAME_KINDS,
  type SortField,
  type TrackQuery,
  type TrackSort,
  type TrackView,
} from '../../../shared/database.ts';
import type { Matcher } from '../smart/matcher.ts';
import { matchExpression } from '../store/search-words.ts';
import type { Catalogue } from './catalogue.ts';
import { Memo } from './memo.ts';
import { filtered, mapped, positionsIn, sorted, UNKNOWN, type Column, type Slots } from './slots.ts';

/** Enough for the lists on screen and those that Back leads to. The longest takes 4 bytes a track. */
const MAX_REMEMBERED_LISTS = 12;

const HISTORY_COLUMNS = { rating: 'rating', plays: 'play_count', lastPlayed: 'last_played_ms' } as const;
type HistoryField = keyof typeof HISTORY_COLUMNS;

/** What each view is sorted by, highest first, and which tracks it admits. */
const VIEWS: Record<TrackView, { by?: SortField; having?: HistoryField; lacking?: HistoryField }> = {
  recentlyAdded: { by: 'added' },
  recentlyPlayed: { by: 'lastPlayed', having: 'plays' },
  mostPlayed: { by: 'plays', having: 'plays' },
  neverPlayed: { lacking: 'plays' },
  topRated: { by: 'rating', having: 'rating' },
};

/** Undefined for album order. */
export function sortOf({ sort, view }: TrackQuery): TrackSort | undefined {
  const by = view && VIEWS[view].by;
  return sort ?? (by && { by, descending: true });
}

/** Turns queries into lists. It is true for one `revision`, which ratings and plays change too. */
export class TrackLists {
  readonly catalogue: Catalogue;
  readonly revision: number;
  /** Also for the lists of albums and names that are made from these. */
  readonly recent = new Memo(MAX_REMEMBERED_LISTS);
  readonly #history = new Memo();
  readonly #matcher: Matcher;

  constructor(catalogue: Catalogue, revision: number, matcher: Matcher) {
    this.#matcher = matcher;
    this.catalogue = catalogue;
    this.revision = revision;
  }

  of(query: TrackQuery): Slots {
    const compute = (): Slots => {
      const sort = sortOf(query);
      const list = this.narrowed(this.#start(query), query);
      return sort ? this.sorted(list, sort) : list;
    };
    // The matcher keeps its own lists, which change with the day too.
    return query.rules ? compute() : this.recent.of(JSON.stringify(query), compute);
  }

  /** The tracks of the list that the query admits. A new kind of query is one more step here. */
  narrowed(all: Slots, query: TrackQuery): Slots {
    const { catalogue } = this;
    let list = query.album === undefined ? all : this.#inAlbum(all, query.album);
    for (const kind of NAME_KINDS) {
      const name = query[kind];
      if (name !== undefined)
        list = filtered(list, catalogue.names(kind).creditsWith(name), catalogue.credits(kind));
    }
    const { having, lacking } = query.view ? VIEWS[query.view] : {};
    if (having) list = filtered(list, this.#historyOf(having));
    if (lacking)
      list = filtered(
        list,
        this.#historyOf(lacking).map((value) => Number(value === 0)),
      );
    const match = matchExpression(query.search ?? '');
    if (match === undefined) return list;
    return filtered(
      list,
      catalogue.marks('SELECT rowid AS value FROM track_words WHERE track_words MATCH ?', match),
    );
  }

  sorted(list: Slots, { by, descending }: TrackSort): Slots {
    return sorted(list, this.#valuesOf(by), descending);
  }

  /** The album's number in the catalogue. */
  albumWithId(id: string): number | undefined {
    const [rowId] = this.catalogue.numbers('SELECT row_id AS value FROM albums WHERE id = ?', id);
    return rowId === undefined ? undefined : this.catalogue.albumOfRowId[rowId];
  }

  /** One album stays in track order, though its tracks be filed under several artists. */
  #start({ album, rules }: TrackQuery): Slots {
    if (rules) return this.catalogue.slotsOf(this.#matcher.ids(rules));
    if (album === undefined) return this.catalogue.inAlbumOrder;
    const [start, end] = this.#slotsOfAlbum(album);
    return Int32Array.from({ length: end - start }, (_, at) => start + at);
  }

  #inAlbum(list: Slots, id: string): Slots {
    const [start, end] = this.#slotsOfAlbum(id);
    return list.filter((slot) => slot >= start && slot < end);
  }

  #slotsOfAlbum(id: string): [start: number, end: number] {
    const [album, { starts }] = [this.albumWithId(id), this.catalogue.albums];
    return album === undefined ? [0, 0] : [starts[album]!, starts[album + 1]!];
  }

  #valuesOf(field: SortField): Column {
    const { catalogue } = this;
    switch (field) {
      case 'title':
        return catalogue.titleRanks;
      case 'artist':
      case 'year':
        return catalogue.nameRanks(field);
      case 'album':
        return mapped(
          catalogue.albums.ofSlot,
          positionsIn(catalogue.albumsByTitle, catalogue.albumsByTitle.length),
        );
      case 'length':
        return catalogue.column('seconds');
      case 'added':
        return catalogue.column('added_ms');
      default:
        return this.#historyOf(field);
    }
  }

  /** 0 for a track that has none. */
  #historyOf(field: HistoryField): Float64Array {
    return this.#history.of(field, () => {
      const { catalogue } = this;
      const pairs = catalogue.numbers(
        `SELECT id || ',' || coalesce(${HISTORY_COLUMNS[field]}, 0) AS value FROM tracks INDEXED BY tracks_with_history
         WHERE rating > 0 OR play_count > 0`,
      );
      const [values, slotOf] = [new Float64Array(catalogue.trackIds.length), catalogue.slotOfTrackId];
      for (let at = 0; at < pairs.length; at += 2) {
        const slot = slotOf[pairs[at]!] ?? UNKNOWN;
        if (slot !== UNKNOWN) values[slot] = pairs[at + 1]!;
      }
      return values;
    });
  }
}
