import { t } from '../../../messages/catalogue.ts';
import { TuneError } from '../tune.ts';

const HEADER_BYTES = 6;

/** A module as its tracker holds it in memory. Its pointers are addresses, and so count from `address`. */
export interface ModuleImage {
  address: number;
  bytes: Uint8Array;
}

/**
 * Takes the image out of an Atari DOS binary file: a mark, the first and last address, then the bytes.
 * Padding is dropped. A cut file passes if it has the `tableBytes` that every module of its format begins with.
 */
export function readImage(file: Uint8Array, tableBytes: number, tracker: string): ModuleImage {
  const mark = wordAt(file, 0);
  const address = wordAt(file, 2);
  const length = wordAt(file, 4) - address + 1;
  // Some files have a mark of zero, which says too little unless the length is right as well.
  const isMarked = mark === 0xffff || (mark === 0 && file.length === HEADER_BYTES + length);
  if (!isMarked || length < tableBytes) throw new TuneError(t('tune.problem.otherModule', { tracker }));
  const bytes = file.subarray(HEADER_BYTES, HEADER_BYTES + length);
  if (bytes.length < tableBytes) throw new TuneError(t('tune.problem.cutModule'));
  return { address, bytes };
}

/** Zero past the end. */
export function byteAt(bytes: Uint8Array, offset: number): number {
  return bytes[offset] ?? 0;
}

/** Little-endian. Tables of pointers often keep the high bytes apart from the low ones, `gap` further on. */
export function wordAt(bytes: Uint8Array, offset: number, gap = 1): number {
  return byteAt(bytes, offset) | (byteAt(bytes, offset + gap) << 8);
}

/** Up to `length` bytes from where a pointer points: none if that is outside the module. */
export function bytesAt(image: ModuleImage, pointer: number, length: number): Uint8Array {
  const offset = pointer > 0 && pointer >= image.address ? pointer - image.address : Infinity;
  return image.bytes.subarray(offset, offset + length);
}
