import type { ByteRange } from '../byte-file.ts';
import type { Bytes } from './source.ts';

export const BOX_HEADER_BYTES = 8;
const WIDE_HEADER_BYTES = 16;

/** Its range is that of its content, cut to fit its parent. */
export interface Mp4Box extends ByteRange {
  type: string;
  /** The first field of its header: its size, 1 for a size of 64 bits, or 0 for the rest of its parent. */
  sizeField: number;
}

/** The boxes directly within `parent`, up to the first of an impossible size. */
export function* boxesIn(source: Bytes, parent: ByteRange): Generator<Mp4Box, void> {
  for (let offset = parent.start; offset + BOX_HEADER_BYTES <= parent.end;) {
    const header = source.bytes(offset, WIDE_HEADER_BYTES);
    if (header.length < BOX_HEADER_BYTES) return;
    const sizeField = header.readUInt32BE(0);
    const headerBytes = sizeField === 1 ? WIDE_HEADER_BYTES : BOX_HEADER_BYTES;
    if (header.length < headerBytes) return;
    const size = sizeField === 1 ? Number(header.readBigUInt64BE(8)) : sizeField || parent.end - offset;
    if (size < headerBytes) return;

    const type = header.toString('latin1', 4, 8);
    // ISO's `meta` starts with a version and flags; QuickTime's does not.
    const skippedBytes = type === 'meta' && header.length >= 12 && header.readUInt32BE(8) === 0 ? 4 : 0;
    const start = offset + headerBytes + skippedBytes;
    offset += size;
    yield { type, sizeField, start, end: Math.min(offset, parent.end) };
  }
}
