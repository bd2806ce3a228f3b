import type { Tags } from '../../../shared/audio-info.ts';
import type { LibraryTrack, Page } from '../../../shared/library.ts';
import { ALBUM_ORDER } from './album-order.ts';
import { matchExpression } from './search-words.ts';
import type { Statements } from './statements.ts';

const TRACK_COLUMNS = 'id, path, duration_seconds, tags, rating, play_count';
const MATCHING_IDS = 'SELECT rowid FROM track_words WHERE track_words MATCH @match';
/** Sorting a match costs about as much as walking past this many tracks in the album-order index. */
const SORT_COST = 12;
const NO_LIMIT = -1;

interface TrackRow {
  id: number;
  path: string;
  duration_seconds: number | null;
  tags: string;
  rating: number;
  play_count: number;
}

function trackFrom(row: TrackRow): LibraryTrack {
  return {
    id: row.id,
    path: row.path,
    ...(row.duration_seconds === null ? {} : { durationSeconds: row.duration_seconds }),
    tags: JSON.parse(row.tags) as Tags,
    rating: row.rating,
    playCount: row.play_count,
  };
}

/** Reads the available tracks. Lists are in album order. */
export class TrackQueries {
  readonly #sql: Statements;

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  summary(): { trackCount: number; revision: number } {
    return (
      this.#sql.get('SELECT track_count AS trackCount, revision FROM summary') ?? {
        trackCount: 0,
        revision: 0,
      }
    );
  }

  page(search: string, offset: number, limit: number): Page<LibraryTrack> {
    // In one transaction, so that the total fits the rows while another process writes.
    return this.#sql.db.transaction(() => {
      const { total, rows } = this.#select<number>('id', search, offset, Math.max(0, limit));
      return { total, rows: [...this.#tracksWithIds(rows)] };
    })();
  }

  paths(search: string): string[] {
    return this.#select<string>('path', search, 0, NO_LIMIT).rows;
  }

  /** Holds no statement open, so the library stays usable while the caller iterates. */
  all(search: string): Iterable<LibraryTrack> {
    return this.#tracksWithIds(this.#select<number>('id', search, 0, NO_LIMIT).rows);
  }

  at(path: string): LibraryTrack | undefined {
    const row = this.#sql.get<TrackRow>(
      `SELECT ${TRACK_COLUMNS} FROM tracks WHERE available AND path = ?`,
      path,
    );
    return row && trackFrom(row);
  }

  *#tracksWithIds(ids: readonly number[]): Generator<LibraryTrack> {
    for (const id of ids) {
      const row = this.#sql.get<TrackRow>(`SELECT ${TRACK_COLUMNS} FROM tracks WHERE id = ?`, id);
      if (row) yield trackFrom(row);
    }
  }

  #select<Value>(column: 'id' | 'path', search: string, offset: number, limit: number): Page<Value> {
    const match = matchExpression(search);
    const { trackCount } = this.summary();
    let total = trackCount;
    let source = 'tracks INDEXED BY tracks_in_album_order WHERE available';
    if (match !== undefined) {
      [total = 0] = this.#sql.column<number>(`SELECT count(*) FROM (${MATCHING_IDS})`, { match });
      source =
        total * SORT_COST < trackCount
          ? `tracks NOT INDEXED WHERE id IN (${MATCHING_IDS})`
          : `${source} AND +id IN (${MATCHING_IDS})`;
    }
    const query = `SELECT ${column} FROM ${source} ORDER BY ${ALBUM_ORDER} LIMIT @limit OFFSET @offset`;
    return { total, rows: this.#sql.column<Value>(query, { match, limit, offset }) };
  }
}
