import type { ByteFile } from '../../files/byte-file.ts';
import { type Id3Frame, type Layout, startTag } from '../layout/layout.ts';
import { APE_FOOTER_BYTES } from './ape.ts';
import { untilNul } from './text.ts';

const ID3V1_BYTES = 128;
const NO_GENRE = 255;
const LYRICS3_FOOTER_BYTES = 15;
const LYRICS3_FIELDS: Record<string, string> = {
  ETT: 'title',
  EAR: 'artist',
  EAL: 'album',
  INF: 'comment',
  LYR: 'lyrics',
};

function textFrame(id: string, text: Buffer): Id3Frame {
  // Each starts with its encoding. A comment goes on with a language and an empty description.
  const prefix = Buffer.from(id === 'COMM' ? '\0und\0' : '\0');
  return { id, body: () => Buffer.concat([prefix, untilNul(text)]) };
}

/** Reads the ID3v1 tag that ends at `end`, as the ID3v2 frames that say the same. Returns its length, or 0. */
export function readId3v1(file: ByteFile, end: number, layout: Layout): number {
  // The word can fall there by chance within an APE tag.
  if (file.latin1(end - ID3V1_BYTES, 3) !== 'TAG' || file.latin1(end - APE_FOOTER_BYTES, 8) === 'APETAGEX') {
    return 0;
  }
  const tag = file.bytes(end - ID3V1_BYTES, ID3V1_BYTES);
  const track = tag[125] === 0 ? tag[126] : 0;
  const frames = [
    textFrame('TIT2', tag.subarray(3, 33)),
    textFrame('TPE1', tag.subarray(33, 63)),
    textFrame('TALB', tag.subarray(63, 93)),
    textFrame('TYER', tag.subarray(93, 97)),
    textFrame('COMM', tag.subarray(97, 127)),
  ];
  if (track) frames.push(textFrame('TRCK', Buffer.from(String(track))));
  // In a tag that is all zeros, genre 0 does not mean Blues.
  const isBlank = tag.subarray(3).every((byte) => byte === 0);
  if (tag[127] !== NO_GENRE && !isBlank) frames.push(textFrame('TCON', Buffer.from(String(tag[127]))));
  layout.id3Tags.push({ type: 'id3', name: track ? 'ID3v1.1' : 'ID3v1', isCutShort: true, frames });
  return ID3V1_BYTES;
}

/** Reads the Lyrics3 tag, of version 2, that ends at `end`. Returns its length, or 0 for no tag. */
export function readLyrics3(file: ByteFile, end: number, layout: Layout): number {
  const footerStart = end - LYRICS3_FOOTER_BYTES;
  const size = Number(/^(\d{6})LYRICS200$/.exec(file.latin1(footerStart, LYRICS3_FOOTER_BYTES))?.[1] ?? NaN);
  if (Number.isNaN(size)) return 0;
  const tag = file.bytes(footerStart - size, size);
  const entries = startTag(layout, { type: 'id3', name: 'Lyrics3v2' });
  for (let at = 'LYRICSBEGIN'.length; ;) {
    const [, name = '', length] = /^([A-Z]{3})(\d{5})$/.exec(tag.toString('latin1', at, at + 8)) ?? [];
    if (length === undefined) return size + LYRICS3_FOOTER_BYTES;
    const value = tag.subarray(at + 8, (at += 8 + Number(length)));
    if (LYRICS3_FIELDS[name]) entries.push({ id: LYRICS3_FIELDS[name], value });
  }
}
