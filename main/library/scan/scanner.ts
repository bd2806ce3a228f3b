import type { ScanCounts, ScanProgress } from '../../../shared/library.ts';
import { Scan, type ScanOptions } from './scan.ts';

type CommonOptions = Omit<ScanOptions, 'changedPaths' | 'isBeingWritten'>;
/** Does what comes before and after each scan. */
type Around = (run: () => Promise<ScanCounts>) => Promise<ScanCounts>;

interface Request {
  counts: Promise<ScanCounts>;
  /** Absent for the whole library. */
  changedPaths?: string[];
}

/** Runs scans one after another. */
export class Scanner {
  /** Files for which this is true are left as they are, for a later scan. */
  isBeingWritten: (path: string) => boolean = () => false;
  readonly #options: CommonOptions;
  readonly #around: Around;
  readonly #onEnd: () => void;
  #running?: Scan;
  /** The scan that has been asked for and has not started. Every caller until then shares it. */
  #next?: Request;
  #allEnded: Promise<unknown> = Promise.resolve();

  constructor(options: CommonOptions, around: Around, onEnd: () => void) {
    this.#options = options;
    this.#around = around;
    this.#onEnd = onEnd;
  }

  /** Present while a scan runs. */
  get progress(): ScanProgress | undefined {
    return this.#running && { ...this.#running.progress };
  }

  scan(changedPaths?: readonly string[]): Promise<ScanCounts> {
    if (this.#next) {
      this.#next.changedPaths = changedPaths && this.#next.changedPaths?.concat(changedPaths);
      return this.#next.counts;
    }
    const counts: Promise<ScanCounts> = this.#allEnded.then(() =>
      this.#next?.counts === counts
        ? this.#run(this.#next)
        : { added: 0, updated: 0, moved: 0, missing: 0, failed: 0 },
    );
    this.#next = { counts, changedPaths: changedPaths?.slice() };
    this.#allEnded = counts.catch(() => undefined);
    return counts;
  }

  /** Resolves when they have ended. */
  cancel(): Promise<unknown> {
    this.#next = undefined;
    this.#running?.cancel();
    return this.#allEnded;
  }

  async #run({ changedPaths }: Request): Promise<ScanCounts> {
    this.#next = undefined;
    const scan = new Scan({ ...this.#options, changedPaths, isBeingWritten: this.isBeingWritten });
    this.#running = scan;
    try {
      return await this.#around(() => scan.run());
    } finally {
      this.#running = undefined;
      this.#onEnd();
    }
  }
}
