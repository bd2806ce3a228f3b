// Only IT, and XM as OpenMPT writes it, have a message. In the others, musicians write theirs in the
// names of the samples or instruments, so those are the comment.
import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { type Layout, startTag } from './layout.ts';

const MOD_SIGNATURE_OFFSET = 1080;
const MOD_SIGNATURE = /^(M[.!&]K[.!]|N\.T\.|FLT[48]|EXO[48]|\dCHN|\d\dC[HN]|TDZ\d|CD[68]1|O[CK]TA)$/;
const MOD_SAMPLE_BYTES = 30;
const XM_SAMPLE_BYTES = 40;
const MAX_NAMES = 256;
const IT_HAS_MESSAGE = 1;

function addText(layout: Layout, name: string, title: Buffer, lines: readonly Buffer[]): void {
  // Trackers show control codes as spaces.
  const cleaned = (text: Buffer): string =>
    text
      .toString('latin1')
      .replace(/[^ -\xff]/g, ' ')
      .replace(/(?<! ) +$/, '');
  startTag(layout, { type: 'header', name }).push(
    { id: 'title', value: Buffer.from(cleaned(untilNul(title)), 'latin1') },
    { id: 'comment', value: Buffer.from(lines.map(cleaned).join('\n'), 'latin1') },
  );
}

function linesOf(message: Buffer): Buffer[] {
  return untilNul(message)
    .toString('latin1')
    .split(/\r\n?|\n/)
    .map((line) => Buffer.from(line, 'latin1'));
}

function namesAt(
  file: ByteFile,
  count: number,
  lengthBytes: number,
  offsetOf: (index: number) => number,
): Buffer[] {
  return Array.from({ length: Math.min(count, MAX_NAMES) }, (_, index) =>
    untilNul(file.bytes(offsetOf(index), lengthBytes)),
  );
}

export function hasModSignature(file: ByteFile, start: number): boolean {
  return MOD_SIGNATURE.test(file.latin1(start + MOD_SIGNATURE_OFFSET, 4));
}

/** The oldest kind has 15 samples and no signature, so it is known only by their volumes and its song's length. */
export function isOldMod(file: ByteFile, start: number): boolean {
  const header = file.bytes(start, 600);
  const isSample = (index: number): boolean =>
    header[44 + index * MOD_SAMPLE_BYTES] === 0 && header[45 + index * MOD_SAMPLE_BYTES]! <= 64;
  return (
    header.length === 600 && header[470]! > 0 && header[470]! <= 128 && [...Array(15).keys()].every(isSample)
  );
}

export function readMod(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const count = hasModSignature(file, start) ? 31 : 15;
  const names = namesAt(file, count, 22, (index) => start + 20 + index * MOD_SAMPLE_BYTES);
  addText(layout, 'MOD header', file.bytes(start, 20), names);
}

export function readS3m(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const header = file.bytes(start, 96);
  const pointers = file.bytes(start + 96 + header.readUInt16LE(32), 2 * header.readUInt16LE(34));
  const names = namesAt(
    file,
    pointers.length >> 1,
    28,
    (index) => start + 16 * pointers.readUInt16LE(2 * index) + 48,
  );
  addText(layout, 'S3M header', header.subarray(0, 28), names);
}

export function readIt(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const header = file.bytes(start, 192);
  const pointersAt = start + 192 + header.readUInt16LE(32) + 4 * header.readUInt16LE(34);
  const pointers = file.bytes(pointersAt, 4 * header.readUInt16LE(36));
  const messageBytes = header.readUInt16LE(46) & IT_HAS_MESSAGE ? header.readUInt16LE(54) : 0;
  const lines =
    messageBytes > 0
      ? linesOf(file.bytes(start + header.readUInt32LE(56), messageBytes))
      : namesAt(file, pointers.length >> 2, 26, (index) => start + pointers.readUInt32LE(4 * index) + 20);
  addText(layout, 'IT header', header.subarray(4, 30), lines);
}

/** Nothing points to the instruments or the message: each lies behind all the patterns and samples before it. */
function xmLines(file: ByteFile, start: number, header: Buffer): Buffer[] {
  const numberAt = (offset: number, length: number): number => {
    const bytes = file.bytes(offset, length);
    return bytes.length < length ? 0 : bytes.readUIntLE(0, length);
  };
  let offset = start + 60 + header.readUInt32LE(60);
  for (let left = Math.min(header.readUInt16LE(70), MAX_NAMES); left > 0; left--) {
    offset += numberAt(offset, 4) + numberAt(offset + 7, 2);
  }
  const names: Buffer[] = [];
  for (let left = Math.min(header.readUInt16LE(72), MAX_NAMES); left > 0; left--) {
    names.push(untilNul(file.bytes(offset + 4, 22)));
    const sampleCount = Math.min(numberAt(offset + 27, 2), MAX_NAMES);
    const samplesAt = offset + numberAt(offset, 4);
    offset = samplesAt + sampleCount * XM_SAMPLE_BYTES;
    for (let index = 0; index < sampleCount; index++)
      offset += numberAt(samplesAt + index * XM_SAMPLE_BYTES, 4);
  }
  const messageBytes = file.latin1(offset, 4) === 'text' ? Math.min(numberAt(offset + 4, 4), 0xffff) : 0;
  return messageBytes > 0 ? linesOf(file.bytes(offset + 8, messageBytes)) : names;
}

export function readXm(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const header = file.bytes(start, 80);
  // Before this version the instruments come first.
  const lines = header.readUInt16LE(58) >= 0x104 ? xmLines(file, start, header) : [];
  addText(layout, 'XM header', header.subarray(17, 37), lines);
}
