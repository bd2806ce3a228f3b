import type { Database } from 'better-sqlite3';
import { Statements } from '../store/statements.ts';
import { TrackStore } from '../store/track-store.ts';

const VERSION = 1;
const HAS_HISTORY = 'rating > 0 OR play_count > 0';

interface History {
  version: number;
  folders: string[];
  tracks: [id: number, rating: number, playCount: number, lastPlayedMs: number | null][];
}

/** As JSON. */
export function historyOf(db: Database): string {
  const query = `SELECT id, rating, play_count, last_played_ms FROM tracks WHERE ${HAS_HISTORY} ORDER BY +id`;
  const tracks = db.prepare(query).raw().all() as History['tracks'];
  const folders = new TrackStore(new Statements(db)).folders();
  return JSON.stringify({ version: VERSION, folders, tracks } satisfies History);
}

/** Lays a history over a snapshot's own. Throws, and changes nothing, where `json` is not one. */
export function applyHistory(db: Database, json: string): void {
  const { version, folders, tracks } = JSON.parse(json) as History;
  if (version !== VERSION) throw new Error('Not a history of this version');
  const sql = new Statements(db);
  const store = new TrackStore(sql);
  store.write(() => {
    for (const folder of folders) store.addFolder(folder);
    for (const folder of store.folders()) if (!folders.includes(folder)) store.removeFolder(folder);
    sql.run(`UPDATE tracks SET rating = 0, play_count = 0, last_played_ms = NULL WHERE ${HAS_HISTORY}`);
    for (const [id, ...values] of tracks)
      sql.run('UPDATE tracks SET rating = ?, play_count = ?, last_played_ms = ? WHERE id = ?', values, id);
  });
}
