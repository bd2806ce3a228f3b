import type { ByteFile } from '../../files/byte-file.ts';
import { bytesIn, MAX_STEPS } from '../../files/framing/source.ts';
import { type Layout, type PictureData, startTag } from '../layout/layout.ts';
import { textBytesIn, utf8OrBytes } from './text.ts';

export const APE_FOOTER_BYTES = 32;
const MAX_KEY_BYTES = 256;
const VERSION_2 = 2000;
const ITEM_KINDS = { text: 0, binary: 1 };

/** A file name comes before the image, though not from every tagger. */
function imageIn(value: Buffer): Buffer {
  const isBare = /^(\xff\xd8\xff|\x89PNG)/.test(value.toString('latin1', 0, 4));
  return isBare ? value : value.subarray(value.indexOf(0) + 1);
}

/** Reads the APE tag that ends at `end`, as far as it is sound. Returns its length, or 0 for no tag. */
export function readApe(file: ByteFile, end: number, layout: Layout): number {
  const itemsEnd = end - APE_FOOTER_BYTES;
  if (file.latin1(itemsEnd, 8) !== 'APETAGEX') return 0;
  const footer = file.bytes(itemsEnd, APE_FOOTER_BYTES);
  const size = footer.readUInt32LE(12);
  if (size > end) return 0;
  // Version 1 has no flags, and its text is in the code page of whoever wrote it.
  const isV2 = footer.readUInt32LE(8) >= VERSION_2;
  const entries = startTag(layout, { type: 'ape', name: isV2 ? 'APEv2' : 'APEv1' });
  for (let offset = end - size, step = 0; offset + 8 < itemsEnd && step < MAX_STEPS; step++) {
    const item = file.bytes(offset, 8 + MAX_KEY_BYTES);
    const keyEnd = item.indexOf(0, 8);
    const value = { start: offset + keyEnd + 1, end: offset + keyEnd + 1 + item.readUInt32LE(0) };
    if (keyEnd < 0 || value.end > itemsEnd) break;
    const id = item.toString('latin1', 8, keyEnd);
    const kind = isV2 ? (item.readUInt32LE(4) >> 1) & 3 : ITEM_KINDS.text;
    if (/^cover art/i.test(id) && (kind === ITEM_KINDS.binary || !isV2) && value.end > value.start) {
      const read = (): PictureData => ({ bytes: imageIn(bytesIn(file, value)), isFront: /front/i.test(id) });
      layout.pictures.push({ type: 'ape', read });
    } else if (kind === ITEM_KINDS.text) {
      const text = textBytesIn(file, value);
      entries.push({ id, value: isV2 ? utf8OrBytes(text) : text });
    }
    offset = value.end;
  }
  const hasHeader = file.latin1(end - size - APE_FOOTER_BYTES, 8) === 'APETAGEX';
  return size + (hasHeader ? APE_FOOTER_BYTES : 0);
}
