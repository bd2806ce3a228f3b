import { isUtf8 } from 'node:buffer';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { MAX_TEXT_BYTES } from '../layout/layout.ts';

/** A file, or bytes that were scattered over one. */
export type Bytes = Pick<ByteFile, 'bytes'>;

export function bytesIn(source: Bytes, { start, end }: ByteRange): Buffer {
  return source.bytes(start, end - start);
}

export function textBytesIn(source: Bytes, range: ByteRange): Buffer {
  return range.end - range.start > MAX_TEXT_BYTES ? Buffer.alloc(0) : bytesIn(source, range);
}

export function splitAtNuls(bytes: Buffer): Buffer[] {
  return (bytes.toString('latin1').match(/[^\0]+/g) ?? []).map((piece) => Buffer.from(piece, 'latin1'));
}

/** For text that should be UTF-8. Where a tagger wrote its own code page instead, the bytes stay for detection. */
export function utf8OrBytes(bytes: Buffer): string | Buffer {
  return isUtf8(bytes) ? bytes.toString('utf8') : bytes;
}
