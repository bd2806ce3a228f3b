import { basename, dirname, join, relative, sep } from 'node:path';
import type { AsyncSubscription, Event } from '@parcel/watcher';
import { isPlayable } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { type Problem, problemFrom } from '../../../shared/problem.ts';
import { codeOf, realpath, stat } from '../../files/file-system.ts';
import { isHiddenName } from '../../files/paths.ts';
import { isSheetName } from '../../tags/cuesheets/audio-names.ts';
import { isMarkerName } from '../scan/markers.ts';
import type { WatchTree } from './tree-watch.ts';

/** How Linux says that its limits on watches and on watchers are reached. */
const LIMIT_CODES = ['ENOSPC', 'EMFILE'];

export interface WatchOptions {
  subscribe: WatchTree;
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
  #subscription?: Promise<AsyncSubscription | undefined>;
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
    if (identity !== undefined && realRoot !== undefined) await this.#subscribe(realRoot);
    if (this.#isClosed) return;
    if (this.#hasLooked) this.#options.onChange([this.#root]);
    this.#hasLooked = true;
  }

  async #subscribe(realRoot: string): Promise<void> {
    if (this.#isClosed) return;
    const hear = (error: Error | null, events: Event[]): void => {
      if (error) this.#isStale = true;
      else if (!this.#isClosed) this.#hear(realRoot, events);
    };
    this.#subscription = this.#options.subscribe(realRoot, hear).catch(async (error: unknown) => {
      if ((await identityOf(realRoot)) !== undefined) this.#reportUnwatched(error);
      return undefined;
    });
    await this.#subscription;
  }

  #reportUnwatched(error: unknown): void {
    const isAtLimit = LIMIT_CODES.includes(codeOf(error));
    const cause = isAtLimit ? t('library.watchLimit') : problemFrom(this.#root, error).cause;
    this.#options.onProblem({ path: this.#root, cause: t('library.notWatched', { cause }) });
  }

  #hear(realRoot: string, events: readonly Event[]): void {
    // A folder made in the root's place may get the same inode.
    if (events.some(({ path, type }) => type === 'delete' && path === realRoot)) this.#isStale = true;
    const paths = events.flatMap(
      ({ path, type }) => changedPathOf(this.#root, relative(realRoot, path), type) ?? [],
    );
    if (paths.length > 0) this.#options.onChange(paths);
  }

  async #unsubscribe(): Promise<void> {
    const subscription = this.#subscription;
    this.#subscription = undefined;
    // It fails for a folder that is gone, whose watches have gone with it.
    await (await subscription)?.unsubscribe().catch(() => undefined);
  }
}
