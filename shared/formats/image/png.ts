import { readOrientation } from './exif.ts';
import { bytesAt, damaged, UPRIGHT, textAt, type ImageHeader } from './header.ts';

export type Crc32 = (bytes: Uint8Array) => number;

const SIGNATURE_BYTES = 8;
/** Length, type and checksum. */
const CHUNK_FRAME_BYTES = 12;
const CRITICAL_CHUNKS = ['IHDR', 'PLTE', 'IDAT'];

export function readPng(view: DataView, crc32: Crc32): ImageHeader {
  if (textAt(view, 12, 4) !== 'IHDR') throw damaged();
  let orientation = UPRIGHT;
  let hasPixels = false;
  for (let at = SIGNATURE_BYTES; textAt(view, at + 4, 4) !== 'IEND';) {
    const length = view.getUint32(at);
    const type = textAt(view, at + 4, 4);
    if (!/^[A-Za-z]{4}$/.test(type)) throw damaged();
    const checksum = view.getUint32(at + 8 + length);
    if (CRITICAL_CHUNKS.includes(type) && crc32(bytesAt(view, at + 4, 4 + length)) !== checksum)
      throw damaged();
    if (type === 'eXIf' && !hasPixels) orientation = readOrientation(bytesAt(view, at + 8, length));
    hasPixels ||= type === 'IDAT';
    at += CHUNK_FRAME_BYTES + length;
  }
  if (!hasPixels) throw damaged();
  return { format: 'png', width: view.getUint32(16), height: view.getUint32(20), orientation };
}
