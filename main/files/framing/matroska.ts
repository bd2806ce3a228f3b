import { bigEndian } from '../../../shared/bytes.ts';
import type { ByteFile, ByteRange } from '../byte-file.ts';

/** The ids that lead to the sections of a file. */
export const SECTION_IDS = {
  segment: 0x18538067,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  cluster: 0x1f43b675,
};

/** Its range is that of its content, as declared. */
export interface Element extends ByteRange {
  id: number;
}

/** The id and the size each say how long they are by their leading zeros. An unknown size reads as a huge one. */
export function elementAt(file: ByteFile, offset: number): Element | undefined {
  const header = file.bytes(offset, 12);
  const idBytes = Math.clz32(header[0] ?? 0) - 23;
  const sizeBytes = Math.clz32(header[idBytes] ?? 0) - 23;
  if (idBytes > 4 || sizeBytes > 8 || idBytes + sizeBytes > header.length) return undefined;
  const size = Buffer.from(header.subarray(idBytes, idBytes + sizeBytes));
  size[0]! &= 0xff >> sizeBytes;
  const start = offset + idBytes + sizeBytes;
  return { id: bigEndian(header.subarray(0, idBytes)), start, end: start + bigEndian(size) };
}
