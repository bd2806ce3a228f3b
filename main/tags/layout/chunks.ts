import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { readId3v2 } from '../readers/id3v2-frames.ts';
import { textBytesIn } from '../readers/text.ts';
import { type Entry, type Layout, MAX_STEPS } from './layout.ts';

export interface ChunkStyle {
  headerBytes: number;
  /** Of the content alone. */
  sizeOf(header: Buffer): number;
  /** Chunks are padded to a multiple of this. */
  alignmentBytes: number;
}

export interface Chunk extends ByteRange {
  id: string;
}

export const LITTLE_ENDIAN: ChunkStyle = {
  headerBytes: 8,
  sizeOf: (h) => h.readUInt32LE(4),
  alignmentBytes: 2,
};
export const BIG_ENDIAN: ChunkStyle = { headerBytes: 8, sizeOf: (h) => h.readUInt32BE(4), alignmentBytes: 2 };
export const BIG_ENDIAN_64: ChunkStyle = {
  headerBytes: 12,
  sizeOf: (h) => Number(h.readBigUInt64BE(4)),
  alignmentBytes: 2,
};

/** The content of each chunk in `range`. The last may claim to end beyond it. */
export function chunksIn(file: ByteFile, range: ByteRange, style: ChunkStyle): Chunk[] {
  const chunks: Chunk[] = [];
  const limit = Math.min(range.end, file.sizeBytes);
  for (let offset = range.start; offset + style.headerBytes <= limit && chunks.length < MAX_STEPS;) {
    const header = file.bytes(offset, style.headerBytes);
    const size = style.sizeOf(header);
    if (header[0] === 0 || size < 0) break;
    const start = offset + style.headerBytes;
    chunks.push({ id: header.toString('latin1', 0, 4), start, end: start + size });
    offset = start + size;
    // Some writers forget the padding.
    if (!file.bytes(offset, 1)[0])
      offset += (style.alignmentBytes - (size % style.alignmentBytes)) % style.alignmentBytes;
  }
  return chunks;
}

/** Lists the chunks that follow a file's own header, and notes its audio and any ID3 chunk. */
export function readChunks(
  file: ByteFile,
  layout: Layout,
  style: ChunkStyle,
  { firstOffset, audioId }: { firstOffset: number; audioId: string },
): Chunk[] {
  const { start, end } = layout.container;
  const chunks = chunksIn(file, { start: start + firstOffset, end }, style);
  for (const chunk of chunks) if (chunk.id.toUpperCase() === 'ID3 ') readId3v2(file, chunk.start, layout);
  const audio = chunks.find(({ id }) => id === audioId);
  if (audio && audio.end > audio.start) layout.audio = { start: audio.start, end: Math.min(audio.end, end) };
  layout.viewStatesDuration = audio !== undefined && audio.end <= end;
  return chunks;
}

export function textEntryOf(file: ByteFile, chunk: Chunk): Entry {
  return { id: chunk.id, value: untilNul(textBytesIn(file, chunk)) };
}
