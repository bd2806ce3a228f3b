import { createSubscriber } from 'svelte/reactivity';

const FINE_TICK_MS = 100;
/** The next second is left for main to announce, so that a clock never has to go back. */
const MAX_FRACTION = 0.999;

/** The place in the track. Main tells of it once a second, and in between it is reckoned from the time. */
export class PositionClock {
  #told: { seconds: number; atMs: number; speed: number };
  readonly #isRunning: boolean;
  readonly #tick = createSubscriber((update) => {
    const timer = setInterval(() => document.hidden || update(), FINE_TICK_MS);
    return () => clearInterval(timer);
  });

  constructor(seconds: number) {
    this.#told = $state.raw({ seconds, atMs: 0, speed: 0 });
    this.#isRunning = $derived(this.#told.speed > 0);
  }

  /** Exact whenever it is read, but what depends on it is run again only once a second. */
  get seconds(): number {
    const { seconds, atMs, speed } = this.#told;
    const reckoned = seconds + (speed * (performance.now() - atMs)) / 1000;
    return Math.max(seconds, Math.min(reckoned, Math.floor(seconds) + MAX_FRACTION));
  }

  /** The same, for what moves within a second: that is run again several times in each. */
  get fineSeconds(): number {
    if (this.#isRunning) this.#tick();
    return this.seconds;
  }

  /** `speed` is 0 while the sound stands, or has yet to start. */
  set(seconds: number, speed: number = 0): void {
    this.#told = { seconds, atMs: performance.now(), speed };
  }
}
