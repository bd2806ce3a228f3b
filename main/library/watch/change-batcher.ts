/** A file that has been left alone for this long is taken to be whole. */
export const QUIET_MS = 1500;
/** A long copy shows what it has finished this often. */
export const MAX_WAIT_MS = 30_000;

/** Gathers changed paths until all is quiet, so that both ends of a move, and all of a copy, come as one batch. */
export class ChangeBatcher {
  readonly #deliver: (paths: string[]) => void;
  readonly #changedAtMs = new Map<string, number>();
  #firstAtMs?: number;
  #timer?: NodeJS.Timeout;

  constructor(deliver: (paths: string[]) => void) {
    this.#deliver = deliver;
  }

  add(paths: readonly string[]): void {
    if (paths.length === 0) return;
    for (const path of paths) this.#changedAtMs.set(path, performance.now());
    this.#firstAtMs ??= performance.now();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#release(Infinity), QUIET_MS);
    if (performance.now() - this.#firstAtMs >= MAX_WAIT_MS) this.#release(performance.now() - QUIET_MS);
  }

  /** Whether it may be half written. If so, it is in a batch to come. */
  readonly isBusy = (path: string): boolean => this.#changedAtMs.has(path);

  close(): void {
    clearTimeout(this.#timer);
  }

  #release(untilMs: number): void {
    const paths = [...this.#changedAtMs].filter(([, atMs]) => atMs <= untilMs).map(([path]) => path);
    for (const path of paths) this.#changedAtMs.delete(path);
    this.#firstAtMs = undefined;
    if (paths.length > 0) this.#deliver(paths);
  }
}
