// The backup folder. A snapshot is a whole database, and is taken seldom. A history is only what the user has
// done, and so is small enough to be saved after every change.
import { closeSync, existsSync, fsyncSync, openSync, readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { renameSync } from '../../files/file-system.ts';

const BACKUP_NAME = /^(snapshot|history)-(\d+)-(\d+)\.(?:db|json)$/;

export interface Backup {
  path: string;
  kind: 'snapshot' | 'history';
  takenMs: number;
  /** The highest id that the library had ever given out. */
  newestId: number;
}

export const backupFolderOf = (databasePath: string): string => join(dirname(databasePath), 'backups');

export function backupPathFor(
  databasePath: string,
  { kind, takenMs, newestId }: Omit<Backup, 'path'>,
): string {
  return join(
    backupFolderOf(databasePath),
    `${kind}-${takenMs}-${newestId}.${kind === 'history' ? 'json' : 'db'}`,
  );
}

/** Newest first. */
export function backupsOf(databasePath: string, wanted?: Backup['kind']): Backup[] {
  const folder = backupFolderOf(databasePath);
  return (existsSync(folder) ? readdirSync(folder) : [])
    .flatMap((name): Backup[] => {
      const [, kind, takenMs, newestId] = BACKUP_NAME.exec(name) ?? [];
      if (kind !== 'snapshot' && kind !== 'history') return [];
      return [{ path: join(folder, name), kind, takenMs: Number(takenMs), newestId: Number(newestId) }];
    })
    .filter(({ kind }) => kind === (wanted ?? kind))
    .sort((a, b) => b.takenMs - a.takenMs);
}

/** Takes it out of the rotation, and leaves it for the user. */
export function retire({ path }: Backup): void {
  renameSync(path, `${path}.kept`);
}

/** Renames a finished file once it is on the disk. */
export function putInPlace(draftPath: string, path: string): void {
  const descriptor = openSync(draftPath, 'r+');
  try {
    fsyncSync(descriptor);
  } finally {
    closeSync(descriptor);
  }
  renameSync(draftPath, path);
}
