import Sqlite, { type Database } from 'better-sqlite3';
import { databasePathIn } from './store/database.ts';
import { Statements } from './store/statements.ts';
import { TrackStore } from './store/track-store.ts';

/** For a command that must neither make, migrate nor restore a library. One that cannot be read has no folders. */
export function peekAtFolders(dataDir: string, nativeBinding?: string): string[] {
  let db: Database | undefined;
  try {
    db = new Sqlite(databasePathIn(dataDir), { nativeBinding, readonly: true });
    return new TrackStore(new Statements(db)).folders();
  } catch {
    return [];
  } finally {
    db?.close();
  }
}
