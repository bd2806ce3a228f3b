// What a path in a playlist, a cuesheet or a bookmark may mean. Nothing here looks at a disk.

/** Where a path starts: beside the file that names it, at the top of a disk, at home, on a drive or on a server. */
export type Anchor = 'relative' | 'root' | 'home' | 'drive' | 'network' | 'volume';

export interface WrittenFolder {
  anchor: Anchor;
  /** Without `.`, and with `..` only at the start of a relative path. They begin with the drive, or host and share. */
  names: string[];
}

const URL_START = /^(?!file:)([a-z][a-z\d+.-]+:\/\/|[a-z]{2,}:[a-z]+:\w+$)/i;

/** Without blanks and quotes around it. */
export function tidied(written: string): string {
  const trimmed = written.trim();
  return /^(".*"|'.*')$/s.test(trimmed) ? trimmed.slice(1, -1).trim() : trimmed;
}

export const isUrl = (written: string): boolean => URL_START.test(tidied(written));

function percentDecoded(text: string): string {
  return text.replace(/(%[\da-f]{2})+/gi, (run) => {
    const bytes = Buffer.from(run.replaceAll('%', ''), 'hex');
    const decoded = bytes.toString('utf8');
    return bytes.includes(0) ? run : decoded.includes('\ufffd') ? bytes.toString('latin1') : decoded;
  });
}

const withSlashes = (text: string): string =>
  text
    .replaceAll('\\', '/')
    .replace(/^\/\/[?.]\/(?=[a-z]:)/i, '')
    .replace(/^\/\/\?\/UNC\//i, '//');

/** `#` and `?` are left in, since programs write them unescaped and a file has no use for a fragment. */
function fromFileUrl(url: string): string {
  return withSlashes(url.slice('file:'.length))
    .replace(/^\/\/localhost(?=\/)/i, '//')
    .replace(/^\/*([a-z])[:|](?=\/)/i, '$1:')
    .replace(/^\/{4,}/, '//')
    .replace(/^\/{3}/, '/');
}

export interface Spellings {
  /** What it most likely means, with `/` between its names. */
  plain: string;
  /** All that it may mean, in the order to try them. The literal one is first, since a name may hold anything. */
  all: string[];
}

export function spellingsOf(written: string, mayHoldBackslash: boolean): Spellings {
  const tidy = tidied(written);
  if (/^file:[/\\]/i.test(tidy)) {
    const literal = fromFileUrl(tidy);
    const plain = fromFileUrl(percentDecoded(tidy));
    const keptBackslash = mayHoldBackslash ? percentDecoded(literal) : plain;
    return { plain, all: [...new Set([keptBackslash, plain, literal])] };
  }
  const plain = withSlashes(tidy);
  if (plain === written && !plain.includes('%')) return { plain, all: [plain] };
  const literal = mayHoldBackslash ? written : withSlashes(written);
  // VLC escapes relative paths too.
  return { plain, all: [...new Set([literal, plain, withSlashes(percentDecoded(tidy))])] };
}

/** The folder keeps its last slash. Where the path can only be a folder, the name is empty. */
export function splitName(spelling: string): [folder: string, name: string] {
  const whole = /(^|\/)\.\.?$/.test(spelling) ? `${spelling}/` : spelling;
  const at = whole.lastIndexOf('/') + 1;
  return [whole.slice(0, at), whole.slice(at)];
}

const ANCHORS: readonly [pattern: RegExp, anchor: Anchor, fixedNames: number][] = [
  [/^(?=[a-z]:\/)/i, 'drive', 1],
  [/^\/(?=[a-z]:\/)/i, 'drive', 1],
  [/^\/\/(?=[^/])/, 'network', 2],
  [/^\/<[^/<>]*[1-9]>\//, 'volume', 0],
  [/^\/(<[^/<>]*\d>\/)?/, 'root', 0],
  [/^~\//, 'home', 0],
  [/^/, 'relative', 0],
];

export function parseFolder(folder: string): WrittenFolder {
  const [pattern, anchor, fixedNames] = ANCHORS.find(([start]) => start.test(folder))!;
  const names: string[] = [];
  for (const name of folder.replace(pattern, '').split('/')) {
    if (name === '' || name === '.') continue;
    if (name !== '..') names.push(name);
    else if (names.length > fixedNames && names.at(-1) !== '..') names.pop();
    else if (anchor === 'relative') names.push(name);
  }
  return { anchor, names };
}
