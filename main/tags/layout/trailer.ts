import type { ByteFile } from '../../files/byte-file.ts';
import { type Layout, notePicture } from './layout.ts';

export const ID3V1_BYTES = 128;
const LYRICS3_FOOTER_BYTES = 15;
const APE_FOOTER_BYTES = 32;
const APE_HAS_HEADER = 0x80000000;
const APE_BINARY_ITEM = 1;
const APE_MAX_KEY_BYTES = 256;

function lyrics3Length(file: ByteFile, end: number): number {
  const size = /^(\d{6})LYRICS200$/.exec(file.latin1(end - LYRICS3_FOOTER_BYTES, LYRICS3_FOOTER_BYTES))?.[1];
  return size === undefined ? 0 : Number(size) + LYRICS3_FOOTER_BYTES;
}

function noteApePictures(file: ByteFile, start: number, end: number, layout: Layout): void {
  for (let offset = start; offset + 8 < end;) {
    const item = file.bytes(offset, 8 + APE_MAX_KEY_BYTES);
    const keyEnd = item.indexOf(0, 8);
    if (keyEnd < 0) return;
    const value = { start: offset + keyEnd + 1, end: offset + keyEnd + 1 + item.readUInt32LE(0) };
    if (value.end > end) return;
    const isBinary = ((item.readUInt32LE(4) >> 1) & 3) === APE_BINARY_ITEM;
    if (isBinary && /^cover art/i.test(item.toString('latin1', 8, keyEnd))) notePicture(layout, value);
    offset = value.end;
  }
}

function apeLength(file: ByteFile, end: number, layout: Layout): number {
  const footer = file.bytes(end - APE_FOOTER_BYTES, APE_FOOTER_BYTES);
  if (footer.length < APE_FOOTER_BYTES || footer.toString('latin1', 0, 8) !== 'APETAGEX') return 0;
  const size = footer.readUInt32LE(12);
  if (size > end) return 0;
  noteApePictures(file, end - size, end - APE_FOOTER_BYTES, layout);
  return size + (footer.readUInt32LE(20) & APE_HAS_HEADER ? APE_FOOTER_BYTES : 0);
}

/** Ends the container before the tags that may follow any format: APE, Lyrics3 and ID3v1, in that order. */
export function readTrailer(file: ByteFile, layout: Layout): void {
  let end = file.sizeBytes;
  layout.hasId3v1 =
    file.latin1(end - ID3V1_BYTES, 3) === 'TAG' && file.latin1(end - APE_FOOTER_BYTES, 8) !== 'APETAGEX';
  if (layout.hasId3v1) end -= ID3V1_BYTES + lyrics3Length(file, end - ID3V1_BYTES);
  end -= apeLength(file, end, layout);
  layout.container.end = Math.max(layout.container.start, end);
}
