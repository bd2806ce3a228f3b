import { SLICE_MS } from '../slice.ts';

const SPACING_SECONDS = 2;
const STEPS_PER_CLOCK_CHECK = 64;

export interface Checkpoint {
  seconds: number;
  offset: number;
}

/**
 * The file offsets of a few times in a stream that has no index of its own, found by one pass
 * that runs a slice at a time, or as far as a seek needs. Ten hours take 300 KB.
 */
export class SeekIndex {
  readonly #step: () => boolean;
  readonly #seconds: number[] = [];
  readonly #offsets: number[] = [];
  #isComplete = false;

  /** `step` moves the pass over one frame or page, may call `offer`, and returns false at the end. */
  constructor(step: () => boolean) {
    this.#step = step;
  }

  get isComplete(): boolean {
    return this.#isComplete;
  }

  /** Keeps the place if it is far enough beyond the last. */
  offer(seconds: number, offset: number): void {
    if (seconds < this.#lastSeconds() + SPACING_SECONDS) return;
    this.#seconds.push(seconds);
    this.#offsets.push(offset);
  }

  /** Returns whether more remains, in all or for a seek to `untilSeconds`. */
  extendSome(untilSeconds: number = Infinity): boolean {
    const isFarEnough = (): boolean => this.#lastSeconds() > untilSeconds;
    const deadline = performance.now() + SLICE_MS;
    let steps = 0;
    this.extendUntil(
      () => isFarEnough() || (++steps % STEPS_PER_CLOCK_CHECK === 0 && performance.now() > deadline),
    );
    return !this.#isComplete && !isFarEnough();
  }

  extendUntil(isFarEnough: () => boolean): void {
    while (!this.#isComplete && !isFarEnough()) this.#isComplete = !this.#step();
  }

  /** The last checkpoint at or before the time. */
  find(seconds: number): Checkpoint | undefined {
    this.extendUntil(() => this.#lastSeconds() > seconds);
    const index = this.#seconds.findLastIndex((candidate) => candidate <= seconds);
    return index < 0 ? undefined : { seconds: this.#seconds[index]!, offset: this.#offsets[index]! };
  }

  #lastSeconds(): number {
    return this.#seconds.at(-1) ?? -Infinity;
  }
}
