import { GLOBAL, ROW, VOICE } from './registers.ts';
import type { SoundRam } from './sound-ram.ts';

const BLOCK_BYTES = 9;
const HEADER = { end: 1, loop: 2 };
const MAX_SHIFT = 12;
const DIRECTORY = { entryBytes: 4, start: 0, loop: 2 };

/** The decoder works in groups of four samples, and is three groups ahead of the ear. */
const GROUP_SAMPLES = 4;
const WINDOW_SAMPLES = 12;
const RING_MASK = 15;

/** Follows one voice's compressed sample through RAM: blocks of a header and sixteen 4-bit differences. */
export class BrrStream {
  /** A ring of sixteen 15-bit samples. */
  readonly samples = new Int16Array(RING_MASK + 1);
  /** Where the oldest group of the window lies in the ring. */
  windowAt = 0;
  readonly #ram: Uint8Array;
  readonly #isDspPage: Uint8Array;
  readonly #registers: Uint8Array;
  readonly #voiceIndex: number;
  #blockAt = 0;
  #byteInBlock = 1;

  constructor(ram: SoundRam, registers: Uint8Array, voiceIndex: number) {
    this.#ram = ram.bytes;
    this.#isDspPage = ram.isDspPage;
    this.#registers = registers;
    this.#voiceIndex = voiceIndex;
  }

  /** A last block that does not loop silences the voice as soon as it is reached, so it is never heard. */
  get isAtEnd(): boolean {
    return (this.#ram[this.#blockAt]! & (HEADER.end | HEADER.loop)) === HEADER.end;
  }

  start(): void {
    this.#blockAt = this.#lookUp(DIRECTORY.start);
    this.#byteInBlock = 1;
  }

  decodeGroup(): void {
    const { samples } = this;
    const ram = this.#ram;
    const header = ram[this.#blockAt]!;
    this.#isDspPage[this.#blockAt >> 8] = 1;
    const shift = header >> 4;
    const filter = (header >> 2) & 3;
    const dataAt = this.#blockAt + this.#byteInBlock;
    let nibbles = (ram[dataAt & 0xffff]! << 24) | (ram[(dataAt + 1) & 0xffff]! << 16);
    const groupAt = (this.windowAt + WINDOW_SAMPLES) & RING_MASK;
    let old = samples[(groupAt - 1) & RING_MASK]!;
    let older = samples[(groupAt - 2) & RING_MASK]!;
    for (let index = 0; index < GROUP_SAMPLES; index++) {
      const difference = shift <= MAX_SHIFT ? ((nibbles >> 28) << shift) >> 1 : (nibbles >> 31) << 11;
      // The sum is clamped to 16 bits and then loses its top one, so a loud sample wraps round.
      const sample =
        (Math.max(-0x8000, Math.min(0x7fff, difference + predict(filter, old, older))) << 17) >> 17;
      samples[groupAt + index] = sample;
      older = old;
      old = sample;
      nibbles <<= 4;
    }
    this.windowAt = (this.windowAt + GROUP_SAMPLES) & RING_MASK;
    this.passGroup();
  }

  /** Moves on by a group without decoding it. */
  passGroup(): void {
    this.#byteInBlock += GROUP_SAMPLES / 2;
    if (this.#byteInBlock < BLOCK_BYTES) return;
    this.#byteInBlock = 1;
    if (this.#ram[this.#blockAt]! & HEADER.end) {
      this.#blockAt = this.#lookUp(DIRECTORY.loop);
      this.#registers[GLOBAL.ENDX]! |= 1 << this.#voiceIndex;
    } else {
      this.#blockAt = (this.#blockAt + BLOCK_BYTES) & 0xffff;
    }
  }

  #lookUp(field: number): number {
    const source = this.#registers[this.#voiceIndex * ROW + VOICE.SRCN]!;
    const at = ((this.#registers[GLOBAL.DIR]! << 8) + source * DIRECTORY.entryBytes + field) & 0xffff;
    this.#isDspPage[at >> 8] = 1;
    return this.#ram[at]! | (this.#ram[at + 1]! << 8);
  }
}

/** The four filters weigh the last two samples by 0, by 15/16, by 61/32 and -15/16, and by 115/64 and -13/16. */
function predict(filter: number, old: number, older: number): number {
  if (filter === 2) return ((old * 61) >> 5) + ((0 - older * 15) >> 4);
  if (filter === 3) return ((old * 115) >> 6) + ((0 - older * 13) >> 4);
  return filter === 1 ? (old * 15) >> 4 : 0;
}
