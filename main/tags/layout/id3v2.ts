import { inflateSync } from 'node:zlib';
import type { ByteFile } from '../../files/byte-file.ts';
import { type Layout, notePicture } from './layout.ts';

const HEADER_BYTES = 10;
const MAX_INFLATED_BYTES = 32 * 1024 * 1024;
const TAG_FLAGS = { unsynchronised: 0x80, extended: 0x40, footer: 0x10 };
const V3_FRAME_FLAGS = { compressed: 0x80, encrypted: 0x40, grouped: 0x20, unsynchronised: 0, sized: 0x80 };
const V4_FRAME_FLAGS = {
  compressed: 0x08,
  encrypted: 0x04,
  grouped: 0x40,
  unsynchronised: 0x02,
  sized: 0x01,
};

type Bytes = Pick<ByteFile, 'bytes'>;

export const isPictureFrame = (id: string): boolean => id === 'APIC' || id === 'PIC';

function syncSafe(value: number): number {
  return (value & 0x7f) | ((value >> 1) & 0x3f80) | ((value >> 2) & 0x1fc000) | ((value >> 3) & 0xfe00000);
}

function resynchronise(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString('latin1').replaceAll('\xff\0', '\xff'), 'latin1');
}

function decodeBody(stored: Buffer, flags: number, version: number): Buffer {
  const meaning = version === 4 ? V4_FRAME_FLAGS : V3_FRAME_FLAGS;
  if (flags & meaning.encrypted) return Buffer.alloc(0);
  const plain = flags & meaning.unsynchronised ? resynchronise(stored) : stored;
  const body = plain.subarray((flags & meaning.grouped ? 1 : 0) + (flags & meaning.sized ? 4 : 0));
  if (!(flags & meaning.compressed)) return body;
  try {
    return inflateSync(body, { maxOutputLength: MAX_INFLATED_BYTES });
  } catch {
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
  for (let offset = start; offset + headerBytes <= end;) {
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
export function readId3v2(file: ByteFile, offset: number, layout: Layout): number {
  const header = file.bytes(offset, HEADER_BYTES + 4);
  if (header.length < HEADER_BYTES + 4 || header.toString('latin1', 0, 3) !== 'ID3') return 0;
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
  const inEarlierTag = new Set(layout.id3v2Frames.map((frame) => frame.id));
  for (const frame of storedFrames(source, version, start, end)) {
    if (frame.end === frame.start || inEarlierTag.has(frame.id)) continue;
    if (isPictureFrame(frame.id)) {
      if (source === file) notePicture(layout, frame);
      else layout.hasCover = true;
    }
    layout.id3v2Frames.push({
      id: frame.id,
      body: () =>
        decodeBody(source.bytes(frame.start, frame.end - frame.start), frame.flags | inheritedFlags, version),
    });
  }
  return HEADER_BYTES + size + (version === 4 && flags & TAG_FLAGS.footer ? HEADER_BYTES : 0);
}
