import type { ByteFile } from '../../files/byte-file.ts';
import { BLOCK_HEADER_BYTES, BLOCK_TYPES, flacBlockAt } from '../../files/framing/flac.ts';
import { bytesIn } from '../../files/framing/source.ts';
import type { ChapterMark, ContainerFacts } from '../packet-source.ts';
import { vorbisChapters } from './vorbis-chapters.ts';

/** Walks the metadata blocks of the FLAC stream that starts at `offset`. */
export function readFlacFacts(file: ByteFile, offset: number): ContainerFacts | undefined {
  if (file.read(offset, 4).toString('latin1') !== 'fLaC') return undefined;
  let chapters: ChapterMark[] = [];
  for (let at = offset + 4; at + BLOCK_HEADER_BYTES <= file.sizeBytes;) {
    const block = flacBlockAt(file, at);
    // STREAMINFO is never empty, so this is not a header but a run of zeros.
    if (block.type === BLOCK_TYPES.streamInfo && block.end === block.start) break;
    if (block.type === BLOCK_TYPES.comments) chapters = vorbisChapters(bytesIn(file, block));
    if (block.isLast) return { chapters, audioBytes: Math.max(0, file.sizeBytes - block.end) };
    at = block.end;
  }
  return { chapters };
}
