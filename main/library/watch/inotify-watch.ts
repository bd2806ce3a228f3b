import { watch, type FSWatcher } from 'node:fs';
import { lstat } from 'node:fs/promises';
import { basename, join } from 'node:path';
import type { Event } from '@parcel/watcher';
import { bytesOfPath, codeOf, listItems, pathFromBytes } from '../../files/file-system.ts';
import { isHiddenName } from '../../files/paths.ts';
import type { HearChanges, WatchTree } from './tree-watch.ts';

/** A folder that has gone meanwhile, or is closed to the user, is not worth failing for. */
const HARMLESS_CODES = ['ENOENT', 'ENOTDIR', 'EACCES'];

interface WatchedFolder {
  /** Absent once closed. */
  watcher?: FSWatcher;
  subfolders?: Map<string, WatchedFolder>;
}

function close(folder: WatchedFolder | undefined): void {
  if (!folder) return;
  folder.watcher?.close();
  folder.watcher = undefined;
  folder.subfolders?.forEach(close);
}

/** inotify watches one folder at a time, so this keeps a watch on each folder of a tree, and nothing for its files. */
class InotifyTree {
  readonly #root: string;
  readonly #hear: HearChanges;
  #top: WatchedFolder | undefined;
  /** Changes to the set of watches, one after another. */
  #work: Promise<unknown> = Promise.resolve();
  readonly #fail = (error: Error): void => this.#hear(error, []);

  constructor(root: string, hear: HearChanges) {
    this.#root = root;
    this.#hear = hear;
  }

  open(): Promise<void> {
    this.#top = this.#watch(this.#root);
    const opened = this.#watchSubfolders(this.#top, this.#root);
    this.#work = opened.catch(() => undefined);
    return opened;
  }

  close(): void {
    close(this.#top);
  }

  #watch(path: string): WatchedFolder {
    const watcher = watch(bytesOfPath(path), { encoding: 'buffer', persistent: false }, (type, bytes) => {
      if (!bytes) return;
      const name = pathFromBytes(bytes);
      if (type === 'change') return this.#hear(null, [{ path: join(path, name), type: 'update' }]);
      this.#work = this.#work
        .then(() => this.#follow(folder, path, name))
        .then((event) => this.#hear(null, [event]), this.#fail);
    });
    const folder: WatchedFolder = { watcher: watcher.on('error', this.#fail) };
    return folder;
  }

  async #watchSubfolders(folder: WatchedFolder, path: string): Promise<void> {
    const names = (await listItems(path).catch(() => [])).flatMap((item) =>
      item.isDirectory() ? item.name : [],
    );
    for (const name of names) await this.#watchSubfolder(folder, path, name);
  }

  async #watchSubfolder(parent: WatchedFolder, parentPath: string, name: string): Promise<void> {
    if (!parent.watcher || isHiddenName(name)) return;
    const path = join(parentPath, name);
    try {
      const folder = this.#watch(path);
      (parent.subfolders ??= new Map()).set(name, folder);
      await this.#watchSubfolders(folder, path);
    } catch (error) {
      if (!HARMLESS_CODES.includes(codeOf(error))) throw error;
    }
  }

  /** A name has come or gone. A folder is watched before it is announced, so nothing put into it is missed. */
  async #follow(folder: WatchedFolder, folderPath: string, name: string): Promise<Event> {
    const path = join(folderPath, name);
    close(folder.subfolders?.get(name));
    folder.subfolders?.delete(name);
    const stats = await lstat(bytesOfPath(path)).catch(() => undefined);
    if (stats?.isDirectory()) await this.#watchSubfolder(folder, folderPath, name);
    if (stats) return { path, type: 'create' };
    // What happens to a watched folder itself is reported as if to a child of the same name.
    return {
      path: folder === this.#top && name === basename(folderPath) ? folderPath : path,
      type: 'delete',
    };
  }
}

export const watchWithInotify: WatchTree = async (root, hear) => {
  const tree = new InotifyTree(root, hear);
  try {
    await tree.open();
  } catch (error) {
    tree.close();
    throw error;
  }
  return { unsubscribe: () => Promise.resolve(tree.close()) };
};
