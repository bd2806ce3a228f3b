import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { bytesOfPath, pathFromBytes } from '../../../main/files/file-system.ts';
import { readable } from '../../../shared/escaped-path.ts';

describe('an escaped path', () => {
  it('gives back any bytes, and is well-formed text', async () => {
    const text = fc.constantFrom('é', '夜', '🎵', '\ufffd', '\u{10fe80}').map((each) => Buffer.from(each));
    const names = fc
      .array(fc.oneof(text, fc.uint8Array({ maxLength: 3 })))
      .map((parts) => Buffer.concat(parts));
    await fc.assert(
      fc.property(names, (bytes) => {
        expect(bytesOfPath(decodeURIComponent(encodeURIComponent(pathFromBytes(bytes))))).toEqual(bytes);
      }),
    );
  });

  it('keeps what is UTF-8, and shows the rest as replacement characters', () => {
    expect(readable(pathFromBytes(Buffer.concat([Buffer.from('夜/caf'), Buffer.of(0xe9)])))).toBe(
      '夜/caf\ufffd',
    );
  });
});
