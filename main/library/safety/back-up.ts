import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import Sqlite, { type Database } from 'better-sqlite3';
import { temporaryPathFor } from '../../files/atomic-write.ts';
import { makeFolderSync, rmSync } from '../../files/file-system.ts';
import { checkIsSound } from '../store/database.ts';
import { type Backup, backupFolderOf, backupPathFor, backupsOf, putInPlace, retire } from './backup-files.ts';
import { historyOf } from './history.ts';

const KEPT_COUNTS = { snapshot: 2, history: 5 };
const DAY_MS = 24 * 60 * 60 * 1000;
/** A draft this old was left by a process that was killed. */
const ABANDONED_MS = 10 * 60 * 1000;

function newestIdOf(db: Database): number {
  return Number(db.prepare("SELECT seq FROM sqlite_sequence WHERE name = 'tracks'").pluck().get() ?? 0);
}

function removeAbandonedDrafts(folder: string): void {
  for (const name of readdirSync(folder).filter((each) => each.includes('.tmp'))) {
    const modifiedMs = statSync(join(folder, name), { throwIfNoEntry: false })?.mtimeMs ?? Infinity;
    if (Date.now() - modifiedMs > ABANDONED_MS) rmSync(join(folder, name), { force: true });
  }
}

/** The oldest goes only once the new one is whole. */
function add(db: Database, kind: Backup['kind'], newestId: number, write: (draftPath: string) => void): void {
  // The order must hold though the clock be set back.
  const takenMs = Math.max(Date.now(), (backupsOf(db.name, kind)[0]?.takenMs ?? 0) + 1);
  const path = backupPathFor(db.name, { kind, takenMs, newestId });
  const draftPath = temporaryPathFor(path);
  makeFolderSync(backupFolderOf(db.name));
  removeAbandonedDrafts(backupFolderOf(db.name));
  try {
    write(draftPath);
    putInPlace(draftPath, path);
  } finally {
    rmSync(draftPath, { force: true });
  }
  for (const old of backupsOf(db.name, kind).slice(KEPT_COUNTS[kind])) rmSync(old.path, { force: true });
}

function writeSnapshot(db: Database, path: string, nativeBinding?: string): void {
  db.prepare('VACUUM INTO ?').run(path);
  const copy = new Sqlite(path, { nativeBinding, readonly: true });
  try {
    checkIsSound(copy);
  } finally {
    copy.close();
  }
}

/**
 * Brings the backups up to date. It blocks, and throws SQLite's error where the database is damaged. Old paths and
 * tags in a snapshot do no harm, since a scan mends them, so only new tracks call for another at once.
 */
export function backUp(db: Database, hasChanged: boolean, nativeBinding?: string): void {
  const backups = backupsOf(db.name);
  const newestId = newestIdOf(db);
  // Ids only ever grow, so these know of tracks that the database has lost.
  for (const backup of backups) if (backup.newestId > newestId) retire(backup);

  const [snapshot] = backupsOf(db.name, 'snapshot');
  const isOld = hasChanged && snapshot !== undefined && Date.now() - snapshot.takenMs > DAY_MS;
  const isSnapshotDue = newestId > (snapshot?.newestId ?? 0) || isOld;
  if (!hasChanged && !isSnapshotDue) return;

  const history = historyOf(db);
  const [last] = backupsOf(db.name, 'history');
  if (!last || readFileSync(last.path, 'utf8') !== history)
    add(db, 'history', newestId, (path) => writeFileSync(path, history));
  if (isSnapshotDue) add(db, 'snapshot', newestId, (path) => writeSnapshot(db, path, nativeBinding));
}
