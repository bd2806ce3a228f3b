import type { ByteFile } from '../../files/byte-file.ts';
import type { ChapterMark, ContainerFacts } from '../packet-source.ts';
import { vorbisChapters } from './vorbis-chapters.ts';

const VORBIS_COMMENT_BLOCK = 4;
const LAST_BLOCK_FLAG = 0x80;

/** Walks the metadata blocks of the FLAC stream that starts at `offset`. */
export function readFlacFacts(file: ByteFile, offset: number): ContainerFacts | undefined {
  if (file.read(offset, 4).toString('latin1') !== 'fLaC') return undefined;
  let chapters: ChapterMark[] = [];
  let at = offset + 4;
  for (let flags = 0; !(flags & LAST_BLOCK_FLAG);) {
    const header = file.read(at, 4);
    // Only the first block is of type 0, so this is not a header but a run of zeros.
    if (header.length < 4 || header.readUInt32BE(0) === 0) return { chapters };
    flags = header[0]!;
    const size = header.readUIntBE(1, 3);
    if ((flags & ~LAST_BLOCK_FLAG) === VORBIS_COMMENT_BLOCK)
      chapters = vorbisChapters(file.read(at + 4, size));
    at += 4 + size;
  }
  return { chapters, audioBytes: Math.max(0, file.sizeBytes - at) };
}
