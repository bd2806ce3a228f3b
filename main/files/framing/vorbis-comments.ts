import type { ByteRange } from '../byte-file.ts';
import { type Bytes, MAX_STEPS } from './source.ts';

const MAX_NAME_BYTES = 64;

/** The comments behind a vendor string, as far as they are sound. No value is read: one may be a large picture. */
export function* vorbisCommentsIn(
  source: Bytes,
  { start, end }: ByteRange,
): Generator<{ name: string; value: ByteRange }, void> {
  const numberAt = (offset: number): number => {
    const bytes = source.bytes(offset, 4);
    return bytes.length === 4 ? bytes.readUInt32LE(0) : 0;
  };
  const countAt = start + 4 + numberAt(start);
  let offset = countAt + 4;
  for (let left = Math.min(numberAt(countAt), MAX_STEPS); left > 0 && offset + 4 <= end; left--) {
    const [textAt, length] = [offset + 4, numberAt(offset)];
    offset = textAt + length;
    if (offset > end) return;
    const name = /^[^=]+(?==)/.exec(
      source.bytes(textAt, Math.min(length, MAX_NAME_BYTES)).toString('latin1'),
    )?.[0];
    if (name !== undefined) yield { name, value: { start: textAt + name.length + 1, end: offset } };
  }
}
