/** `count` bits from bit `start` on, most significant first. Beyond the end there are zeros. */
export function bitsAt(bytes: Uint8Array, start: number, count: number): number {
  let value = 0;
  for (let bit = start; bit < start + count; bit++) {
    value = value * 2 + (((bytes[bit >> 3] ?? 0) >> (7 - (bit & 7))) & 1);
  }
  return value;
}

/** Each call takes the next `count` bits, as `bitsAt` reads them. */
export function bitReader(bytes: Uint8Array, startBit: number = 0): (count: number) => number {
  let endBit = startBit;
  return (count) => {
    endBit += count;
    return bitsAt(bytes, endBit - count, count);
  };
}

export const countSetBits = (mask: number): number => mask.toString(2).replaceAll('0', '').length;

/** The byte with its lowest bit first, as the decoder chip of an Archos player takes it. */
export function reverseBits(byte: number): number {
  const nibbles = ((byte & 0x0f) << 4) | (byte >> 4);
  const pairs = ((nibbles & 0x33) << 2) | ((nibbles & 0xcc) >> 2);
  return ((pairs & 0x55) << 1) | ((pairs & 0xaa) >> 1);
}
