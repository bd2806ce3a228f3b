import type { ByteFile } from '../../files/byte-file.ts';
import type { ChapterMark } from '../packet-source.ts';
import { ITUNES_GAPLESS_NAME, type ItunesGapless, parseItunesGapless } from './itunes-gapless.ts';
import { decodeMarkedUtf16 } from './utf16.ts';

export const ID3_HEADER_BYTES = 10;
const LARGEST_TAG_READ_BYTES = 64 * 1024 * 1024;

/** What the ID3v2 tags at a file's start say about playing it. */
export interface LeadingTags {
  /** Where the tags end. */
  endOffset: number;
  chapters: ChapterMark[];
  gapless?: ItunesGapless;
}

interface Id3Frame {
  id: string;
  body: Buffer;
}

function sevenBitInteger(bytes: Buffer, at: number): number {
  return bytes.subarray(at, at + 4).reduce((value, byte) => value * 128 + (byte & 0x7f), 0);
}

/** The whole size of the ID3v2 tag that starts with these bytes, or 0 if they start none. */
export function id3TagBytes(header: Buffer): number {
  if (header.length < ID3_HEADER_BYTES || header.toString('latin1', 0, 3) !== 'ID3') return 0;
  if (header[3]! > 4 || header.readUInt32BE(6) & 0x80808080) return 0;
  const footerBytes = header[3] === 4 && header[5]! & 0x10 ? ID3_HEADER_BYTES : 0;
  return ID3_HEADER_BYTES + sevenBitInteger(header, 6) + footerBytes;
}

function resynchronised(bytes: Buffer): Buffer {
  return Buffer.from(bytes.filter((byte, index) => byte !== 0 || bytes[index - 1] !== 0xff));
}

function* framesIn(bytes: Buffer, version: number): Generator<Id3Frame> {
  const [idBytes, headerBytes] = version === 2 ? [3, 6] : [4, 10];
  for (let at = 0; at + headerBytes <= bytes.length && bytes[at] !== 0;) {
    const id = bytes.toString('latin1', at, at + idBytes);
    const size = version === 4 ? sevenBitInteger(bytes, at + 4) : bytes.readUIntBE(at + idBytes, idBytes);
    const flags = version === 4 ? bytes[at + 9]! : 0;
    const stored = bytes.subarray(at + headerBytes + (flags & 1 ? 4 : 0), at + headerBytes + size);
    yield { id, body: flags & 2 && id !== 'APIC' ? resynchronised(stored) : stored };
    at += headerBytes + size;
  }
}

function framesOfTag(tag: Buffer): Iterable<Id3Frame> {
  const [version, flags] = [tag[3]!, tag[5]!];
  const stored = tag.subarray(ID3_HEADER_BYTES);
  const body = version < 4 && flags & 0x80 ? resynchronised(stored) : stored;
  if (!(flags & 0x40) || body.length < 4) return framesIn(body, version);
  const extendedHeaderBytes = version === 4 ? sevenBitInteger(body, 0) : 4 + body.readUInt32BE(0);
  return framesIn(body.subarray(extendedHeaderBytes), version);
}

/** The strings of a frame that starts with an encoding byte. */
function stringsOf(body: Buffer, startAt: number): string[] {
  const [encoding, bytes] = [body[0], body.subarray(startAt)];
  const isWide = encoding === 1 || encoding === 2;
  const text = isWide ? decodeMarkedUtf16(bytes) : bytes.toString(encoding === 3 ? 'utf8' : 'latin1');
  return text.replaceAll('\ufeff', '').split('\0');
}

function chapterOf(body: Buffer, version: number): ChapterMark[] {
  const timesAt = body.indexOf(0) + 1;
  if (timesAt === 0 || timesAt + 16 > body.length) return [];
  const title = [...framesIn(body.subarray(timesAt + 16), version)].find(({ id }) => id === 'TIT2');
  return [
    {
      title: title && stringsOf(title.body, 1)[0],
      startSeconds: body.readUInt32BE(timesAt) / 1000,
      endSeconds: body.readUInt32BE(timesAt + 4) / 1000,
    },
  ];
}

/** A damaged tag gives what was read before the damage. */
export function readLeadingTags(file: ByteFile): LeadingTags {
  const tags: LeadingTags = { endOffset: 0, chapters: [] };
  for (;;) {
    const size = id3TagBytes(file.read(tags.endOffset, ID3_HEADER_BYTES));
    // A tag that claims to outlast the file may still have audio behind it.
    if (size === 0 || tags.endOffset + size > file.sizeBytes) return tags;
    const tag = file.read(tags.endOffset, Math.min(size, LARGEST_TAG_READ_BYTES));
    for (const { id, body } of framesOfTag(tag)) {
      if (id === 'CHAP') tags.chapters.push(...chapterOf(body, tag[3]!));
      if (!/^(COMM?|TXXX?)$/.test(id)) continue;
      // A comment has a language code before its name.
      const [name, value = ''] = stringsOf(body, id.startsWith('COM') ? 4 : 1);
      if (name === ITUNES_GAPLESS_NAME) tags.gapless ??= parseItunesGapless(value);
    }
    tags.endOffset += size;
  }
}
