import { setImmediate as nextTurn } from 'node:timers/promises';
import type { PageRequest } from '../../../shared/api.ts';
import type {
  Album,
  AlbumDetails,
  AlbumList,
  AnyList,
  NameGroup,
  NameKind,
  NameList,
  QueryItem,
  SearchResults,
  TrackPlace,
  TrackQuery,
} from '../../../shared/database.ts';
import type { LibraryTrack, Page } from '../../../shared/library.ts';
import type { Track } from '../../../shared/track.ts';
import { Matcher } from '../smart/matcher.ts';
import type { Statements } from '../store/statements.ts';
import type { TrackQueries } from '../store/track-queries.ts';
import { albumInRow, placeOf } from './album-rows.ts';
import { Catalogue } from './catalogue.ts';
import { findPrefix } from './find.ts';
import { albumsOf, namesOf } from './groups.ts';
import { mapped, type Slots } from './slots.ts';
import { TrackLists } from './track-lists.ts';

/** Some milliseconds' worth. */
const TRACKS_PER_TURN = 2000;

const pageOf = (list: Slots, { offset, limit }: PageRequest): Slots =>
  list.subarray(offset, offset + Math.max(0, limit));

/** Answers the questions of `DatabaseCalls`. It reads nothing until it is first asked. */
export class Lists {
  readonly matcher: Matcher;
  readonly #sql: Statements;
  readonly #queries: TrackQueries;
  readonly #catchUp: () => void;
  #current: TrackLists | undefined;

  /** `catchUp` does whatever grouping has been put off. */
  constructor(sql: Statements, queries: TrackQueries, catchUp: () => void) {
    this.#sql = sql;
    this.#queries = queries;
    this.#catchUp = catchUp;
    this.matcher = new Matcher({
      db: () => sql.db,
      revision: () => queries.summary().revision,
      idsInAlbumOrder: () => this.trackIds({ query: {} }),
    });
  }

  tracks({ query, ...page }: PageRequest & { query: TrackQuery }): Page<LibraryTrack> {
    return this.#read((lists) => {
      const list = lists.of(query);
      const ids = mapped(pageOf(list, page), lists.catalogue.trackIds);
      return { total: list.length, rows: [...this.#queries.withIds(ids)] };
    });
  }

  albums(request: PageRequest & AlbumList): Page<Album> {
    return this.#read((lists) => {
      const list = albumsOf(lists, request);
      return {
        total: list.length,
        rows: Array.from(pageOf(list, request), (album) => this.#album(lists, album).album),
      };
    });
  }

  names(request: PageRequest & NameList): Page<NameGroup> {
    return this.#read((lists) => {
      const { indexes, trackCounts, albumCounts, albums } = namesOf(lists, request);
      const { names } = lists.catalogue.names(request.kind);
      const rows = Array.from(pageOf(indexes, request), (index) => ({
        name: names[index]!.name,
        trackCount: trackCounts[index]!,
        albumCount: albumCounts[index]!,
        coverPath: this.#album(lists, albums[index]!).album.coverPath,
      }));
      return { total: indexes.length, rows };
    });
  }

  album(id: string): AlbumDetails | undefined {
    return this.#read((lists) => {
      const number = lists.albumWithId(id);
      if (number === undefined) return undefined;
      const { album, discs } = this.#album(lists, number);
      const namesIn = (kind: NameKind): string[] => this.#namesAt(lists, kind, lists.of({ album: id }));
      return { ...album, discs, albumArtists: namesIn('albumArtist'), genres: namesIn('genre') };
    });
  }

  search(search: string, limit: number): SearchResults {
    const [page, none] = [
      { offset: 0, limit },
      { total: 0, rows: [] },
    ];
    if (search.trim() === '') return { artists: none, albums: none, tracks: none };
    return {
      artists: this.names({ ...page, query: {}, kind: 'artist', matching: search }),
      albums: this.albums({ ...page, query: {}, matching: search }),
      tracks: this.tracks({ ...page, query: { search } }),
    };
  }

  find(list: AnyList, prefix: string, from: number): number | undefined {
    return this.#read((lists) => findPrefix(lists, list, prefix, from));
  }

  /** A whole image is found as its first track. */
  locate(playable: Track): TrackPlace | undefined {
    const [track] = this.#queries.withIds(this.#queries.idsOf(playable).slice(0, 1));
    const place = track && this.#read(() => placeOf(this.#sql, track.id));
    return place && { track, ...place };
  }

  trackIds({ query, indexes }: QueryItem): number[] {
    return this.#read((lists) => {
      const list = lists.of(query);
      const slots = indexes?.flatMap((index) => list[index] ?? []) ?? list;
      return Array.from(mapped(slots, lists.catalogue.trackIds));
    });
  }

  /** The whole list, read as the caller iterates. */
  allTracks(query: TrackQuery): Iterable<LibraryTrack> {
    return this.#queries.withIds(this.trackIds({ query }));
  }

  /** For the queue. A long list is read over several turns of the event loop. */
  async playable(item: QueryItem): Promise<{ tracks: Track[]; firstIndex?: number }> {
    if (item.query.rules && !item.indexes) await this.matcher.update(item.query.rules);
    const ids = this.trackIds(item);
    const tracks: Track[] = [];
    for (let at = 0; at < ids.length; at += TRACKS_PER_TURN) {
      if (at > 0) await nextTurn();
      tracks.push(...this.#queries.playableWithIds(ids.slice(at, at + TRACKS_PER_TURN)));
    }
    const firstIndex = item.firstTrackId === undefined ? -1 : ids.indexOf(item.firstTrackId);
    return firstIndex < 0 ? { tracks } : { tracks, firstIndex };
  }

  /** For when the database has been replaced, and its revisions count from the start. */
  forget(): void {
    this.#current = undefined;
  }

  /** In one transaction, so that all of an answer is of one revision while another process writes. */
  #read<Result>(answer: (lists: TrackLists) => Result): Result {
    this.#catchUp();
    return this.#sql.db.transaction(() => {
      const { revision, listRevision } = this.#sql.get<{ revision: number; listRevision: number }>(
        'SELECT revision, list_revision AS listRevision FROM summary',
      )!;
      if (this.#current?.revision !== revision) {
        const known = this.#current?.catalogue;
        const catalogue =
          known?.listRevision === listRevision ? known : new Catalogue(this.#sql, listRevision, known);
        this.#current = new TrackLists(catalogue, revision, this.matcher);
      }
      return answer(this.#current);
    })();
  }

  #album({ catalogue }: TrackLists, number: number): { album: Album; discs: AlbumDetails['discs'] } {
    return albumInRow(this.#sql, catalogue.albums.rowIds[number]!);
  }

  #namesAt({ catalogue }: TrackLists, kind: NameKind, slots: Slots): string[] {
    const [table, creditIds] = [catalogue.names(kind), new Set(mapped(slots, catalogue.credits(kind)))];
    return [...new Set([...creditIds].flatMap((id) => table.namesOf(id)))];
  }
}
