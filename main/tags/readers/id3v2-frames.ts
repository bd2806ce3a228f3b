import type { ByteFile } from '../../files/byte-file.ts';
import { ID3_HEADER_BYTES, type Id3Frame, id3TagAt, syncSafe } from '../../files/framing/id3v2.ts';
import { type Layout, MAX_TEXT_BYTES } from '../layout/layout.ts';
import { pictureIn } from './id3v2-values.ts';

const MAX_TAGS = 32;

/** Notes the frames and pictures of the ID3v2 tag at `offset`. Returns its length, or 0 for no tag. */
export function readId3v2(file: ByteFile, offset: number, layout: Layout, magic = 'ID3'): number {
  const tag = layout.id3Tags.length < MAX_TAGS ? id3TagAt(file, offset, layout, magic) : undefined;
  if (!tag) return 0;

  const frames: Id3Frame[] = [];
  for (const frame of tag.frames) {
    const length = frame.end - frame.start;
    if (frame.id !== 'APIC') {
      if (length <= MAX_TEXT_BYTES) frames.push(frame);
    } else if (length > 0) {
      if (tag.isInPlace) layout.blanks.push(frame);
      layout.pictures.push({ type: 'id3', read: () => pictureIn(frame.body(), frame.storedId === 'PIC') });
    }
  }
  layout.id3Tags.push({ type: 'id3', name: magic === 'ID3' ? `ID3v2.${tag.version}` : 'OpenMG ea3', frames });
  return tag.sizeBytes;
}

/** Version 2.4 may follow the audio, with a footer to find it by. Returns the length of the tag that ends at `end`, or 0. */
export function readAppendedId3v2(file: ByteFile, end: number, layout: Layout): number {
  if (file.latin1(end - ID3_HEADER_BYTES, 4) !== '3DI\x04') return 0;
  const length = syncSafe(file.bytes(end - 4, 4).readUInt32BE(0)) + 2 * ID3_HEADER_BYTES;
  return readId3v2(file, end - length, layout) > 0 ? length : 0;
}
