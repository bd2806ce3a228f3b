import type { Tags } from '../../../shared/audio-info.ts';
import type { LibraryTrack, Page } from '../../../shared/library.ts';
import type { Track, TrackPart } from '../../../shared/track.ts';
import { ALBUM_ORDER } from './album-order.ts';
import { matchExpression } from './search-words.ts';
import type { Statements } from './statements.ts';

const TRACK_COLUMNS = 'id, path, part, duration_seconds, tags, rating, play_count';
const MATCHING_IDS = 'SELECT rowid FROM track_words WHERE track_words MATCH @match';
/** Sorting a match costs about as much as walking past this many tracks in the album-order index. */
const SORT_COST = 12;

interface TrackRow {
  id: number;
  path: string;
  part: string | null;
  duration_seconds: number | null;
  tags: string;
  rating: number;
  play_count: number;
}

function playableFrom({ path, part }: Pick<TrackRow, 'path' | 'part'>): Track {
  return part === null ? { path } : { path, part: JSON.parse(part) as TrackPart };
}

function trackFrom(row: TrackRow): LibraryTrack {
  return {
    id: row.id,
    ...playableFrom(row),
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
      const { total, clauses, match } = this.#select(search);
      const values = { match, offset, limit: Math.max(0, limit) };
      const ids = this.#sql.column<number>(`SELECT id ${clauses} LIMIT @limit OFFSET @offset`, values);
      return { total, rows: [...this.#tracksWithIds(ids)] };
    })();
  }

  playable(search: string): Track[] {
    const { clauses, match } = this.#select(search);
    return this.#sql.all<TrackRow>(`SELECT path, part ${clauses}`, { match }).map(playableFrom);
  }

  /** Holds no statement open, so the library stays usable while the caller iterates. */
  all(search: string): Iterable<LibraryTrack> {
    const { clauses, match } = this.#select(search);
    return this.#tracksWithIds(this.#sql.column<number>(`SELECT id ${clauses}`, { match }));
  }

  at(path: string): LibraryTrack | undefined {
    const row = this.#sql.get<TrackRow>(
      `SELECT ${TRACK_COLUMNS} FROM tracks WHERE available AND image_id IS NULL AND path = ?`,
      path,
    );
    return row && trackFrom(row);
  }

  partCountOf(fileId: number): number {
    return this.#sql.column<number>(
      'SELECT count(*) FROM tracks WHERE image_id = ? AND +available',
      fileId,
    )[0]!;
  }

  *#tracksWithIds(ids: readonly number[]): Generator<LibraryTrack> {
    for (const id of ids) {
      const row = this.#sql.get<TrackRow>(`SELECT ${TRACK_COLUMNS} FROM tracks WHERE id = ?`, id);
      if (row) yield trackFrom(row);
    }
  }

  /** `clauses` follow the columns of a query for the tracks that match, and take `match`. */
  #select(search: string): { total: number; clauses: string; match: string | undefined } {
    const match = matchExpression(search);
    const { trackCount } = this.summary();
    let total = trackCount;
    let source = 'tracks INDEXED BY tracks_in_album_order WHERE available AND NOT is_image';
    if (match !== undefined) {
      [total = 0] = this.#sql.column<number>(`SELECT count(*) FROM (${MATCHING_IDS})`, { match });
      source =
        total * SORT_COST < trackCount
          ? `tracks NOT INDEXED WHERE id IN (${MATCHING_IDS})`
          : `${source} AND +id IN (${MATCHING_IDS})`;
    }
    return { total, clauses: `FROM ${source} ORDER BY ${ALBUM_ORDER}`, match };
  }
}
