import { once } from 'node:events';
import { statSync } from 'node:fs';
import { Worker } from 'node:worker_threads';
import Sqlite, { type Database } from 'better-sqlite3';
import { Emitter } from '../../../shared/emitter.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { errorAbout, problemFrom, type Problem } from '../../../shared/problem.ts';
import { entryPointUrl } from '../../entry-points.ts';
import { databasePathIn, isDamage, openDatabase } from '../store/database.ts';
import { MIGRATIONS } from '../store/migrations.ts';
import { Statements } from '../store/statements.ts';
import { backUp } from './back-up.ts';
import { backupFolderOf, backupsOf } from './backup-files.ts';
import type { BackupRequest } from './backup-thread.ts';
import { restore } from './restore.ts';

const LOCK_TIMEOUT_MS = 60_000;

export interface LibraryFileOptions {
  dataDir: string;
  /** A build of better-sqlite3's add-on to load in place of its own. */
  sqliteBindingPath?: string;
  /** Hears that the database was restored, could not be backed up, or is done without. */
  report?: (problem: Problem) => void;
  /** Where the database cannot be opened, an empty one that takes no folders stands in. */
  isOptional?: boolean;
}

/** The database on the disk: opens it, backs it up, and replaces it when it turns out to be damaged. */
export class LibraryFile {
  readonly path: string;
  /** Stays valid when the database is replaced. */
  readonly sql: Statements;
  /** Another database has taken this one's place. Work that was under way is void. */
  readonly replaced = new Emitter();
  /** Another process has written to the database. Only `poll` finds out. */
  readonly changedElsewhere = new Emitter();
  readonly #binding?: string;
  readonly #report: (problem: Problem) => void;
  #fault?: Problem;
  #inode?: bigint;
  #isDamaged = false;
  #dataVersion?: unknown;
  #backedUpChangeCount = 0;

  /** Throws a `FileError` when the database cannot be opened, or is from a newer version. */
  constructor({ dataDir, sqliteBindingPath, report = () => {}, isOptional }: LibraryFileOptions) {
    this.path = databasePathIn(dataDir);
    this.#binding = sqliteBindingPath;
    this.#report = report;
    let db: Database;
    try {
      db = this.#open();
    } catch (error) {
      if (!isOptional) throw errorAbout(this.path, error);
      db = this.#openStandIn(error);
    }
    this.sql = new Statements(db, (error) => this.noteError(error));
  }

  /** Why a stand-in is in use. */
  get fault(): Problem | undefined {
    return this.#fault;
  }

  /** Where the error shows damage, the database is replaced as soon as the caller's transaction is over. */
  noteError(error: unknown): void {
    if (!isDamage(error) || this.#isDamaged) return;
    this.#isDamaged = true;
    setImmediate(() => this.replaceIfDamaged());
  }

  /** For a caller that is in no transaction, and cannot wait. */
  replaceIfDamaged(): void {
    if (this.#isDamaged && this.sql.db.open) this.#replace();
  }

  /** Looks for what other processes have done: written to the database, or replaced it. */
  poll(): void {
    if (this.#fault) return;
    if (this.#inodeNow() !== this.#inode) this.#replace();
    const before = this.#dataVersion;
    this.#dataVersion = this.sql.column('PRAGMA data_version')[0];
    if (this.#dataVersion !== before) this.changedElsewhere.emit();
  }

  /** Blocks. A failure is reported, not thrown. */
  backUp(): void {
    try {
      if (!this.#isDamaged && !this.#fault) backUp(this.sql.db, this.#takeChanges(), this.#binding);
    } catch (error) {
      this.#noteBackupError(error);
    }
  }

  get hasUnsavedChanges(): boolean {
    return this.#changeCount() !== this.#backedUpChangeCount;
  }

  /** As `backUp`, in a thread. */
  async backUpInBackground(): Promise<void> {
    if (this.#fault) return;
    const workerData: BackupRequest = {
      path: this.path,
      hasChanged: this.#takeChanges(),
      nativeBinding: this.#binding,
    };
    await once(new Worker(entryPointUrl('backup-thread'), { workerData }), 'exit').catch((error: unknown) =>
      this.#noteBackupError(error),
    );
  }

  close(): void {
    this.replaceIfDamaged();
    this.sql.db.close();
  }

  #changeCount(): number {
    return this.sql.column<number>('SELECT total_changes()')[0] ?? 0;
  }

  #takeChanges(): boolean {
    const { hasUnsavedChanges } = this;
    this.#backedUpChangeCount = this.#changeCount();
    return hasUnsavedChanges;
  }

  #noteBackupError(error: unknown): void {
    if (isDamage(error)) return this.noteError(error);
    const path = backupFolderOf(this.path);
    this.#report({ path, cause: t('library.notBackedUp', { cause: problemFrom(path, error).cause }) });
  }

  /** Undefined for a file that is absent or empty, either of which SQLite would take for a new database. */
  #inodeNow(): bigint | undefined {
    const stats = statSync(this.path, { bigint: true, throwIfNoEntry: false });
    return stats?.size ? stats.ino : undefined;
  }

  #openUnlessDamaged(): Database | undefined {
    const inode = this.#inodeNow();
    if (inode === undefined ? backupsOf(this.path).length > 0 : this.#isDamaged && inode === this.#inode)
      return undefined;
    try {
      return openDatabase(this.path, MIGRATIONS, this.#binding);
    } catch (error) {
      if (!isDamage(error)) throw error;
      return undefined;
    }
  }

  #open(): Database {
    const db = this.#openUnlessDamaged() ?? this.#openRestored();
    this.#inode = this.#inodeNow();
    return db;
  }

  /** SQLite's lock serves, because the system lifts it from a process that dies. */
  #openRestored(): Database {
    const lock = new Sqlite(`${this.path}.lock`, { nativeBinding: this.#binding, timeout: LOCK_TIMEOUT_MS });
    try {
      lock.exec('BEGIN EXCLUSIVE');
      // Another process may have restored it while this one waited.
      const db = this.#openUnlessDamaged();
      if (db) return db;
      this.#report({ path: this.path, cause: restore(this.path, this.#binding) });
      return openDatabase(this.path, MIGRATIONS, this.#binding);
    } finally {
      lock.close();
    }
  }

  #openStandIn(error: unknown): Database {
    const { cause } = problemFrom(this.path, error);
    this.#fault = { path: this.path, cause: t('library.doneWithout', { cause }) };
    this.#report(this.#fault);
    return openDatabase(':memory:', MIGRATIONS, this.#binding);
  }

  #replace(): void {
    this.sql.db.close();
    try {
      this.sql.use(this.#open());
    } catch (error) {
      this.sql.use(this.#openStandIn(error));
    }
    this.#isDamaged = false;
    this.#backedUpChangeCount = 0;
    this.replaced.emit();
  }
}
