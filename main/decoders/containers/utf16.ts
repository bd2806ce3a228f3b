import { decodeUtf16 } from '../../files/text/decode-text.ts';

/** Big-endian, unless a byte-order mark says otherwise. A leading mark is dropped. */
export function decodeMarkedUtf16(bytes: Buffer): string {
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  return decodeUtf16(bytes, !isLittleEndian).replace(/^\ufeff/, '');
}
