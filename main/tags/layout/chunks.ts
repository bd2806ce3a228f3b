import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import {
  type Chunk,
  chunkAt,
  type ChunkStyle,
  offsetAfter,
  paddingBytesOf,
} from '../../files/framing/chunks.ts';
import { MAX_STEPS } from '../../files/framing/source.ts';
import { readId3v2 } from '../readers/id3v2-frames.ts';
import { textBytesIn } from '../readers/text.ts';
import type { Entry, Layout } from './layout.ts';

/** The content of each chunk in `range`. The last may claim to end beyond it. */
export function chunksIn(file: ByteFile, range: ByteRange, style: ChunkStyle, audioId?: string): Chunk[] {
  const chunks: Chunk[] = [];
  const limit = Math.min(range.end, file.sizeBytes);
  let isPastAudio = false;
  for (let offset = range.start; offset + style.headerBytes <= limit && chunks.length < MAX_STEPS;) {
    const chunk = chunkAt(file, offset, style);
    if (!chunk || chunk.id.startsWith('\0') || chunk.end < chunk.start) break;
    chunks.push(chunk);
    isPastAudio ||= chunk.id === audioId;
    // Stored fingerprints rest on where the audio is found, so on the way there only zeros count as padding.
    if (isPastAudio) offset = offsetAfter(file, chunk, style, limit);
    else offset = chunk.end + (file.bytes(chunk.end, 1)[0] ? 0 : paddingBytesOf(chunk, style));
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
  const chunks = chunksIn(file, { start: start + firstOffset, end }, style, audioId);
  for (const chunk of chunks) if (chunk.id.toUpperCase() === 'ID3 ') readId3v2(file, chunk.start, layout);
  const audio = chunks.find(({ id }) => id === audioId);
  if (audio && audio.end > audio.start) layout.audio = { start: audio.start, end: Math.min(audio.end, end) };
  layout.viewStatesDuration = audio !== undefined && audio.end <= end;
  return chunks;
}

export function textEntryOf(file: ByteFile, chunk: Chunk): Entry {
  return { id: chunk.id, value: untilNul(textBytesIn(file, chunk)) };
}
