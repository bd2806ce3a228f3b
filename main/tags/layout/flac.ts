import type { ByteFile } from '../../files/byte-file.ts';
import { type Bytes, bytesIn } from '../readers/text.ts';
import { flacPictureIn, readVorbisComments } from '../readers/vorbis-comments.ts';
import { type Layout, MAX_STEPS, unlessDamaged } from './layout.ts';

const COMMENT_BLOCK = 4;
const CUESHEET_BLOCK = 5;
const PICTURE_BLOCK = 6;
const LAST_BLOCK = 0x80;

/** Reads the metadata blocks that start at `start`. Returns where they end. */
export function readFlacBlocks(source: Bytes, start: number, layout: Layout): number {
  let offset = start;
  for (let kind = 0, step = 0; !(kind & LAST_BLOCK) && step < MAX_STEPS; step++) {
    const header = source.bytes(offset, 4);
    kind = header.readUInt8(0);
    const block = { start: offset + 4, end: offset + 4 + header.readUIntBE(1, 3) };
    if ((kind & ~LAST_BLOCK) === PICTURE_BLOCK && block.end > block.start) {
      layout.pictures.push({ type: 'vorbis', read: () => flacPictureIn(bytesIn(source, block)) });
    }
    if ((kind & ~LAST_BLOCK) === COMMENT_BLOCK)
      unlessDamaged(() => readVorbisComments(source, block, layout));
    if ((kind & ~LAST_BLOCK) === CUESHEET_BLOCK) layout.cueBlock ??= bytesIn(source, block);
    offset = block.end;
  }
  return offset;
}

export function readFlac(file: ByteFile, layout: Layout): void {
  const start = layout.container.start + 'fLaC'.length;
  layout.audio.start = readFlacBlocks(file, start, layout);
  const streamInfo = file.bytes(start + 4, 18);
  layout.flacRateHz = streamInfo.readUIntBE(10, 3) >> 4;
  layout.durationSeconds = (streamInfo.readUIntBE(13, 5) % 2 ** 36) / layout.flacRateHz;
}
