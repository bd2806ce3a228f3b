import type { ByteFile } from '../../files/byte-file.ts';
import { readApe } from '../readers/ape.ts';
import { readId3v1, readLyrics3 } from '../readers/id3v1.ts';
import { readAppendedId3v2 } from '../readers/id3v2-frames.ts';
import type { Layout } from './layout.ts';

const MAX_TAGS = 8;

/** Reads the tags that may follow any format, which taggers have piled up in every order, and ends the container before them. */
export function readTrailer(file: ByteFile, layout: Layout): void {
  let end = file.sizeBytes;
  for (let count = 0; count < MAX_TAGS && end > layout.container.start; count++) {
    const length =
      readApe(file, end, layout) ||
      readLyrics3(file, end, layout) ||
      readAppendedId3v2(file, end, layout) ||
      readId3v1(file, end, layout);
    if (length === 0) break;
    end -= length;
  }
  layout.container.end = Math.max(layout.container.start, end);
}
