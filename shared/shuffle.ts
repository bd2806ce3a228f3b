// Rockbox's shuffle. A bookmark holds only the seed, so both sides must draw the same order from it.

const STATE_WORDS = 624;
const MIDDLE_WORD = 397;

/** The Mersenne Twister MT19937, less its lowest bit, as Rockbox's `rand`. */
export function rockboxRandom(seed: number): () => number {
  const state = new Uint32Array(STATE_WORDS);
  state[0] = seed || 1;
  for (let at = 1; at < STATE_WORDS; at++)
    state[at] = Math.imul(1812433253, state[at - 1]! ^ (state[at - 1]! >>> 30)) + at;

  let at = 0;
  return () => {
    const following = (at + 1) % STATE_WORDS;
    const joined = (state[at]! & 0x8000_0000) | (state[following]! & 0x7fff_ffff);
    let word = state[(at + MIDDLE_WORD) % STATE_WORDS]! ^ (joined >>> 1) ^ (joined & 1 ? 0x9908_b0df : 0);
    state[at] = word;
    at = following;
    word ^= word >>> 11;
    word ^= (word << 7) & 0x9d2c_5680;
    word ^= (word << 15) & 0xefc6_0000;
    return (word ^ (word >>> 18)) >>> 1;
  };
}

/** A copy of the list in the order that a Rockbox player gives it with this seed. */
export function shuffledWith<Item>(items: readonly Item[], seed: number): Item[] {
  const random = rockboxRandom(seed);
  const result = [...items];
  for (let index = result.length - 1; index > 0; index--) {
    const other = random() % (index + 1);
    [result[index], result[other]] = [result[other]!, result[index]!];
  }
  return result;
}
