import type { Stats } from 'node:fs';
import { homedir } from 'node:os';
import path, { type PlatformPath } from 'node:path';
import { type FolderItem, listItems, realpath, stat } from './file-system.ts';

export type EntryKind = 'file' | 'folder';

/** All that finding a path asks of a machine, so that another system's rules can be tested. Nothing rejects. */
export interface Disk {
  rules: PlatformPath;
  home: () => string;
  /** A link's kind is left open, since following it may be slow. Undefined where listing is not allowed. */
  list: (folder: string) => Promise<Map<string, EntryKind | undefined> | undefined>;
  /** Follows links. Undefined where nothing is there. */
  kindOf: (path: string) => Promise<EntryKind | undefined>;
  realPath: (path: string) => Promise<string>;
}

const kindFrom = (entry: FolderItem | Stats): EntryKind | undefined =>
  entry.isSymbolicLink() ? undefined : entry.isDirectory() ? 'folder' : 'file';

export const LOCAL_DISK: Disk = {
  rules: path,
  home: homedir,
  list: (folder) =>
    listItems(folder).then(
      (entries) => new Map(entries.map((entry) => [entry.name, kindFrom(entry)])),
      ({ code }: NodeJS.ErrnoException) => (code === 'EACCES' || code === 'EPERM' ? undefined : new Map()),
    ),
  kindOf: (target) => stat(target).then(kindFrom, () => undefined),
  realPath: (target) => realpath(target).catch(() => target),
};
