// Rockbox's bookmark files: one bookmark a line, newest first, with no header and no escaping.
import type { RepeatMode } from '../settings.ts';

/** Pitch and speed are in hundredths of a percent. */
export const NORMAL_TEMPO = { pitch: 10_000, speed: 10_000 } as const;
/** A player reads numbers as signed 32-bit. */
export const LARGEST_NUMBER = 2 ** 31 - 1;

/** A player's buffers hold 350 and 260 bytes, with the line's end and the terminator. */
const LONGEST_LINE_BYTES = 348;
const LONGEST_PATH_BYTES = 259;
const REPEAT_BY_NUMBER: readonly RepeatMode[] = ['off', 'all', 'one', 'shuffle', 'ab'];
const HAS_PITCH = 1;
const HAS_SPEED = 2;

export interface Tempo {
  pitch?: number;
  speed?: number;
}

export interface Bookmark extends Tempo {
  /** The track's place in play order, from 0. */
  index: number;
  /** With 0, a player goes by the elapsed time. */
  offsetBytes: number;
  seed: number;
  elapsedMs: number;
  repeat: RepeatMode;
  shuffle: boolean;
  /** A folder, with a slash at its end, or a playlist. */
  container: string;
  /** A name or, in a playlist, a whole path. */
  track: string;
}

export interface BookmarkLine {
  /** Written back as it is, so that an old line stays one that an old player can read. */
  text: string;
  bookmark: Bookmark;
}

export interface BookmarkList {
  lines: BookmarkLine[];
  /** The lines that are no bookmarks, numbered from 1. */
  strays: { number: number; text: string }[];
}

/** Reads the current form, which starts with `>`, and the one before Rockbox 3.6. */
export function parseBookmark(text: string): Bookmark | undefined {
  const isCurrent = text.startsWith('>');
  const fields = text.slice(Number(isCurrent)).split(';');
  const firstPath = fields.findIndex((field) => !/^\s*[-+]?\d{1,10}\s*$/.test(field));
  if (firstPath < 7) return undefined;
  const numbers = fields.slice(0, firstPath).map((field) => Number(field) || 0);
  const flags = isCurrent ? numbers.shift()! : 0;
  if (!isCurrent) numbers.splice(3, 1);
  const [index = 0, offsetBytes = 0, seed = 0, elapsedMs = 0, repeat = 0, shuffle, ...optional] = numbers;
  const [hasPitch, hasSpeed] = [(flags & HAS_PITCH) !== 0, (flags & HAS_SPEED) !== 0];
  const container = fields[firstPath]!.trim();
  const track = fields.slice(firstPath + 1).join(';');
  // A flag that is not known yet may bring a further number.
  const knownCount = Number(hasPitch) + Number(hasSpeed);
  const isCountRight =
    flags > HAS_PITCH + HAS_SPEED ? optional.length >= knownCount : optional.length === knownCount;
  if (!isCountRight || !container || !track.trim()) return undefined;
  return {
    index: Math.max(0, index),
    // A player prints an offset beyond 2 GB as a negative number.
    offsetBytes: offsetBytes >>> 0,
    seed,
    elapsedMs: Math.max(0, elapsedMs),
    repeat: REPEAT_BY_NUMBER[repeat] ?? 'off',
    shuffle: shuffle !== 0,
    ...(hasPitch && { pitch: optional[0] }),
    ...(hasSpeed && { speed: optional[Number(hasPitch)] }),
    container,
    track,
  };
}

export function formatBookmark(bookmark: Bookmark): string {
  const { index, offsetBytes, seed, elapsedMs, repeat, shuffle, pitch, speed, container, track } = bookmark;
  const flags = (pitch === undefined ? 0 : HAS_PITCH) | (speed === undefined ? 0 : HAS_SPEED);
  const place = [index, offsetBytes, seed, elapsedMs];
  const modes = [REPEAT_BY_NUMBER.indexOf(repeat), Number(shuffle), pitch, speed];
  return [`>${flags}`, ...place, ...modes.filter((mode) => mode !== undefined), container, track].join(';');
}

const bytesOf = (text: string): number => encodeURIComponent(text).replace(/%../g, '.').length;

/** Whether a player would read the bookmark back as it is, and could open what it names. */
export function fitsPlayer(bookmark: Bookmark): boolean {
  const { container, track, elapsedMs } = bookmark;
  const text = formatBookmark(bookmark);
  if (container.includes(';') || /[\\\p{Cc}\p{Surrogate}]|\s$/u.test(text) || elapsedMs > LARGEST_NUMBER)
    return false;
  const paths = [
    `${container.replace(/\/$/, '')}.bmark.tmp`,
    container.endsWith('/') ? container + track : track,
  ];
  return bytesOf(text) <= LONGEST_LINE_BYTES && paths.every((path) => bytesOf(path) <= LONGEST_PATH_BYTES);
}

export function parseBmark(fileLines: readonly string[]): BookmarkList {
  const list: BookmarkList = { lines: [], strays: [] };
  for (const [at, line] of fileLines.entries()) {
    const text = line.trim();
    const bookmark = parseBookmark(text);
    if (bookmark) list.lines.push({ text, bookmark });
    else if (text) list.strays.push({ number: at + 1, text: line });
  }
  return list;
}

/** Strays come last and blank lines go, because a player stops at the first line that it cannot read. */
export function formatBmark({ lines, strays }: BookmarkList): string {
  return [...lines, ...strays].map(({ text }) => `${text}\n`).join('');
}

/** A player goes by the extension alone. */
export function namesPlaylist(container: string): boolean {
  return /\.m3u8?$/i.test(container);
}
