import type { ByteRange } from '../byte-file.ts';
import type { Bytes } from './source.ts';

export const BLOCK_HEADER_BYTES = 4;
export const BLOCK_TYPES = { streamInfo: 0, comments: 4, cuesheet: 5, picture: 6 };

/** A metadata block. Its range is that of its content, as declared. */
interface FlacBlock extends ByteRange {
  type: number;
  isLast: boolean;
}

/** Throws a `RangeError` where the source ends within its header. */
export function flacBlockAt(source: Bytes, offset: number): FlacBlock {
  const word = source.bytes(offset, BLOCK_HEADER_BYTES).readUInt32BE(0);
  const start = offset + BLOCK_HEADER_BYTES;
  return { type: (word >>> 24) & 0x7f, isLast: word >>> 31 === 1, start, end: start + (word & 0xffffff) };
}

/** In Ogg's first packet, STREAMINFO's content starts here. */
export const OGG_STREAM_INFO_AT = 17;

export const flacRateHzIn = (streamInfo: Buffer): number => streamInfo.readUIntBE(10, 3) >> 4;
