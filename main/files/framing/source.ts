import type { ByteFile, ByteRange } from '../byte-file.ts';

/** A file, or bytes that were taken from one. */
export type Bytes = Pick<ByteFile, 'bytes'>;

/** A walk gives up after this many steps, so that a file of nothing but empty structures ends soon. */
export const MAX_STEPS = 20_000;

export function bytesIn(source: Bytes, { start, end }: ByteRange): Buffer {
  return source.bytes(start, end - start);
}

export function sourceOf(buffer: Buffer): Bytes & ByteRange {
  return {
    bytes: (offset, length) => buffer.subarray(offset, offset + length),
    start: 0,
    end: buffer.length,
  };
}
