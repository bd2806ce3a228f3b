import { isUtf8 } from 'node:buffer';
import type { ByteRange } from '../../files/byte-file.ts';
import { type Bytes, bytesIn } from '../../files/framing/source.ts';
import { MAX_TEXT_BYTES } from '../layout/layout.ts';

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

// Released names. New code imports what they lead to.
export { bytesIn } from '../../files/framing/source.ts';
export { untilNul } from '../../../shared/bytes.ts';
