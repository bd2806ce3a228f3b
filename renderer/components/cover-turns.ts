import { createContext } from 'svelte';

/** Main cannot be told that a request is no longer wanted, so it is given only a few at a time. */
const MAX_LOADING = 6;
/** A row that scrolls past within this time costs no picture, and a track that is starting goes first. */
const WAIT_MS = 90;
const MAX_REMEMBERED = 2000;

interface Turn {
  url: string;
  start: () => void;
}

/** Decides when each thumbnail is asked for. One whose row has gone before its turn costs nothing. */
export class CoverTurns {
  readonly #waiting = new Set<Turn>();
  readonly #loading = new Set<Turn>();
  /** Asked for before, and so cheap: these wait for nothing but their turn. */
  readonly #seen = new Set<string>();

  /** Returns the function to call when the picture has loaded, has failed or is no longer wanted. */
  take(url: string, start: () => void): () => void {
    const turn = { url, start };
    const join = (): void => {
      this.#waiting.add(turn);
      this.#advance();
    };
    const timer = setTimeout(join, this.#seen.has(url) ? 0 : WAIT_MS);
    return () => {
      clearTimeout(timer);
      this.#waiting.delete(turn);
      // The rest of a list that is going away leaves first.
      if (this.#loading.delete(turn)) queueMicrotask(() => this.#advance());
    };
  }

  #advance(): void {
    for (const turn of this.#waiting) {
      if (this.#loading.size >= MAX_LOADING) return;
      if (this.#seen.size >= MAX_REMEMBERED) this.#seen.clear();
      this.#seen.add(turn.url);
      this.#waiting.delete(turn);
      this.#loading.add(turn);
      turn.start();
    }
  }
}

export const [getCoverTurns, setCoverTurns] = createContext<CoverTurns>();
