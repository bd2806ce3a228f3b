import { watch, type FSWatcher } from 'node:fs';
import { basename, dirname } from 'node:path';
import { foldName } from '../../../shared/file-names.ts';
import { codeOf, isThere, stat } from '../file-system.ts';

/** An editor's save is several events. */
const SETTLE_MS = 80;
const LOOK_AGAIN_MS = 2000;

/** Tells when one of some paths changes, appears or goes. It watches their folders, so a save by rename counts. */
export class PathWatcher {
  readonly #onChange: () => void;
  #paths = new Set<string>();
  #watchers: FSWatcher[] = [];
  #settling: NodeJS.Timeout | undefined;
  #polling: NodeJS.Timeout | undefined;

  constructor(onChange: () => void) {
    this.#onChange = onChange;
  }

  /** In place of the earlier paths. A new one that has changed since it was read, at `readAtMs`, is told of too. */
  watch(paths: readonly string[], readAtMs = Infinity): void {
    const names = new Map<string, Set<string>>();
    for (const path of paths) {
      // A folder that is deleted or unmounted reports its own name.
      const inFolder = names.get(dirname(path)) ?? new Set([foldName(basename(dirname(path)))]);
      names.set(dirname(path), inFolder.add(foldName(basename(path))));
    }
    const earlier = this.#watchers;
    const absent: string[] = [];
    this.#watchers = [...names].flatMap(([folder, wanted]) => {
      try {
        return watch(folder, { persistent: false }, (_, name) => {
          if (name === null || wanted.has(foldName(name))) this.#settle();
        }).on('error', () => this.#settle());
      } catch (error) {
        if (codeOf(error) === 'ENOENT') absent.push(folder);
        return [];
      }
    });
    for (const watcher of earlier) watcher.close();
    void this.#catchUp(
      paths.filter((path) => !this.#paths.has(path)),
      readAtMs,
    );
    this.#paths = new Set(paths);
    clearInterval(this.#polling);
    if (absent.length > 0)
      this.#polling = setInterval(() => void this.#lookFor(absent), LOOK_AGAIN_MS).unref();
  }

  close(): void {
    this.watch([]);
    clearTimeout(this.#settling);
  }

  async #catchUp(paths: string[], readAtMs: number): Promise<void> {
    const changedAtMs = (path: string): Promise<number> =>
      stat(path).then(
        ({ ctimeMs }) => ctimeMs,
        () => 0,
      );
    const times = await Promise.all(paths.map(changedAtMs));
    if (this.#paths.size > 0 && times.some((ms) => ms > readAtMs)) this.#settle();
  }

  /** Nothing announces a player that is plugged in again. */
  async #lookFor(folders: string[]): Promise<void> {
    if ((await Promise.all(folders.map(isThere))).includes(true)) this.#settle();
  }

  #settle(): void {
    clearTimeout(this.#settling);
    this.#settling = setTimeout(this.#onChange, SETTLE_MS);
  }
}
