import { copyFileSync, existsSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';
import type { Database } from 'better-sqlite3';
import { t } from '../../../shared/messages/catalogue.ts';
import { renameSync, rmSync } from '../../files/file-system.ts';
import { checkIsSound, isDamage, openDatabase } from '../store/database.ts';
import { MIGRATIONS } from '../store/migrations.ts';
import { backupsOf, putInPlace, retire } from './backup-files.ts';
import { applyHistory } from './history.ts';

/** A database's own file comes last: a log left without it would be played into its successor. */
const FILE_SUFFIXES = ['-shm', '-wal', ''];

function removeDatabase(path: string): void {
  for (const suffix of FILE_SUFFIXES) rmSync(path + suffix, { force: true });
}

/** A copy of the newest sound snapshot, at `draftPath`. */
function openSnapshot(path: string, draftPath: string, nativeBinding?: string): Database | undefined {
  for (const snapshot of backupsOf(path, 'snapshot')) {
    let db: Database | undefined;
    try {
      copyFileSync(snapshot.path, draftPath);
      db = openDatabase(draftPath, MIGRATIONS, nativeBinding);
      checkIsSound(db);
      if (db.prepare('SELECT 1 FROM sqlite_sequence').get()) return db;
    } catch (error) {
      if (!isDamage(error)) {
        db?.close();
        throw error;
      }
    }
    db?.close();
    removeDatabase(draftPath);
    retire(snapshot);
  }
  return undefined;
}

function applyNewestHistory(db: Database, path: string, hasSnapshot: boolean): void {
  for (const history of backupsOf(path, 'history')) {
    try {
      applyHistory(db, readFileSync(history.path, 'utf8'));
      // Without the tracks that it speaks of, its successors will be emptier.
      if (!hasSnapshot) retire(history);
      return;
    } catch {
      retire(history);
    }
  }
}

/** No id is given out twice, and whoever has a list cached drops it. */
function moveCountersOn(db: Database, newestId: number): void {
  db.exec(`INSERT INTO sqlite_sequence SELECT 'tracks', 0
    WHERE NOT EXISTS (SELECT 1 FROM sqlite_sequence WHERE name = 'tracks')`);
  db.prepare("UPDATE sqlite_sequence SET seq = max(seq, ?) WHERE name = 'tracks'").run(BigInt(newestId));
  db.prepare(
    'UPDATE summary SET revision = max(revision + 1, @now), list_revision = max(list_revision + 1, @now)',
  ).run({ now: Date.now() });
}

/**
 * Sets aside whatever is at `path`, and puts there the best that the backups hold. Returns the words that tell
 * the user. If it is cut short, the next opening starts it again. Only one process may be in it.
 */
export function restore(path: string, nativeBinding?: string): string {
  const draftPath = `${path}.restoring`;
  removeDatabase(draftPath);
  const newestId = Math.max(0, ...backupsOf(path).map((backup) => backup.newestId));
  const snapshot = openSnapshot(path, draftPath, nativeBinding);
  const db = snapshot ?? openDatabase(draftPath, MIGRATIONS, nativeBinding);
  try {
    applyNewestHistory(db, path, snapshot !== undefined);
    moveCountersOn(db, newestId);
  } finally {
    db.close();
  }

  const asidePath = `${path}.damaged-${Date.now()}`;
  const wasThere = existsSync(path);
  for (const suffix of FILE_SUFFIXES)
    if (existsSync(path + suffix)) renameSync(path + suffix, asidePath + suffix);
  putInPlace(draftPath, path);
  const outcome = t(snapshot ? 'library.restored' : 'library.notRestored');
  return wasThere
    ? t('library.setAside', { outcome, name: basename(asidePath) })
    : t('library.wasGone', { outcome });
}
