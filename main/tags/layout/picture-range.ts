import type { TagType } from '../../../shared/file-types.ts';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { bytesIn } from '../../files/framing/source.ts';
import type { Layout } from './layout.ts';

/** Notes an image that lies within the view, and hides it from music-metadata. */
export function notePicture(
  file: ByteFile,
  layout: Layout,
  type: TagType,
  image: ByteRange,
  isFront: boolean,
): void {
  if (image.end <= image.start) return;
  layout.blanks.push(image);
  layout.pictures.push({ type, read: () => ({ bytes: bytesIn(file, image), isFront }) });
}
