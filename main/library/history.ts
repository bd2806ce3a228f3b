import { setImmediate as nextTurn } from 'node:timers/promises';
import type { LibraryTrack, Page } from '../../shared/library.ts';
import { errorAbout } from '../../shared/problem.ts';
import { isQueryItem, type Item, type Track } from '../../shared/track.ts';
import type { Lists } from './lists/lists.ts';
import type { Statements } from './store/statements.ts';
import type { TrackQueries } from './store/track-queries.ts';

/** Some tens of milliseconds' worth. */
const TRACKS_PER_WRITE = 2000;
const LISTED = 'SELECT value FROM json_each(?)';
/** A cue track that an edit of its sheet took away is not offline: its file is still there. */
const OFFLINE = `FROM tracks AS track INDEXED BY offline_tracks WHERE NOT available AND NOT is_image
  AND (image_id IS NULL OR (SELECT is_image AND NOT available FROM tracks WHERE id = track.image_id))`;

export interface HistoryParts {
  sql: Statements;
  queries: TrackQueries;
  lists: Pick<Lists, 'trackIds'>;
  onChange: () => void;
}

/** The user's own data: ratings, plays, and the offline tracks that still have theirs. A failed write is a `FileError`. */
export class History {
  readonly #parts: HistoryParts;

  constructor(parts: HistoryParts) {
    this.#parts = parts;
  }

  /** Answers with how many tracks of the library the items stand for. */
  rate(items: readonly Item[], rating: number): Promise<number> {
    const { sql, queries, lists } = this.#parts;
    const ids = items.flatMap((item) =>
      isQueryItem(item)
        ? lists.trackIds(item)
        : queries.idsOf(typeof item === 'string' ? { path: item } : item),
    );
    const update = `UPDATE tracks SET rating = ? WHERE id IN (${LISTED})`;
    return this.#writeEach([...new Set(ids)], (list) => sql.run(update, rating, list).changes);
  }

  /** Does nothing for a track outside the library, or for a whole image, which is no one track. */
  countPlay(track: Track, atMs: number): void {
    const { sql, queries } = this.#parts;
    const ids = queries.idsOf(track);
    const update = 'UPDATE tracks SET play_count = play_count + 1, last_played_ms = ? WHERE id = ?';
    if (ids.length === 1) this.#write(() => sql.run(update, atMs, ids[0]).changes);
  }

  offline(offset: number, limit: number): Page<LibraryTrack> {
    const { sql, queries } = this.#parts;
    return sql.db.transaction(() => {
      const ids = sql.column<number>(`SELECT id ${OFFLINE} ORDER BY path LIMIT ? OFFSET ?`, limit, offset);
      return { total: sql.column<number>(`SELECT count(*) ${OFFLINE}`)[0]!, rows: [...queries.withIds(ids)] };
    })();
  }

  /** Deletes those of the tracks that are offline, and answers with how many. */
  forget(trackIds: readonly number[] | 'all'): Promise<number> {
    const { sql } = this.#parts;
    return this.#writeEach(
      trackIds === 'all' ? sql.column<number>(`SELECT id ${OFFLINE}`) : trackIds,
      (list) => {
        const imageIds = sql.column<number | null>(
          `DELETE FROM tracks WHERE id IN (${LISTED}) AND NOT +available AND NOT is_image RETURNING image_id`,
          list,
        );
        sql.run(
          `DELETE FROM tracks AS image WHERE id IN (${LISTED}) AND NOT +available AND is_image
           AND NOT EXISTS (SELECT 1 FROM tracks WHERE image_id = image.id)`,
          JSON.stringify(imageIds),
        );
        return imageIds.length;
      },
    );
  }

  /** `change` takes some of the ids as JSON, and counts the tracks that it changes. */
  async #writeEach(ids: readonly number[], change: (list: string) => number): Promise<number> {
    let count = 0;
    for (let at = 0; at < ids.length; at += TRACKS_PER_WRITE) {
      if (at > 0) await nextTurn();
      count += this.#write(() => change(JSON.stringify(ids.slice(at, at + TRACKS_PER_WRITE))));
    }
    return count;
  }

  /** On the disk when it returns. A scan's writes need not be, as the next scan makes them again. */
  #write(change: () => number): number {
    const { sql, onChange } = this.#parts;
    const usual = sql.db.pragma('synchronous', { simple: true }) as number;
    const transaction = sql.db.transaction(() => {
      sql.run('UPDATE summary SET revision = revision + 1');
      return change();
    });
    let count: number;
    try {
      sql.db.pragma('synchronous = FULL');
      count = transaction.immediate();
    } catch (error) {
      throw errorAbout(sql.db.name, error);
    } finally {
      sql.db.pragma(`synchronous = ${usual}`);
    }
    onChange();
    return count;
  }
}
