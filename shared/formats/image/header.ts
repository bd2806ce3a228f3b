import { latin1At } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';

export type ImageFormat = 'jpeg' | 'png' | 'gif' | 'bmp' | 'webp';

export interface ImageHeader {
  format: ImageFormat;
  /** As stored: orientations 5 to 8 show the two sides swapped. */
  width: number;
  height: number;
  /** EXIF's number, from 1 (upright) to 8. */
  orientation: number;
}

export const UPRIGHT = 1;

export const cutShort = (): Error => new Error(t('images.cutShort'));
export const damaged = (): Error => new Error(t('images.damaged'));

/** Throws a `RangeError` outside the view, as `DataView` does. */
export function bytesAt(view: DataView, offset: number, length: number): Uint8Array {
  if (offset + length > view.byteLength) throw new RangeError('Offset is outside the file');
  return new Uint8Array(view.buffer, view.byteOffset + offset, length);
}

export const textAt = (view: DataView, offset: number, length: number): string =>
  latin1At(bytesAt(view, offset, length), 0, length);

// Released names. New code imports what they lead to.
export { textAt as wordAt };
export { viewOf } from '../../bytes.ts';
