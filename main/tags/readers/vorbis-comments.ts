import type { ByteRange } from '../../files/byte-file.ts';
import { type Bytes, bytesIn } from '../../files/framing/source.ts';
import { vorbisCommentsIn } from '../../files/framing/vorbis-comments.ts';
import { FRONT_COVER, type Layout, type PictureData, startTag } from '../layout/layout.ts';
import { textBytesIn, utf8OrBytes } from './text.ts';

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
export function readVorbisComments(source: Bytes, range: ByteRange, layout: Layout): void {
  const entries = startTag(layout, { type: 'vorbis', name: 'Vorbis comment' });
  for (const { name, value } of vorbisCommentsIn(source, range)) {
    if (value.end === value.start) continue;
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
