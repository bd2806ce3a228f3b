import { fold as foldCaseAndAccents } from '../../shared/fold.ts';

const RESET_AFTER_MS = 900;

/** Only the letters and digits, in lower case and without accents. Space pauses, so it cannot be typed. */
export function fold(text: string): string {
  return foldCaseAndAccents(text).replace(/[^\p{L}\p{N}]/gu, '');
}

export function startsWithPrefix(labels: readonly string[], foldedPrefix: string): boolean {
  return labels.some((label) => fold(label).startsWith(foldedPrefix));
}

/** The first row at or after `from`, going round, with a label that starts with the prefix. */
export function findByPrefix(
  count: number,
  labelsAt: (index: number) => readonly string[],
  foldedPrefix: string,
  from: number,
): number | undefined {
  for (let step = 0; step < count; step++) {
    const index = (from + step) % count;
    if (startsWithPrefix(labelsAt(index), foldedPrefix)) return index;
  }
  return undefined;
}

export type RowFinder = (
  foldedPrefix: string,
  from: number,
) => number | undefined | Promise<number | undefined>;

/** Gathers letters typed in quick succession, and finds the row they mean. */
export class TypeAhead {
  #prefix = '';
  #typedAtMs = -Infinity;

  /** Undefined when nothing matches, or when another letter came before the answer. */
  async type(letter: string, atMs: number, cursor: number, find: RowFinder): Promise<number | undefined> {
    const typed = fold(letter);
    const before = atMs - this.#typedAtMs > RESET_AFTER_MS ? '' : this.#prefix;
    const prefix = (this.#prefix = before + typed);
    this.#typedAtMs = atMs;
    // One letter, again and again, steps through its rows; digits spell a number such as 11.
    const isStepping = before === '' || (/\D/.test(typed) && before.replaceAll(typed, '') === '');
    const index = await (isStepping ? find(typed, cursor + 1) : find(prefix, cursor));
    return prefix === this.#prefix ? index : undefined;
  }
}
