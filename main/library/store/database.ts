import { dirname, join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { FileError, problemFrom } from '../../../shared/problem.ts';
import { makeFolderSync } from '../../files/file-system.ts';

/** How long to wait for another process's write. Writes are a few milliseconds each. */
const BUSY_TIMEOUT_MS = 15_000;
const WAL_RETRY_MS = 5;
/** A scan writes the same index pages again and again, and each checkpoint waits for the disk. */
const CHECKPOINT_PAGES = 4000;

export const databasePathIn = (dataDir: string): string => join(dataDir, 'library.db');

function versionOf(db: Database, newest: number): number {
  const version = db.pragma('user_version', { simple: true }) as number;
  if (version <= newest) return version;
  throw new FileError(db.name, 'A newer version of Spindle made this library. Update Spindle to use it');
}

/** SQLite does not apply its busy timeout here, and two processes may meet on a new database. */
function enterWalMode(db: Database): void {
  for (let waitedMs = 0; ; waitedMs += WAL_RETRY_MS) {
    try {
      db.pragma('journal_mode = WAL');
      return;
    } catch (error) {
      if ((error as { code?: string }).code !== 'SQLITE_BUSY' || waitedMs >= BUSY_TIMEOUT_MS) throw error;
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, WAL_RETRY_MS);
    }
  }
}

function migrate(db: Database, migrations: readonly string[]): void {
  const takeStep = db.transaction(() => {
    // Asked again under the lock, because another process may have taken the step meanwhile.
    const version = versionOf(db, migrations.length);
    const step = migrations[version];
    if (step === undefined) return;
    db.exec(step);
    db.pragma(`user_version = ${version + 1}`);
  });
  while (versionOf(db, migrations.length) < migrations.length) takeStep.immediate();
}

class DamageError extends FileError {}

/** Whether the error says that a database is damaged, as against locked, unreadable or on a full disk. */
export function isDamage(error: unknown): boolean {
  if (error instanceof DamageError) return true;
  const { code, message } = (error ?? {}) as { code?: unknown; message?: unknown };
  // A bad version byte in the header has no code of its own.
  return /^SQLITE_(CORRUPT|NOTADB)/.test(String(code)) || message === 'unsupported file format';
}

/** Reads every page, and throws what `isDamage` accepts. */
export function checkIsSound(db: Database): void {
  const verdict = String(db.pragma('quick_check(1)', { simple: true }));
  if (verdict !== 'ok') throw Object.assign(new Error(verdict), { code: 'SQLITE_CORRUPT' });
}

/** Opens or creates the database and brings its schema up to date. Every failure is a `FileError`. */
export function openDatabase(path: string, migrations: readonly string[], nativeBinding?: string): Database {
  let db: Database | undefined;
  try {
    makeFolderSync(dirname(path));
    db = new Sqlite(path, { nativeBinding, timeout: BUSY_TIMEOUT_MS });
    // Before anything is written, so that a newer database stays untouched.
    versionOf(db, migrations.length);
    enterWalMode(db);
    db.pragma('synchronous = NORMAL');
    db.pragma(`wal_autocheckpoint = ${CHECKPOINT_PAGES}`);
    // Reads the schema, so that damage there is found now.
    db.prepare('SELECT 1 FROM sqlite_schema');
    migrate(db, migrations);
    return db;
  } catch (error) {
    db?.close();
    throw new (isDamage(error) ? DamageError : FileError)(path, problemFrom(path, error).cause);
  }
}
