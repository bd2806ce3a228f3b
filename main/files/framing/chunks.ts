import type { ByteFile, ByteRange } from '../byte-file.ts';

/** How a container frames its chunks. */
export interface ChunkStyle {
  headerBytes: number;
  /** Of the content alone. */
  sizeOf(header: Buffer): number;
  /** Chunks are padded to a multiple of this. */
  alignmentBytes: number;
}

/** AIFF and RIFX. */
export const IFF: ChunkStyle = { headerBytes: 8, sizeOf: (h) => h.readUInt32BE(4), alignmentBytes: 2 };
export const RIFF: ChunkStyle = { ...IFF, sizeOf: (h) => h.readUInt32LE(4) };
export const SMAF: ChunkStyle = { ...IFF, alignmentBytes: 1 };
export const DSDIFF: ChunkStyle = {
  headerBytes: 12,
  sizeOf: (h) => Number(h.readBigUInt64BE(4)),
  alignmentBytes: 2,
};
export const CAF: ChunkStyle = { ...DSDIFF, alignmentBytes: 1 };
/** A GUID, which starts with the name that RIFF uses, and a size that counts this header. */
export const WAVE64: ChunkStyle = {
  headerBytes: 24,
  sizeOf: (h) => Number(h.readBigUInt64LE(16)) - 24,
  alignmentBytes: 8,
};

/** Its range is that of its content as declared, so it may end before it starts or beyond the file. */
export interface Chunk extends ByteRange {
  /** The first four bytes of the id. */
  id: string;
}

/** Takes any bytes for a header. Undefined where the file ends within it. */
export function chunkAt(file: ByteFile, offset: number, style: ChunkStyle): Chunk | undefined {
  const header = file.bytes(offset, style.headerBytes);
  if (header.length < style.headerBytes) return undefined;
  const start = offset + style.headerBytes;
  return { id: header.toString('latin1', 0, 4), start, end: start + style.sizeOf(header) };
}

export const paddingBytesOf = ({ start, end }: Chunk, { alignmentBytes }: ChunkStyle): number =>
  (alignmentBytes - ((end - start) % alignmentBytes)) % alignmentBytes;

/** Where the next chunk starts. Some writers leave the padding out, and some do not fill it with zeros. */
export function offsetAfter(file: ByteFile, chunk: Chunk, style: ChunkStyle, limit: number): number {
  const padded = chunk.end + paddingBytesOf(chunk, style);
  if (padded === chunk.end || !file.bytes(chunk.end, 1)[0]) return padded;
  const next = chunkAt(file, padded, style);
  return next && /^[ -~]{4}$/.test(next.id) && next.end <= limit ? padded : chunk.end;
}

/** AIFF's sample rate: an 80-bit float of a biased exponent, then the digits. */
export const extendedFloatAt = (bytes: Buffer, at: number): number =>
  bytes.readUInt32BE(at + 2) * 2 ** (bytes.readUInt16BE(at) - 16383 - 31);
