import { readOrientation } from './exif.ts';
import { bytesAt, cutShort, damaged, UPRIGHT, textAt, type ImageHeader } from './header.ts';

const END_OF_IMAGE = 0xd9;
const START_OF_SCAN = 0xda;
const APP1 = 0xe1;
const EXIF_PREFIX_BYTES = 6;
/** Among the frame markers lie those of Huffman tables, an extension and arithmetic conditioning. */
const NOT_FRAMES = [0xc4, 0xc8, 0xcc];

const isFrame = (marker: number): boolean => marker >> 4 === 0xc && !NOT_FRAMES.includes(marker);

/** Stuffing, padding and restarts. */
const hasNoSegment = (marker: number): boolean =>
  marker <= 1 || marker === 0xff || (marker >= 0xd0 && marker <= 0xd8);

/** Segments are stepped over whole, so a thumbnail's size and end are not taken for the picture's. */
export function readJpeg(view: DataView): ImageHeader {
  const bytes = bytesAt(view, 0, view.byteLength);
  let size: { width: number; height: number } | undefined;
  let orientation: number | undefined;
  let hasScan = false;
  for (let at = bytes.indexOf(0xff, 2); at >= 0; at = bytes.indexOf(0xff, at)) {
    const marker = view.getUint8(++at);
    if (hasNoSegment(marker)) continue;
    if (marker === END_OF_IMAGE) {
      if (!size || !hasScan) throw damaged();
      return { format: 'jpeg', ...size, orientation: orientation ?? UPRIGHT };
    }
    const length = view.getUint16(at + 1);
    if (length < 2) throw damaged();
    const body = bytesAt(view, at + 3, length - 2);
    if (isFrame(marker)) size ??= { width: view.getUint16(at + 6), height: view.getUint16(at + 4) };
    if (marker === APP1 && textAt(view, at + 3, 5) === 'Exif\0')
      orientation ??= readOrientation(body.subarray(EXIF_PREFIX_BYTES));
    hasScan ||= marker === START_OF_SCAN;
    at += 1 + length;
  }
  throw cutShort();
}
