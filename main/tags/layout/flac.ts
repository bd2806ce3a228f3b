import type { ByteFile } from '../../files/byte-file.ts';
import { BLOCK_HEADER_BYTES, BLOCK_TYPES, flacBlockAt, flacRateHzIn } from '../../files/framing/flac.ts';
import { type Bytes, bytesIn, MAX_STEPS } from '../../files/framing/source.ts';
import { flacPictureIn, readVorbisComments } from '../readers/vorbis-comments.ts';
import { type Layout, unlessDamaged } from './layout.ts';

/** Reads the metadata blocks that start at `start`. Returns where they end. */
export function readFlacBlocks(source: Bytes, start: number, layout: Layout): number {
  let offset = start;
  for (let step = 0; step < MAX_STEPS; step++) {
    const block = flacBlockAt(source, offset);
    if (block.type === BLOCK_TYPES.picture && block.end > block.start) {
      layout.pictures.push({ type: 'vorbis', read: () => flacPictureIn(bytesIn(source, block)) });
    }
    if (block.type === BLOCK_TYPES.comments) unlessDamaged(() => readVorbisComments(source, block, layout));
    if (block.type === BLOCK_TYPES.cuesheet) layout.cueBlock ??= bytesIn(source, block);
    offset = block.end;
    if (block.isLast) break;
  }
  return offset;
}

export function readFlac(file: ByteFile, layout: Layout): void {
  const start = layout.container.start + 'fLaC'.length;
  layout.audio.start = readFlacBlocks(file, start, layout);
  const streamInfo = file.bytes(start + BLOCK_HEADER_BYTES, 18);
  layout.flacRateHz = flacRateHzIn(streamInfo);
  layout.durationSeconds = (streamInfo.readUIntBE(13, 5) % 2 ** 36) / layout.flacRateHz;
}
