/** Collects bits, most significant first. */
export class BitWriter {
  bits = [];

  put(value, count) {
    for (let bit = count - 1; bit >= 0; bit--) this.bits.push(Math.floor(value / 2 ** bit) & 1);
    return this;
  }

  /** Filled up with zeros to a multiple of `unitBytes`. */
  bytes(unitBytes = 1) {
    const bytes = Buffer.alloc(Math.ceil(this.bits.length / 8 / unitBytes) * unitBytes);
    this.bits.forEach((bit, index) => (bytes[index >> 3] |= bit << (7 - (index & 7))));
    return bytes;
  }
}
