import { viewOf } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import { readBitmap } from './bitmap.ts';
import { readGif } from './gif.ts';
import { cutShort, damaged, type ImageHeader } from './header.ts';
import { readJpeg } from './jpeg.ts';
import { readPng, type Crc32 } from './png.ts';
import { imageFormatOf } from './signature.ts';
import { readWebp } from './webp.ts';

const READERS = { jpeg: readJpeg, png: readPng, gif: readGif, bmp: readBitmap, webp: readWebp };

/**
 * Decodes no pixels, but follows the file's structure to its end, because Chromium shows what there is of a cut
 * picture without a word. Throws an `Error` whose message is for the user.
 */
export function readImage(bytes: Uint8Array, crc32: Crc32): ImageHeader {
  const format = imageFormatOf(bytes);
  if (!format) throw new Error(t('images.foreign'));
  try {
    const header = READERS[format](viewOf(bytes), crc32);
    if (header.width < 1 || header.height < 1) throw damaged();
    return header;
  } catch (error) {
    throw error instanceof RangeError ? cutShort() : error;
  }
}
