const PING_EVERY_MS = 1000;
/** Long enough for a sleeping disk to spin up. Counted in pings, so that system sleep is not taken for a hang. */
export const HUNG_AFTER_PINGS = 8;

/** Notices when a process stops answering. */
export class Watchdog {
  readonly #ping: () => void;
  readonly #onHung: () => void;
  #timer: NodeJS.Timeout | undefined;
  #unansweredPings = 0;

  constructor(ping: () => void, onHung: () => void) {
    this.#ping = ping;
    this.#onHung = onHung;
  }

  /** Watching costs wake-ups, so it should be on only while the process has work. */
  watch(isOn: boolean): void {
    if (isOn === (this.#timer !== undefined)) return;
    clearInterval(this.#timer);
    // What is left of a grace stands.
    this.#unansweredPings = Math.min(0, this.#unansweredPings);
    this.#timer = isOn ? setInterval(() => this.#tick(), PING_EVERY_MS) : undefined;
  }

  /** The process has shown that it lives. `graceSeconds` are added to its next silence alone. */
  feed(graceSeconds: number = 0): void {
    this.#unansweredPings = -Math.round((1000 * graceSeconds) / PING_EVERY_MS);
  }

  #tick(): void {
    if (this.#unansweredPings++ < HUNG_AFTER_PINGS) this.#ping();
    else this.#onHung();
  }
}
