import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { type Layout, notePicture } from './layout.ts';

const COMMENT_BLOCK = 4;
const PICTURE_BLOCK = 6;
const LAST_BLOCK = 0x80;

/** One damaged comment makes music-metadata drop them all, so it is shown a count of only the sound ones. */
function hideDamagedComments(file: ByteFile, block: ByteRange, layout: Layout): void {
  const numberAt = (offset: number): number => file.bytes(offset, 4).readUInt32LE(0);
  const countOffset = block.start + 4 + numberAt(block.start);
  const statedCount = numberAt(countOffset);
  let soundCount = 0;
  for (let offset = countOffset + 4; soundCount < statedCount && offset + 4 <= block.end; soundCount++) {
    offset += 4 + numberAt(offset);
    if (offset > block.end) break;
  }
  if (soundCount === statedCount) return;
  const count = Buffer.alloc(4);
  count.writeUInt32LE(soundCount);
  const { start, end } = layout.container;
  layout.view = {
    mimeType: 'audio/flac',
    parts: [{ start, end: countOffset }, count, { start: countOffset + 4, end }],
  };
}

export function readFlac(file: ByteFile, layout: Layout): void {
  let offset = layout.container.start + 'fLaC'.length;
  let comments: ByteRange | undefined;
  for (let kind = 0; !(kind & LAST_BLOCK);) {
    const header = file.bytes(offset, 4);
    kind = header.readUInt8(0);
    const block = { start: offset + 4, end: offset + 4 + header.readUIntBE(1, 3) };
    if ((kind & ~LAST_BLOCK) === PICTURE_BLOCK) notePicture(layout, block);
    if ((kind & ~LAST_BLOCK) === COMMENT_BLOCK) comments ??= block;
    offset = block.end;
  }
  layout.audio.start = offset;
  if (comments) hideDamagedComments(file, comments, layout);
}
