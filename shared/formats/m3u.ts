// M3U and M3U8, lines ⇄ values. Every line is kept as it was written, whether or not it is understood.

export interface M3uEntry {
  /** The directives, comments and blank lines above it. */
  readonly above: readonly string[];
  /** A path or a URL. */
  readonly location: string;
}

export interface M3u {
  /** The lines that speak of the whole list. */
  readonly header: readonly string[];
  readonly entries: readonly M3uEntry[];
  readonly footer: readonly string[];
}

/** What an entry's directives say. */
export interface M3uDetails {
  title?: string;
  seconds?: number;
  /** VLC's options, for a stretch of the file. */
  startSeconds?: number;
  stopSeconds?: number;
  /** What else Spindle knows of that stretch. It is stored as JSON, and comes back unchecked. */
  part?: unknown;
}

export const EMPTY_M3U: M3u = { header: ['#EXTM3U'], entries: [], footer: [] };

const NO_LINES: readonly string[] = [];
const NOT_AN_ENTRY = /^\s*(#|$)/;
const LIST_DIRECTIVE = /^\s*#(EXTM3U|EXTENC|PLAYLIST)/i;
const ENTRY_DIRECTIVE = /^\s*#(EXT(?!M3U|ENC)|KODIPROP|SPINDLE-PART)/i;
/** Players put `key="value"` pairs between the length and the title. */
const EXTINF = /^\s*#EXTINF\s*:((?:="[^"]{0,999}"|[^,]){0,999}),?(.*)/is;
const VLC_TIME = /^\s*#EXTVLCOPT\s*:\s*(start|stop)-time\s*=(.*)$/is;
const PART = /^\s*#SPINDLE-PART:(.*)$/is;
/** All that some program takes for the end of a line, or drops. */
export const LINE_BREAKERS = /[\p{Cc}\u2028\u2029\ufeff]/gu;

export const isEntryLine = (line: string): boolean => !NOT_AN_ENTRY.test(line);
export const isEntryDirective = (line: string): boolean => ENTRY_DIRECTIVE.test(line);

/** The first entry's own lines begin at its first directive, but not above `#EXTM3U` or `#PLAYLIST`. */
function headerLength(lines: readonly string[]): number {
  const firstEntry = lines.findIndex(isEntryLine);
  const opening = firstEntry < 0 ? lines : lines.slice(0, firstEntry);
  const lastOfList = opening.findLastIndex((line) => LIST_DIRECTIVE.test(line));
  const firstOwn = opening.findIndex((line, at) => (at > lastOfList ? ENTRY_DIRECTIVE : EXTINF).test(line));
  return firstOwn < 0 ? opening.length : firstOwn;
}

export function parseM3u(lines: readonly string[]): M3u {
  let from = headerLength(lines);
  const header = lines.slice(0, from);
  const entries: M3uEntry[] = [];
  for (let at = from; at < lines.length; at++) {
    if (!isEntryLine(lines[at]!)) continue;
    entries.push({ above: at === from ? NO_LINES : lines.slice(from, at), location: lines[at]! });
    from = at + 1;
  }
  return { header, entries, footer: lines.slice(from) };
}

export function formatM3u({ header, entries, footer }: M3u): string[] {
  const lines = [...header];
  for (const { above, location } of entries) {
    for (const line of above) lines.push(line);
    lines.push(location);
  }
  return lines.concat(footer);
}

function secondsFrom(text: string): number | undefined {
  const seconds = Number.parseFloat(text.replace(',', '.'));
  return seconds >= 0 && seconds < Infinity ? seconds : undefined;
}

function jsonFrom(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Of two directives of one kind, the later counts. */
export function detailsOf({ above }: M3uEntry): M3uDetails {
  const details: M3uDetails = {};
  for (const line of above) {
    let match;
    if ((match = EXTINF.exec(line))) {
      details.seconds = secondsFrom(match[1]!) || undefined;
      details.title = match[2]!.trim() || undefined;
    } else if ((match = VLC_TIME.exec(line))) {
      details[match[1]!.toLowerCase() === 'start' ? 'startSeconds' : 'stopSeconds'] = secondsFrom(match[2]!);
    } else if ((match = PART.exec(line))) details.part = jsonFrom(match[1]!);
  }
  return details;
}

/** `location` must be one line, and not begin with `#`. Whatever is in `details` stays on its own line. */
export function createEntry(location: string, details: M3uDetails = {}): M3uEntry {
  const { title, seconds, startSeconds, stopSeconds, part } = details;
  const escaped = (character: string): string =>
    `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const length = seconds === undefined ? -1 : Math.max(1, Math.round(seconds));
  const above = [
    (title ?? seconds) !== undefined &&
      `#EXTINF:${length},${title?.replace(LINE_BREAKERS, ' ').trim() ?? ''}`,
    startSeconds !== undefined && `#EXTVLCOPT:start-time=${startSeconds}`,
    stopSeconds !== undefined && `#EXTVLCOPT:stop-time=${stopSeconds}`,
    part !== undefined && `#SPINDLE-PART:${JSON.stringify(part).replace(LINE_BREAKERS, escaped)}`,
  ];
  return { above: above.filter((line) => line !== false), location };
}

/** At the end. A list that gains directives gains `#EXTM3U` too. */
export function withEntriesAdded(m3u: M3u, added: readonly M3uEntry[]): M3u {
  const isExtended = (line: string): boolean => /^\s*#EXTM3U/i.test(line);
  const needsMark = added.some(({ above }) => above.length > 0) && !m3u.header.some(isExtended);
  return {
    ...m3u,
    header: needsMark ? [...EMPTY_M3U.header, ...m3u.header] : m3u.header,
    entries: m3u.entries.concat(added),
  };
}

/** An entry's directives go with it. The comments above it stay in the list. */
export function withoutEntries(m3u: M3u, isDropped: (index: number) => boolean): M3u {
  const entries: M3uEntry[] = [];
  let orphans: string[] = [];
  m3u.entries.forEach((entry, index) => {
    if (isDropped(index)) {
      for (const line of entry.above) if (line.trim() && !isEntryDirective(line)) orphans.push(line);
    } else if (orphans.length === 0) entries.push(entry);
    else {
      entries.push({ ...entry, above: orphans.concat(entry.above) });
      orphans = [];
    }
  });
  return { ...m3u, entries, footer: orphans.concat(m3u.footer) };
}

/** Gathers the entries at `indexes` before the one that is now at `before`. */
export function withEntriesMoved(m3u: M3u, indexes: ReadonlySet<number>, before: number): M3u {
  const those = (test: (index: number) => boolean): M3uEntry[] =>
    m3u.entries.filter((_, index) => test(index));
  const entries = those((index) => index < before && !indexes.has(index)).concat(
    those((index) => indexes.has(index)),
    those((index) => index >= before && !indexes.has(index)),
  );
  return { ...m3u, entries };
}
