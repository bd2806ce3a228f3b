import { viewOf } from '../../bytes.ts';
import { UPRIGHT, textAt } from './header.ts';

const ORIENTATION_TAG = 0x0112;
const ENTRY_BYTES = 12;

/** Takes EXIF data from its TIFF header on. Damage there leaves the picture upright. */
export function readOrientation(tiff: Uint8Array): number {
  const view = viewOf(tiff);
  try {
    const isLittleEndian = textAt(view, 0, 2) === 'II';
    const directory = view.getUint32(4, isLittleEndian);
    for (let index = 0; index < view.getUint16(directory, isLittleEndian); index++) {
      const entry = directory + 2 + index * ENTRY_BYTES;
      if (view.getUint16(entry, isLittleEndian) !== ORIENTATION_TAG) continue;
      const orientation = view.getUint16(entry + 8, isLittleEndian);
      return orientation >= 1 && orientation <= 8 ? orientation : UPRIGHT;
    }
  } catch (error) {
    if (!(error instanceof RangeError)) throw error;
  }
  return UPRIGHT;
}
