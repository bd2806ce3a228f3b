export const viewOf = (bytes: Uint8Array): DataView =>
  new DataView(bytes.buffer, bytes.byteOffset, bytes.length);

/** One character for each byte, which is enough to find ASCII in any code page. For short fields, and shorter at the end. */
export const latin1At = (bytes: Uint8Array, offset: number, length: number): string =>
  String.fromCharCode(...bytes.subarray(offset, offset + length));

export const startsWith = (bytes: Uint8Array, magic: string): boolean =>
  latin1At(bytes, 0, magic.length) === magic;

/** What follows the terminator in a field of fixed length is left over from earlier text. */
export function untilNul<Bytes extends Uint8Array>(bytes: Bytes): Bytes {
  const end = bytes.indexOf(0);
  return end < 0 ? bytes : (bytes.subarray(0, end) as Bytes);
}

const isVisible = (byte: number): boolean => byte > 0x20;

/** Without the spaces and control codes at either end. */
export function trimmed(bytes: Uint8Array): Uint8Array {
  return bytes.subarray(Math.max(0, bytes.findIndex(isVisible)), bytes.findLastIndex(isVisible) + 1);
}

/** All the bytes as one unsigned number, exact up to 2^53. */
export const bigEndian = (bytes: Uint8Array): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

export const littleEndian = (bytes: Uint8Array): number =>
  bytes.reduceRight((value, byte) => value * 256 + byte, 0);

/** Seven bits to a byte, with the top bit set on all but the last. Beyond the end there are zeros. */
export function variableNumberAt(
  bytes: Uint8Array,
  start: number,
  mostBytes: number,
): { value: number; end: number } {
  let [value, end] = [0, start];
  do value = value * 128 + ((bytes[end] ?? 0) & 0x7f);
  while ((bytes[end++] ?? 0) & 0x80 && end < start + mostBytes);
  return { value, end };
}
