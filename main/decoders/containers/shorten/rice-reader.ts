import type { ByteFile } from '../../../files/byte-file.ts';

const CHUNK_BYTES = 64 * 1024;
/** Four bytes hold at least this many bits from any bit of the first. */
const PEEK_BITS = 25;

/** Reads Shorten's variable-length numbers. Beyond the end of the file it gives small ones for ever. */
export class RiceReader {
  readonly #file: ByteFile;
  readonly #chunk = Buffer.allocUnsafeSlow(CHUNK_BYTES + 4);
  readonly #view = new DataView(this.#chunk.buffer);
  #chunkOffset = 0;
  #bit = 0;

  constructor(file: ByteFile, bitPosition: number) {
    this.#file = file;
    this.moveTo(bitPosition);
  }

  get bitPosition(): number {
    return 8 * this.#chunkOffset + this.#bit;
  }

  get hasOverrun(): boolean {
    return this.bitPosition > 8 * this.#file.sizeBytes;
  }

  moveTo(bitPosition: number): void {
    this.#chunkOffset = Math.floor(bitPosition / 8);
    this.#bit = bitPosition % 8;
    this.#chunk.fill(0xff, this.#file.readInto(this.#chunk, this.#chunkOffset));
  }

  /** The high part is a run of zeros that a one ends, and `lowBits` bits follow. */
  unsigned(lowBits: number): number {
    const word = this.#peek();
    const high = Math.clz32(word);
    const length = high + 1 + lowBits;
    if (length > PEEK_BITS) return this.#longUnsigned(lowBits);
    this.#bit += length;
    return (high << lowBits) | ((word >>> (32 - length)) & ((1 << lowBits) - 1));
  }

  /** The lowest bit is the sign. */
  signed(lowBits: number): number {
    const folded = this.unsigned(lowBits + 1);
    return (folded >>> 1) ^ -(folded & 1);
  }

  /** A number behind the size of its own low part. */
  sized(): number {
    return this.unsigned(Math.min(32, this.unsigned(2)));
  }

  #longUnsigned(lowBits: number): number {
    let value = 0;
    while (!this.#nextBit()) value++;
    for (let left = lowBits; left > 0; left--) value = value * 2 + this.#nextBit();
    return value;
  }

  #nextBit(): number {
    const bit = this.#peek() >>> 31;
    this.#bit++;
    return bit;
  }

  #peek(): number {
    if (this.#bit >= 8 * CHUNK_BYTES) this.moveTo(this.bitPosition);
    return this.#view.getInt32(this.#bit >> 3) << (this.#bit & 7);
  }
}
