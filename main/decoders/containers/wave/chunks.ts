import type { ByteFile } from '../../../files/byte-file.ts';
import {
  CAF,
  type Chunk,
  chunkAt,
  type ChunkStyle,
  offsetAfter,
  WAVE64,
} from '../../../files/framing/chunks.ts';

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

/** The chunks from `offset` on, up to the first thing that is none. */
export function readChunks(file: ByteFile, offset: number, style: ChunkStyle, endOffset?: number): Chunk[] {
  const limit = Math.min(endOffset ?? Infinity, file.sizeBytes);
  const chunks: Chunk[] = [];
  for (let at = offset; at < limit && chunks.length < MOST_CHUNKS;) {
    const chunk = chunkAt(file, at, style);
    // SMAF ends some ids with a number.
    if (!chunk || !/^[ -~]{3}/.test(chunk.id)) break;
    chunk.end = Math.max(chunk.start, chunk.end);
    chunks.push(chunk);
    at = offsetAfter(file, chunk, style, limit);
  }
  return chunks;
}

/** The first chunk with the id: as much of its body as is there, up to `mostBytes`. */
export function bodyOf(file: ByteFile, chunks: readonly Chunk[], id: string, mostBytes: number): Buffer {
  const chunk = chunks.find((candidate) => candidate.id === id);
  return chunk ? file.read(chunk.start, Math.min(chunk.end - chunk.start, mostBytes)) : Buffer.alloc(0);
}

/** Where the file ends, or else the tag and the well-known chunks that it ends with begin. */
function endOfUnsizedData(file: ByteFile, offset: number, style?: ChunkStyle): number {
  const tagOffset = file.sizeBytes - ID3V1_BYTES;
  const end = tagOffset >= offset && file.latin1(tagOffset, 3) === 'TAG' ? tagOffset : file.sizeBytes;
  if (!style) return end;
  const tailOffset = Math.max(offset, end - LONGEST_TRAILER_BYTES);
  const tail = file.read(tailOffset, end - tailOffset);
  const startsTrailer = (at: number): boolean => {
    const last = readChunks(file, tailOffset + at, style, end).at(-1);
    const spareBytes = last ? end - last.end : -1;
    return spareBytes >= 0 && spareBytes < style.alignmentBytes;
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
  style?: ChunkStyle,
): number {
  const spareBytes = file.sizeBytes - offset - declaredBytes;
  const hasWideSizes = style === WAVE64 || style === CAF;
  const isWrapped = !hasWideSizes && spareBytes >= 2 ** 32;
  if (declaredBytes > 0 && declaredBytes !== 0xffffffff && spareBytes >= 0) {
    return declaredBytes + (isWrapped ? spareBytes - (spareBytes % 2 ** 32) : 0);
  }
  return offset < file.sizeBytes ? endOfUnsizedData(file, offset, style) - offset : 0;
}
