import type { BlockFile } from '../block-file.ts';
import { type Layout, notePicture } from './layout.ts';

const PICTURE_BLOCK = 6;
const LAST_BLOCK = 0x80;

export function readFlac(file: BlockFile, layout: Layout): void {
  let offset = layout.container.start + 'fLaC'.length;
  for (let kind = 0; !(kind & LAST_BLOCK);) {
    const header = file.bytes(offset, 4);
    kind = header.readUInt8(0);
    const block = { start: offset + 4, end: offset + 4 + header.readUIntBE(1, 3) };
    if ((kind & ~LAST_BLOCK) === PICTURE_BLOCK) notePicture(layout, block);
    offset = block.end;
  }
  layout.audio.start = offset;
}
