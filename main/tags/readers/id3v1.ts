import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { type Layout, startTag } from '../layout/layout.ts';
import { APE_FOOTER_BYTES } from './ape.ts';

const ID3V1_BYTES = 128;
const ID3V1_FIELDS = [
  ['title', 3, 30],
  ['artist', 33, 30],
  ['album', 63, 30],
  ['year', 93, 4],
  ['comment', 97, 30],
] as const;
const NO_GENRE = 255;
const LYRICS3_FOOTER_BYTES = 15;
const LYRICS3_FIELDS: Record<string, string> = {
  ETT: 'title',
  EAR: 'artist',
  EAL: 'album',
  INF: 'comment',
  LYR: 'lyrics',
};

/** The name of the entry that holds a genre's number. */
export const GENRE_NUMBER = 'genre number';

/** Reads the ID3v1 tag that ends at `end`. Returns its length, or 0 for no tag. */
export function readId3v1(file: ByteFile, end: number, layout: Layout): number {
  // The word can fall there by chance within an APE tag.
  if (file.latin1(end - ID3V1_BYTES, 3) !== 'TAG' || file.latin1(end - APE_FOOTER_BYTES, 8) === 'APETAGEX') {
    return 0;
  }
  const tag = file.bytes(end - ID3V1_BYTES, ID3V1_BYTES);
  const track = tag[125] === 0 ? tag[126] : 0;
  const entries = startTag(layout, { type: 'id3', name: track ? 'ID3v1.1' : 'ID3v1', isCutShort: true });
  for (const [id, start, length] of ID3V1_FIELDS)
    entries.push({ id, value: untilNul(tag.subarray(start, start + length)) });
  if (track) entries.push({ id: 'track', value: track });
  // In a tag that is all zeros, genre 0 does not mean Blues.
  const isBlank = tag.subarray(3).every((byte) => byte === 0);
  if (tag[127] !== NO_GENRE && !isBlank) entries.push({ id: GENRE_NUMBER, value: tag[127] });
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
