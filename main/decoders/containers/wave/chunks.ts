import type { ByteFile } from '../../../files/byte-file.ts';

const ID_BYTES = 4;
const MOST_CHUNKS = 4096;
/** Room for a tag with a large cover. */
const LONGEST_TRAILER_BYTES = 4 * 1024 * 1024;
const TRAILING_IDS = [
  'LIST',
  'list',
  'id3 ',
  'ID3 ',
  'cue ',
  'smpl',
  'bext',
  'iXML',
  'MARK',
  'ANNO',
  'NAME',
  'info',
];
const ID3V1_BYTES = 128;

/** How a container frames its chunks. */
export interface ChunkLayout {
  /** The id and the size. The size comes last. */
  headerBytes: number;
  sizeBytes: 4 | 8;
  isLittleEndian: boolean;
  /** Chunks are padded to a multiple of this. */
  alignBytes: number;
  sizeCountsHeader?: boolean;
}

export const IFF: ChunkLayout = { headerBytes: 8, sizeBytes: 4, isLittleEndian: false, alignBytes: 2 };

export interface Chunk {
  /** The first four bytes of the id. */
  id: string;
  /** Of the body. The size is as declared, so it may be zero or reach beyond the file. */
  offset: number;
  sizeBytes: number;
}

function chunkAt(file: ByteFile, offset: number, layout: ChunkLayout): Chunk | undefined {
  const header = file.read(offset, layout.headerBytes);
  const id = header.toString('latin1', 0, ID_BYTES);
  // SMAF ends some ids with a number.
  if (header.length < layout.headerBytes || !/^[ -~]{3}/.test(id)) return undefined;
  const field = header.subarray(-layout.sizeBytes);
  const size = (layout.isLittleEndian ? field.reverse() : field).reduce((sum, byte) => sum * 256 + byte, 0);
  const sizeBytes = Math.max(0, size - (layout.sizeCountsHeader ? layout.headerBytes : 0));
  return { id, offset: offset + layout.headerBytes, sizeBytes };
}

/** The chunks from `offset` on, up to the first thing that is none. */
export function readChunks(file: ByteFile, offset: number, layout: ChunkLayout, endOffset?: number): Chunk[] {
  const limit = Math.min(endOffset ?? Infinity, file.sizeBytes);
  const chunks: Chunk[] = [];
  for (let at = offset; at < limit && chunks.length < MOST_CHUNKS;) {
    const chunk = chunkAt(file, at, layout);
    if (!chunk) break;
    chunks.push(chunk);
    at = chunk.offset + chunk.sizeBytes;
    if (at >= limit) break;
    const padding = (layout.alignBytes - (chunk.sizeBytes % layout.alignBytes)) % layout.alignBytes;
    // Some writers leave the padding out.
    const padded = padding > 0 ? chunkAt(file, at + padding, layout) : undefined;
    const fits = padded && padded.offset + padded.sizeBytes <= limit;
    if (padding > 0 && (fits || file.read(at, 1)[0] === 0)) at += padding;
  }
  return chunks;
}

/** The first chunk with the id: as much of its body as is there, up to `mostBytes`. */
export function bodyOf(file: ByteFile, chunks: readonly Chunk[], id: string, mostBytes: number): Buffer {
  const chunk = chunks.find((candidate) => candidate.id === id);
  return chunk ? file.read(chunk.offset, Math.min(chunk.sizeBytes, mostBytes)) : Buffer.alloc(0);
}

/** Where the file ends, or else the tag and the well-known chunks that it ends with begin. */
function endOfUnsizedData(file: ByteFile, offset: number, layout?: ChunkLayout): number {
  const tagOffset = file.sizeBytes - ID3V1_BYTES;
  const end = tagOffset >= offset && file.latin1(tagOffset, 3) === 'TAG' ? tagOffset : file.sizeBytes;
  if (!layout) return end;
  const tailOffset = Math.max(offset, end - LONGEST_TRAILER_BYTES);
  const tail = file.read(tailOffset, end - tailOffset);
  const startsTrailer = (at: number): boolean => {
    const last = readChunks(file, tailOffset + at, layout, end).at(-1);
    const spareBytes = last ? end - last.offset - last.sizeBytes : -1;
    return spareBytes >= 0 && spareBytes < layout.alignBytes;
  };
  const starts = TRAILING_IDS.flatMap((id) => [tail.indexOf(id), tail.lastIndexOf(id)]);
  return tailOffset + Math.min(tail.length, ...starts.filter((at) => at >= 0 && startsTrailer(at)));
}

/**
 * How many bytes of samples there are at `offset`. A recorder that is cut off, or writes to a pipe,
 * leaves a size of zero or a huge one; one that passes 4 GiB lets the size wrap round.
 */
export function trueDataBytes(
  file: ByteFile,
  offset: number,
  declaredBytes: number,
  layout?: ChunkLayout,
): number {
  const spareBytes = file.sizeBytes - offset - declaredBytes;
  const isWrapped = layout?.sizeBytes !== 8 && spareBytes >= 2 ** 32;
  if (declaredBytes > 0 && declaredBytes !== 0xffffffff && spareBytes >= 0) {
    return declaredBytes + (isWrapped ? spareBytes - (spareBytes % 2 ** 32) : 0);
  }
  return offset < file.sizeBytes ? endOfUnsizedData(file, offset, layout) - offset : 0;
}
