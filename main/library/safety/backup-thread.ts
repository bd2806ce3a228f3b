import { workerData } from 'node:worker_threads';
import Sqlite, { type Database } from 'better-sqlite3';
import { backUp } from './back-up.ts';

export interface BackupRequest {
  path: string;
  hasChanged: boolean;
  nativeBinding?: string;
}

const { path, hasChanged, nativeBinding } = workerData as BackupRequest;
let db: Database | undefined;
try {
  db = new Sqlite(path, { nativeBinding, readonly: true });
  backUp(db, hasChanged, nativeBinding);
} catch (error) {
  // SQLite's own class of error would lose its message on the way to the other thread.
  const { message, code } = error as NodeJS.ErrnoException;
  throw Object.assign(new Error(message), { code });
} finally {
  // Before the error is heard of: Windows cannot set a damaged database aside while it is open.
  db?.close();
}
