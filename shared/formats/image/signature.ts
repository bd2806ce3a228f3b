import { latin1At } from '../../bytes.ts';
import type { ImageFormat } from './header.ts';

const SIGNATURE_BYTES = 18;

const SIGNATURES: readonly (readonly [RegExp, ImageFormat])[] = [
  [/^\xff\xd8\xff/, 'jpeg'],
  [/^\x89PNG\r\n/, 'png'],
  [/^GIF8[79]a/, 'gif'],
  [/^RIFF.{4}WEBP/s, 'webp'],
  [/^BM.{13}\0{3}/s, 'bmp'],
];

/** Undefined unless the bytes start as a raster image does. */
export function imageFormatOf(bytes: Uint8Array): ImageFormat | undefined {
  const head = latin1At(bytes, 0, SIGNATURE_BYTES);
  return SIGNATURES.find(([signature]) => signature.test(head))?.[1];
}
