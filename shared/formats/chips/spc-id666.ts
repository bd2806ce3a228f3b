import { latin1At, littleEndian, trimmed, untilNul } from '../../bytes.ts';
import type { Subsong, TuneTags } from './tune.ts';

/** What one of an SPC file's two tags says. */
export interface SpcTag {
  tags: TuneTags;
  length: Pick<Subsong, 'playSeconds' | 'fadeSeconds'>;
}

const TITLE_AT = 0x2e;
const GAME_AT = 0x4e;
const COMMENT_AT = 0x7e;
const DATE_AT = 0x9e;
const SECONDS_AT = 0xa9;
const FADE_AT = 0xac;
const BINARY_ARTIST_AT = 0xb0;
const TEXT_ARTIST_AT = 0xb1;
const TEXT_BYTES = 32;
const SPACE = 0x20;

/** Times beyond these are rubbish. */
export const MAX_PLAY_SECONDS = 7200;
export const MAX_FADE_SECONDS = 100;

/** The text up to the first NUL, without the spaces around it. Undefined if nothing is left. */
export function spcText(field: Uint8Array): Uint8Array | undefined {
  const text = trimmed(untilNul(field));
  return text.length > 0 ? Uint8Array.from(text) : undefined;
}

/** The fixed tag in the first 256 bytes of the file. Its date is the dump's, so it gives no year. */
export function readId666(header: Uint8Array): SpcTag {
  const isText = hasTextLayout(header);
  // Some taggers write numbers as text, but give the fade only the binary layout's four bytes.
  const artistAt = isText && isNumeral(header[BINARY_ARTIST_AT]!) ? TEXT_ARTIST_AT : BINARY_ARTIST_AT;
  const tags: TuneTags = {};
  const places = [
    ['title', TITLE_AT],
    ['album', GAME_AT],
    ['comment', COMMENT_AT],
    ['artist', artistAt],
  ] as const;
  for (const [name, at] of places) {
    const text = spcText(header.subarray(at, at + TEXT_BYTES));
    if (text) tags[name] = text;
  }

  const readNumber = isText ? decimal : littleEndian;
  const playSeconds = readNumber(header.subarray(SECONDS_AT, FADE_AT));
  const fadeSeconds = readNumber(header.subarray(FADE_AT, artistAt)) / 1000;
  if (!(playSeconds > 0 && playSeconds <= MAX_PLAY_SECONDS)) return { tags, length: {} };
  return { tags, length: fadeSeconds <= MAX_FADE_SECONDS ? { playSeconds, fadeSeconds } : { playSeconds } };
}

/** No flag tells the layouts apart, so the fields that differ are weighed, the surest first. */
function hasTextLayout(header: Uint8Array): boolean {
  if (!header.subarray(SECONDS_AT, BINARY_ARTIST_AT).every(isNumeral)) return false;
  // Two digits make a binary time of hours, or a binary fade that is hardly ever a round number.
  const seconds = header.subarray(SECONDS_AT, FADE_AT);
  const fade = header.subarray(FADE_AT, BINARY_ARTIST_AT);
  if (seconds.filter(isDigit).length > 1 || fade.filter(isDigit).length > 1) return true;

  if (!isNumeral(header[BINARY_ARTIST_AT]!)) return false;
  const date = header.subarray(DATE_AT, SECONDS_AT);
  if (date.some((byte) => byte !== 0 && (byte < SPACE || byte > 0x7e))) return false;
  if (date.some(isDigit)) return true;
  return header[BINARY_ARTIST_AT] === 0;
}

function isNumeral(byte: number): boolean {
  return byte === 0 || byte === SPACE || isDigit(byte);
}

function isDigit(byte: number): boolean {
  return byte >= 0x30 && byte <= 0x39;
}

function decimal(field: Uint8Array): number {
  return Number(latin1At(trimmed(untilNul(field)), 0, field.length));
}
