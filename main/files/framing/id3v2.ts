import { inflateSync } from 'node:zlib';
import type { ByteFile, ByteRange } from '../byte-file.ts';
import { decodeMarkedUtf16 } from '../text/decode-text.ts';
import { type Bytes, MAX_STEPS, sourceOf } from './source.ts';

export const ID3_HEADER_BYTES = 10;
export const ENCODINGS = { latin1: 0, utf16: 1, utf16BigEndian: 2, utf8: 3 };
export const MAX_INFLATED_BYTES = 32 * 1024 * 1024;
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

/** Its range is that of the content as stored. */
export interface Id3Frame extends ByteRange {
  /** Its name in version 2.4. */
  id: string;
  storedId: string;
  /** Reads the content, with the frame's flags undone. Empty when that cannot be done. */
  body(): Buffer;
}

interface StoredId3Tag {
  version: number;
  /** With its header and footer. */
  sizeBytes: number;
  frames: Id3Frame[];
  /** Whether the frames' ranges are the file's. Otherwise they are those of a decoded copy. */
  isInPlace: boolean;
}

/** Shared by all the tags of a file. */
export interface InflationBudget {
  /** How much more compressed frames may unpack to. */
  inflatableBytes: number;
}

export function syncSafe(value: number): number {
  return (value & 0x7f) | ((value >> 1) & 0x3f80) | ((value >> 2) & 0x1fc000) | ((value >> 3) & 0xfe00000);
}

function resynchronise(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');
}

function decodeBody(stored: Buffer, flags: number, version: number, budget: InflationBudget): Buffer {
  const meaning = version === 4 ? V4_FRAME_FLAGS : V3_FRAME_FLAGS;
  if (flags & meaning.encrypted) return Buffer.alloc(0);
  const plain = flags & meaning.unsynchronised ? resynchronise(stored) : stored;
  const body = plain.subarray((flags & meaning.grouped ? 1 : 0) + (flags & meaning.sized ? 4 : 0));
  if (!(flags & meaning.compressed)) return body;
  try {
    const inflated = inflateSync(body, { maxOutputLength: budget.inflatableBytes });
    budget.inflatableBytes -= inflated.length;
    return inflated;
  } catch (error) {
    if (error instanceof RangeError) budget.inflatableBytes = 0;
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

function framesIn(
  source: Bytes,
  { start, end }: ByteRange,
  version: number,
  inheritedFlags: number,
  budget: InflationBudget,
): Id3Frame[] {
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  const frames: Id3Frame[] = [];
  for (let offset = start; offset + headerBytes <= end && frames.length < MAX_STEPS;) {
    const header = source.bytes(offset, headerBytes);
    const name = header.toString('latin1', 0, idBytes);
    // Names should be capitals and digits, but the frames behind a tagger's own are still good.
    if (header.length < headerBytes || !/^[ -~]{3}/.test(name)) break;
    const bodyStart = offset + headerBytes;
    const stated = header.readUIntBE(idBytes, idBytes);
    const size = version === 4 ? v4FrameSize(source, stated, bodyStart, end) : stated;
    offset = bodyStart + size;
    if (offset > end) break;

    // Some taggers pad the names of version 2.2 to four bytes.
    const storedId = name.replace(/[ \0]$/, '');
    const flags = (header[9] ?? 0) | inheritedFlags;
    const body = (): Buffer => decodeBody(source.bytes(bodyStart, size), flags, version, budget);
    frames.push({ id: OLD_NAMES[storedId] ?? storedId, storedId, start: bodyStart, end: offset, body });
  }
  return frames;
}

/** The frames that another holds, as a chapter does its title. */
export function innerFrames(bytes: Buffer, version: number, budget: InflationBudget): Id3Frame[] {
  const source = sourceOf(bytes);
  return framesIn(source, source, version, 0, budget);
}

function sizeOfTag(header: Buffer): number {
  const footerBytes = header[3] === 4 && header[5]! & TAG_FLAGS.footer ? ID3_HEADER_BYTES : 0;
  return ID3_HEADER_BYTES + syncSafe(header.readUInt32BE(6)) + footerBytes;
}

/** The whole size of the tag that starts with these bytes, or 0 unless they are a sound header. */
export function id3TagBytes(header: Buffer): number {
  if (header.length < ID3_HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return 0;
  return header[3]! > 4 || header.readUInt32BE(6) & 0x80808080 ? 0 : sizeOfTag(header);
}

/** The tag at `offset`, with its frames as far as they are sound. No frame is read until its `body` is asked for. */
export function id3TagAt(
  file: ByteFile,
  offset: number,
  budget: InflationBudget,
  magic = 'ID3',
): StoredId3Tag | undefined {
  const header = file.bytes(offset, ID3_HEADER_BYTES + 4);
  if (header.length < ID3_HEADER_BYTES + 4 || header.toString('latin1', 0, 3) !== magic) return undefined;
  const [version, flags] = [header.readUInt8(3), header.readUInt8(5)];
  const size = syncSafe(header.readUInt32BE(6));
  const isUnsynchronised = (flags & TAG_FLAGS.unsynchronised) !== 0;

  const start = offset + ID3_HEADER_BYTES;
  const copy = isUnsynchronised && version < 4 ? sourceOf(resynchronise(file.bytes(start, size))) : undefined;
  const range = copy ? { start: 0, end: copy.end } : { start, end: Math.min(start + size, file.sizeBytes) };
  // The flag is sometimes set with no extended header behind it.
  if (flags & TAG_FLAGS.extended && header[ID3_HEADER_BYTES] === 0) {
    const stated = header.readUInt32BE(ID3_HEADER_BYTES);
    range.start += version === 4 ? syncSafe(stated) : stated + 4;
  }

  const inheritedFlags = isUnsynchronised && version === 4 ? V4_FRAME_FLAGS.unsynchronised : 0;
  const frames = framesIn(copy ?? file, range, version, inheritedFlags, budget);
  return { version, sizeBytes: sizeOfTag(header), frames, isInPlace: !copy };
}

export const isUtf16 = (body: Buffer): boolean =>
  body[0] === ENCODINGS.utf16 || body[0] === ENCODINGS.utf16BigEndian;

/** The strings of a frame from `start` on, taking its encoding byte at its word. */
export function stringsOf(body: Buffer, start: number): string[] {
  const bytes = body.subarray(start);
  const text = isUtf16(body)
    ? decodeMarkedUtf16(bytes)
    : bytes.toString(body[0] === ENCODINGS.utf8 ? 'utf8' : 'latin1');
  return text.replaceAll('\ufeff', '').split('\0');
}
