/** The letters that cost N bits are string N of `letters`. So are the pairs, written end to end, in which a space is a word's edge. */
export interface LetterCosts {
  letters: string[];
  pairs: string[];
}

const UNKNOWN_LETTER_BITS = 20;
const UNKNOWN_PAIR_BITS = 4;
const EDGE = 0x20;

const pairKey = (first: number, second: number): number => (first << 14) ^ second;

/** How surprising a word is in one language, in bits, judged by its pairs of letters. */
export class Spelling {
  readonly #letters = new Map<number, number>();
  readonly #pairs = new Map<number, number>();

  constructor({ letters, pairs }: LetterCosts) {
    letters.forEach((row, bits) => {
      for (let at = 0; at < row.length; at++) this.#letters.set(row.charCodeAt(at), bits);
    });
    pairs.forEach((row, bits) => {
      for (let at = 0; at < row.length; at += 2) {
        this.#pairs.set(pairKey(row.charCodeAt(at), row.charCodeAt(at + 1)), bits);
      }
    });
  }

  letterBits(letter: string): number {
    return this.#letters.get(letter.charCodeAt(0)) ?? UNKNOWN_LETTER_BITS;
  }

  /** Takes lower case. */
  wordBits(word: string): number {
    let bits = 0;
    let previous = EDGE;
    for (let at = 0; at <= word.length; at++) {
      const code = at < word.length ? word.charCodeAt(at) : EDGE;
      bits +=
        this.#pairs.get(pairKey(previous, code)) ??
        (this.#letters.get(code) ?? UNKNOWN_LETTER_BITS) + UNKNOWN_PAIR_BITS;
      previous = code;
    }
    return bits;
  }
}
