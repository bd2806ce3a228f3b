import { inflateSync } from 'node:zlib';
import type { ByteFile } from '../../files/byte-file.ts';
import { type Id3Frame, type Layout, MAX_STEPS, MAX_TEXT_BYTES } from '../layout/layout.ts';
import { pictureIn } from './id3v2-values.ts';
import type { Bytes } from './text.ts';

const HEADER_BYTES = 10;
const MAX_TAGS = 32;
const TAG_FLAGS = { unsynchronised: 0x80, extended: 0x40, footer: 0x10 };
const V3_FRAME_FLAGS = { compressed: 0x80, encrypted: 0x40, grouped: 0x20, unsynchronised: 0, sized: 0x80 };
const V4_FRAME_FLAGS = {
  compressed: 0x08,
  encrypted: 0x04,
  grouped: 0x40,
  unsynchronised: 0x02,
  sized: 0x01,
};

/** The frames that Spindle uses, by their names in version 2.2 and their unofficial ones in 2.3. */
const OLD_NAMES: Record<string, string> = {
  COM: 'COMM',
  GP1: 'GRP1',
  PIC: 'APIC',
  SLT: 'SYLT',
  TAL: 'TALB',
  TCM: 'TCOM',
  TCO: 'TCON',
  TCP: 'TCMP',
  TP1: 'TPE1',
  TP2: 'TPE2',
  TPA: 'TPOS',
  TRK: 'TRCK',
  TS2: 'TSO2',
  TSA: 'TSOA',
  TSC: 'TSOC',
  TSP: 'TSOP',
  TT1: 'TIT1',
  TT2: 'TIT2',
  TXX: 'TXXX',
  TYE: 'TYER',
  ULT: 'USLT',
  XSOA: 'TSOA',
  XSOP: 'TSOP',
};

function syncSafe(value: number): number {
  return (value & 0x7f) | ((value >> 1) & 0x3f80) | ((value >> 2) & 0x1fc000) | ((value >> 3) & 0xfe00000);
}

function resynchronise(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');
}

function decodeBody(stored: Buffer, flags: number, version: number, layout: Layout): Buffer {
  const meaning = version === 4 ? V4_FRAME_FLAGS : V3_FRAME_FLAGS;
  if (flags & meaning.encrypted) return Buffer.alloc(0);
  const plain = flags & meaning.unsynchronised ? resynchronise(stored) : stored;
  const body = plain.subarray((flags & meaning.grouped ? 1 : 0) + (flags & meaning.sized ? 4 : 0));
  if (!(flags & meaning.compressed)) return body;
  try {
    const inflated = inflateSync(body, { maxOutputLength: layout.inflatableBytes });
    layout.inflatableBytes -= inflated.length;
    return inflated;
  } catch (error) {
    if (error instanceof RangeError) layout.inflatableBytes = 0;
    return Buffer.alloc(0);
  }
}

/** Version 2.4 asks for sync-safe frame sizes, but iTunes long wrote plain ones. What follows the frame decides. */
function v4FrameSize(source: Bytes, stated: number, bodyStart: number, end: number): number {
  const isBoundary = (offset: number): boolean =>
    offset === end ||
    (offset < end && /^([A-Z0-9]{4}|\0+$)/.test(source.bytes(offset, 4).toString('latin1')));
  if (stated & 0x80808080) return stated;
  const size = syncSafe(stated);
  return size !== stated && !isBoundary(bodyStart + size) && isBoundary(bodyStart + stated) ? stated : size;
}

function* storedFrames(
  source: Bytes,
  version: number,
  start: number,
  end: number,
): Generator<{ id: string; flags: number; start: number; end: number }> {
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  for (let offset = start, step = 0; offset + headerBytes <= end && step < MAX_STEPS; step++) {
    const header = source.bytes(offset, headerBytes);
    const id = header.toString('latin1', 0, idBytes);
    if (header.length < headerBytes || !/^[A-Z0-9]{3}[A-Z0-9 \0]?$/.test(id)) return;
    const bodyStart = offset + headerBytes;
    const stated = header.readUIntBE(idBytes, idBytes);
    offset = bodyStart + (version === 4 ? v4FrameSize(source, stated, bodyStart, end) : stated);
    if (offset > end) return;
    // Some taggers pad the names of version 2.2 to four bytes.
    yield { id: id.replace(/[ \0]$/, ''), flags: header[9] ?? 0, start: bodyStart, end: offset };
  }
}

/** Notes the frames of the ID3v2 tag at `offset`, as far as they are sound. Returns its length, or 0 for no tag. */
export function readId3v2(file: ByteFile, offset: number, layout: Layout, magic = 'ID3'): number {
  const header = file.bytes(offset, HEADER_BYTES + 4);
  if (header.length < HEADER_BYTES + 4 || header.toString('latin1', 0, 3) !== magic) return 0;
  if (layout.id3Tags.length === MAX_TAGS) return 0;
  const [version, flags] = [header.readUInt8(3), header.readUInt8(5)];
  const size = syncSafe(header.readUInt32BE(6));
  const unsynchronised = (flags & TAG_FLAGS.unsynchronised) !== 0;

  let source: Bytes = file;
  let start = offset + HEADER_BYTES;
  let end = Math.min(start + size, file.sizeBytes);
  if (unsynchronised && version < 4) {
    const whole = resynchronise(file.bytes(start, size));
    source = { bytes: (at, length) => whole.subarray(at, at + length) };
    [start, end] = [0, whole.length];
  }
  // The flag is sometimes set with no extended header behind it.
  if (flags & TAG_FLAGS.extended && header[HEADER_BYTES] === 0) {
    const stated = header.readUInt32BE(HEADER_BYTES);
    start += version === 4 ? syncSafe(stated) : stated + 4;
  }

  const inheritedFlags = unsynchronised && version === 4 ? V4_FRAME_FLAGS.unsynchronised : 0;
  const frames: Id3Frame[] = [];
  for (const frame of storedFrames(source, version, start, end)) {
    const id = OLD_NAMES[frame.id] ?? frame.id;
    const length = frame.end - frame.start;
    const body = (): Buffer =>
      decodeBody(source.bytes(frame.start, length), frame.flags | inheritedFlags, version, layout);
    if (id !== 'APIC') {
      if (length <= MAX_TEXT_BYTES) frames.push({ id, body });
    } else if (length > 0) {
      if (source === file) layout.blanks.push(frame);
      layout.pictures.push({ type: 'id3', read: () => pictureIn(body(), frame.id === 'PIC') });
    }
  }
  layout.id3Tags.push({ type: 'id3', name: magic === 'ID3' ? `ID3v2.${version}` : 'OpenMG ea3', frames });
  return HEADER_BYTES + size + (version === 4 && flags & TAG_FLAGS.footer ? HEADER_BYTES : 0);
}

/** Version 2.4 may follow the audio, with a footer to find it by. Returns the length of the tag that ends at `end`, or 0. */
export function readAppendedId3v2(file: ByteFile, end: number, layout: Layout): number {
  if (file.latin1(end - HEADER_BYTES, 4) !== '3DI\x04') return 0;
  const length = syncSafe(file.bytes(end - 4, 4).readUInt32BE(0)) + 2 * HEADER_BYTES;
  return readId3v2(file, end - length, layout) > 0 ? length : 0;
}
