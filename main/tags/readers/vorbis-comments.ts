import type { ByteRange } from '../../files/byte-file.ts';
import { FRONT_COVER, type Layout, MAX_STEPS, type PictureData, startTag } from '../layout/layout.ts';
import { type Bytes, bytesIn, textBytesIn, utf8OrBytes } from './text.ts';

const MAX_NAME_BYTES = 64;
/** The width, height, depth and number of colours. */
const PICTURE_FORMAT_BYTES = 16;

/** FLAC's picture block, which Vorbis comments carry in base64. */
export function flacPictureIn(block: Buffer): PictureData {
  const descriptionAt = 8 + block.readUInt32BE(4);
  const lengthAt = descriptionAt + 4 + block.readUInt32BE(descriptionAt) + PICTURE_FORMAT_BYTES;
  const bytes = block.subarray(lengthAt + 4, lengthAt + 4 + block.readUInt32BE(lengthAt));
  return { bytes, isFront: block.readUInt32BE(0) === FRONT_COVER };
}

/** Reads a vendor string and the comments behind it, as far as they are sound, and steps over the pictures. */
export function readVorbisComments(source: Bytes, { start, end }: ByteRange, layout: Layout): void {
  const numberAt = (offset: number): number => source.bytes(offset, 4).readUInt32LE(0);
  const entries = startTag(layout, { type: 'vorbis', name: 'Vorbis comment' });
  const countAt = start + 4 + numberAt(start);
  let offset = countAt + 4;
  for (let left = Math.min(numberAt(countAt), MAX_STEPS); left > 0 && offset + 4 <= end; left--) {
    const length = numberAt(offset);
    const name = /^[^=]+(?==)/.exec(
      source.bytes(offset + 4, Math.min(length, MAX_NAME_BYTES)).toString('latin1'),
    )?.[0];
    const value = { start: offset + 4 + (name?.length ?? 0) + 1, end: offset + 4 + length };
    offset = value.end;
    if (value.end > end) return;
    if (name === undefined || value.end === value.start) continue;
    const decoded = (): Buffer => Buffer.from(bytesIn(source, value).toString('latin1'), 'base64');
    if (/^METADATA_BLOCK_PICTURE$/i.test(name)) {
      layout.pictures.push({ type: 'vorbis', read: () => flacPictureIn(decoded()) });
    } else if (/^COVERART$/i.test(name)) {
      layout.pictures.push({ type: 'vorbis', read: () => ({ bytes: decoded(), isFront: false }) });
    } else {
      entries.push({ id: name, value: utf8OrBytes(textBytesIn(source, value)) });
    }
  }
}
