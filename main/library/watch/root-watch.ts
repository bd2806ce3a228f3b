import { basename, dirname, join, relative, sep } from 'node:path';
import type { AsyncSubscription, Event, subscribe } from '@parcel/watcher';
import { isPlayable } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { type Problem, problemFrom } from '../../../shared/problem.ts';
import { listItems, realpath, stat } from '../../files/file-system.ts';
import { isHiddenName, isWithin } from '../../files/paths.ts';
import { isSheetName } from '../../tags/cuesheets/audio-names.ts';
import { isMarkerName } from '../scan/markers.ts';

/** How Linux says that its limits on watches and on watchers are reached. */
const LIMIT_REACHED = /No space left on device|Too many open files/;

/** Left to choose, the watcher would first try to start Watchman. */
const BACKEND =
  process.platform === 'darwin' ? 'fs-events' : process.platform === 'win32' ? 'windows' : 'inotify';

export interface WatchOptions {
  subscribe: typeof subscribe;
  onChange(paths: string[]): void;
  onProblem(problem: Problem): void;
}

/** Undefined where there is no folder. It changes when a drive is mounted there, or the folder is made anew. */
function identityOf(folder: string): Promise<string | undefined> {
  return stat(folder, { bigint: true }).then(
    (stats) => (stats.isDirectory() ? `${stats.dev} ${stats.ino}` : undefined),
    () => undefined,
  );
}

/** The path to scan for an event at `route` below the root, if any. */
function changedPathOf(root: string, route: string, type: Event['type']): string | undefined {
  const names = route.split(sep);
  if (names.some(isHiddenName)) return undefined;
  // A name that is not UTF-8 arrives garbled, so the folder around it has to do.
  const garbledAt = names.findIndex((name) => name.includes('\ufffd'));
  if (garbledAt >= 0) return join(root, ...names.slice(0, garbledAt));
  const path = join(root, route);
  if (isMarkerName(basename(path))) return dirname(path);
  // What comes or goes may be a folder, whatever its name.
  return type !== 'update' || isPlayable(path) || isSheetName(basename(path)) ? path : undefined;
}

/** Watches one of the library's folders, which may come and go. */
export class RootWatch {
  readonly #root: string;
  readonly #options: WatchOptions;
  #identity?: string;
  #hasLooked = false;
  #isStale = false;
  #isClosed = false;
  /** By real path: the root's, and those of folders that have appeared in it. */
  readonly #subscriptions = new Map<string, Promise<AsyncSubscription | undefined>>();
  #check?: Promise<void>;

  constructor(root: string, options: WatchOptions) {
    this.#root = root;
    this.#options = options;
  }

  /** Starts watching, or starts again if the folder is not the one it was. No watch reports that, so call it often. */
  check(): Promise<void> {
    return (this.#check ??= this.#look().finally(() => (this.#check = undefined)));
  }

  /** Does not wait for a check, which a dead drive can hold up for ever. */
  close(): Promise<void> {
    this.#isClosed = true;
    return this.#unsubscribe();
  }

  async #look(): Promise<void> {
    const identity = await identityOf(this.#root);
    if (this.#isClosed || (this.#hasLooked && identity === this.#identity && !this.#isStale)) return;
    this.#identity = identity;
    this.#isStale = false;
    await this.#unsubscribe();
    const realRoot = await realpath(this.#root).catch(() => undefined);
    if (identity !== undefined && realRoot !== undefined) await this.#subscribe(realRoot, realRoot);
    if (this.#isClosed) return;
    if (this.#hasLooked) this.#options.onChange([this.#root]);
    this.#hasLooked = true;
  }

  async #subscribe(realRoot: string, folder: string): Promise<void> {
    if (this.#isClosed || this.#subscriptions.has(folder)) return;
    const hear = (error: Error | null, events: Event[]): void => {
      if (error) this.#isStale = true;
      else if (!this.#isClosed) this.#hear(realRoot, events);
    };
    const subscription = this.#options
      .subscribe(folder, hear, { backend: BACKEND })
      .catch(async (error: unknown) => {
        if ((await identityOf(folder)) !== undefined) this.#reportUnwatched(problemFrom(folder, error));
        return undefined;
      });
    this.#subscriptions.set(folder, subscription);
    await subscription;
  }

  #reportUnwatched({ cause }: Problem): void {
    const reason = LIMIT_REACHED.test(cause) ? t('library.watchLimit') : cause;
    this.#options.onProblem({ path: this.#root, cause: t('library.notWatched', { cause: reason }) });
  }

  #hear(realRoot: string, events: readonly Event[]): void {
    const paths: string[] = [];
    for (const { path, type } of events) {
      const changed = changedPathOf(this.#root, relative(realRoot, path), type);
      if (changed === undefined) continue;
      paths.push(changed);
      if (isPlayable(path)) continue;
      // A folder made in the root's place may get the same inode.
      if (type === 'delete' && path === realRoot) this.#isStale = true;
      else if (type === 'delete') void this.#unsubscribe(path);
      else if (type === 'create' && BACKEND === 'inotify') void this.#watchInside(realRoot, path, changed);
    }
    this.#options.onChange(paths);
  }

  /** On Linux a folder that appears is watched, but not the folders that it already holds. */
  async #watchInside(realRoot: string, folder: string, changedPath: string): Promise<void> {
    const items = await listItems(folder).catch(() => []);
    if (!items.some((item) => item.isDirectory())) return;
    await this.#subscribe(realRoot, folder);
    if (!this.#isClosed) this.#options.onChange([changedPath]);
  }

  async #unsubscribe(within?: string): Promise<void> {
    const ended = [...this.#subscriptions].filter(
      ([folder]) => within === undefined || isWithin(within, folder),
    );
    for (const [folder] of ended) this.#subscriptions.delete(folder);
    // It fails for a folder that is gone, whose watches have gone with it.
    await Promise.allSettled(ended.map(async ([, subscription]) => (await subscription)?.unsubscribe()));
  }
}
