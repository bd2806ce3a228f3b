import { type Problem, problemFrom } from '../../shared/problem.ts';
import type { Library } from './library.ts';
import { ChangeBatcher } from './watch/change-batcher.ts';
import { RootWatch, type WatchOptions } from './watch/root-watch.ts';
import { watchTree } from './watch/tree-watch.ts';

const POLL_MS = 1000;
/** Roots are looked at in every so many polls. */
const POLLS_PER_ROOT_CHECK = 3;

export interface UpkeepOptions {
  library: Library;
  report: (problem: Problem) => void;
  subscribe?: WatchOptions['subscribe'];
}

/** Keeps an open library current and backed up: it follows the folders, and what other processes write. */
export class Upkeep {
  readonly #options: UpkeepOptions;
  readonly #batcher = new ChangeBatcher((paths) => this.#scan(paths));
  readonly #watches = new Map<string, RootWatch>();
  readonly #needsScan: boolean;
  #timer?: NodeJS.Timeout;
  #pollCount = 0;
  #backup?: Promise<void>;
  #isBackupDue = false;
  #isClosed = false;

  constructor(options: UpkeepOptions) {
    const { library } = (this.#options = options);
    // A folder that is added later is scanned by whoever adds it.
    this.#needsScan = library.status().folders.length > 0;
    library.scanner.isBeingWritten = this.#batcher.isBusy;
    library.file.replaced.listen(() => this.#scan());
  }

  /** Scans once the watches stand, so that no change falls between the two. A slow drive is not waited for. */
  async start(): Promise<void> {
    this.#timer = setInterval(() => this.#poll(), POLL_MS);
    const patience = new Promise((resolve) => setTimeout(resolve, POLL_MS).unref());
    await Promise.race([this.#checkRoots(), patience]);
    if (this.#needsScan) this.#scan();
  }

  /** Leaves the backups current. */
  async close(): Promise<void> {
    const { library } = this.#options;
    this.#isClosed = true;
    clearInterval(this.#timer);
    this.#batcher.close();
    const closings = [...this.#watches.values()].map((watch) => watch.close());
    await Promise.all([library.scanner.cancel(), this.#backup, ...closings]);
    if (library.file.hasUnsavedChanges) await library.file.backUpInBackground();
  }

  #poll(): void {
    const { library, report } = this.#options;
    try {
      library.file.poll();
      if (++this.#pollCount % POLLS_PER_ROOT_CHECK === 0) void this.#checkRoots();
      this.#backUpIfDue();
    } catch (error) {
      report(problemFrom(library.file.path, error));
    }
  }

  #checkRoots(): Promise<unknown> {
    const { library, report, subscribe = watchTree } = this.#options;
    const { folders } = library.status();
    for (const [root, watch] of this.#watches) {
      if (folders.includes(root)) continue;
      this.#watches.delete(root);
      void watch.close();
    }
    const options: WatchOptions = {
      subscribe,
      onProblem: report,
      onChange: (paths) => this.#batcher.add(paths),
    };
    for (const root of folders)
      if (!this.#watches.has(root)) this.#watches.set(root, new RootWatch(root, options));
    return Promise.all([...this.#watches.values()].map((watch) => watch.check()));
  }

  #backUpIfDue(): void {
    const { library } = this.#options;
    if (this.#backup || library.scanner.progress || !(this.#isBackupDue || library.file.hasUnsavedChanges))
      return;
    this.#isBackupDue = false;
    this.#backup = library.file.backUpInBackground().finally(() => (this.#backup = undefined));
  }

  #scan(changedPaths?: string[]): void {
    const { library, report } = this.#options;
    if (this.#isClosed) return;
    // A process that was killed may have left tracks that are in no backup.
    if (!changedPaths) this.#isBackupDue = true;
    library.scan(changedPaths).catch((error: unknown) => report(problemFrom(library.file.path, error)));
  }
}
