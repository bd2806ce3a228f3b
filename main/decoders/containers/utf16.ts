/** Big-endian, unless a byte-order mark says otherwise. A leading mark is dropped. */
export function decodeUtf16(bytes: Buffer): string {
  const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
  if (units[0] !== 0xff || units[1] !== 0xfe) units.swap16();
  return units.toString('utf16le').replace(/^\ufeff/, '');
}
