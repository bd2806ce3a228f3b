import type { Drive } from './drives.ts';

/** A: and B: are left out: asking for a floppy drive takes seconds. */
const ROOTS = [...'CDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter) => `${letter}:\\`);
const PATIENCE_MS = 200;
/** Each keeps one of Node's four file threads. */
const MAX_UNANSWERED = 2;

/** Finds the drives of Windows by asking for each letter. One that is mapped to a dead server takes a minute to answer. */
export class DriveLetters {
  readonly #isPresent: (root: string) => Promise<boolean>;
  readonly #present = new Set<string>();
  readonly #unanswered = new Set<string>();
  /** Letters that were at once said to be free. A new player gets one of these, so they are always asked. */
  readonly #free = new Set<string>();

  constructor(isPresent: (root: string) => Promise<boolean>) {
    this.#isPresent = isPresent;
  }

  /** A drive that has not answered, or could not be asked, is as it was last seen. */
  async list(): Promise<Drive[]> {
    for (const root of ROOTS) {
      if (this.#unanswered.has(root)) continue;
      if (!this.#free.delete(root) && this.#unanswered.size >= MAX_UNANSWERED) continue;
      await this.#ask(root);
      if (!this.#unanswered.has(root) && !this.#present.has(root)) this.#free.add(root);
    }
    return ROOTS.filter((root) => this.#present.has(root)).map((path) => ({
      name: path.slice(0, 2),
      path,
      ...(this.#unanswered.has(path) && { isRemote: true }),
    }));
  }

  #ask(root: string): Promise<void> {
    this.#unanswered.add(root);
    return new Promise((resolve) => {
      const overdue = setTimeout(resolve, PATIENCE_MS);
      void this.#isPresent(root).then((isPresent) => {
        clearTimeout(overdue);
        this.#unanswered.delete(root);
        if (isPresent) this.#present.add(root);
        else this.#present.delete(root);
        resolve();
      });
    });
  }
}
