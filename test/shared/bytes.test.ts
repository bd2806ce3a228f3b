import { expect, test } from 'vitest';
import { bitReader, countSetBits, reverseBits } from '../../shared/bits.ts';
import {
  bigEndian,
  latin1At,
  littleEndian,
  startsWith,
  trimmed,
  untilNul,
  variableNumberAt,
  viewOf,
} from '../../shared/bytes.ts';

test('a part of a buffer is read from its own start to its own end', () => {
  const part = Uint8Array.of(1, 0x41, 0xe9, 2).subarray(1, 3);
  expect(viewOf(part).getUint16(0)).toBe(0x41e9);
  expect(() => viewOf(part).getUint8(2)).toThrow(RangeError);
  expect(latin1At(part, 1, 9)).toBe('é');
  expect([startsWith(part, 'Aé'), startsWith(part, 'Aé\x02')]).toEqual([true, false]);
});

test.each([
  [' \ta b \0old', 'a b'],
  ['   ', ''],
  ['\0old', ''],
  ['', ''],
])('the text of the field %j is %j', (field, text) => {
  expect(trimmed(untilNul(Buffer.from(field)))).toEqual(Buffer.from(text));
});

test('numbers are exact beyond 32 bits', () => {
  const bytes = Uint8Array.of(0x81, 0x82, 0x03, 0x04, 0x05);
  expect([bigEndian(bytes), littleEndian(bytes)]).toEqual([0x8182030405, 0x0504038281]);
  expect(variableNumberAt(bytes, 0, 8)).toEqual({ value: 128 * 128 + 2 * 128 + 3, end: 3 });
  expect(variableNumberAt(bytes, 0, 2)).toEqual({ value: 128 + 2, end: 2 });
});

test('bits are read from the top, across bytes, and are zeros beyond the end', () => {
  const read = bitReader(Uint8Array.of(0b1011_0001, 0b1100_0001), 2);
  expect([read(2), read(6), read(8)]).toEqual([0b11, 0b0001_11, 0b00_0001_00]);
  expect(reverseBits(0b1101_0010)).toBe(0b0100_1011);
  expect(countSetBits(0x8000_0033)).toBe(5);
});
