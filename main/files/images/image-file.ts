import { crc32 } from 'node:zlib';
import type { ImageHeader } from '../../../shared/formats/image/header.ts';
import { readImage } from '../../../shared/formats/image/read-image.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { errorAbout } from '../../../shared/problem.ts';
import { readFile, stat } from '../file-system.ts';

const MAX_MEGABYTES = 256;
/** Takes in the 200-megapixel cameras. Decoded, such a picture fills 800 MB. */
const MAX_PIXELS = 210e6;
const MAX_SIDE_PX = 65_535;

export interface ImageFile extends ImageHeader {
  bytes: Uint8Array;
  modifiedAtMs: number;
}

/** Only a whole picture that can be shown, whatever its name. Every failure is a `FileError`. */
export async function readImageFile(path: string): Promise<ImageFile> {
  try {
    const stats = await stat(path);
    if (!stats.isFile()) throw new Error(t(stats.isDirectory() ? 'text.isFolder' : 'text.notAFile'));
    if (stats.size === 0) throw new Error(t('images.empty'));
    if (stats.size > MAX_MEGABYTES * 2 ** 20)
      throw new Error(t('images.tooManyBytes', { size: MAX_MEGABYTES }));
    const bytes = await readFile(path);
    const header = readImage(bytes, crc32);
    const { width, height } = header;
    if (width * height > MAX_PIXELS || Math.max(width, height) > MAX_SIDE_PX)
      throw new Error(t('images.tooManyPixels', { width, height }));
    return { ...header, bytes, modifiedAtMs: stats.mtimeMs };
  } catch (error) {
    throw errorAbout(path, error);
  }
}
