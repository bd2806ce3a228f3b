import { latin1At, trimmed } from '../../bytes.ts';

/** The text that opens a SAP file: a signature line, then one `TAG argument` a line. */
export interface SapHeader {
  /** Every argument of each tag, in the file's order, by the tag's name in capitals. */
  tags: Map<string, Uint8Array[]>;
  /** What follows the text. */
  body: Uint8Array;
}

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const SPACE = 0x20;
const ATARI_LINE_END = 0x9b;
const BINARY_MARK = 0xff;
const SIGNATURE = /^(?:\xef\xbb\xbf)?sap[ \t]*[\r\n\x9b]/i;
const SIGNATURE_SEARCH_BYTES = 16;
const LONGEST_WORD_BYTES = 64;

/** For names and numbers, which are short and plain. */
export function asciiOf(bytes: Uint8Array): string {
  return latin1At(bytes, 0, LONGEST_WORD_BYTES);
}

/** Where the signature's line end is, or undefined for a file of another kind. */
function signatureEnd(bytes: Uint8Array): number | undefined {
  const match = SIGNATURE.exec(latin1At(bytes, 0, SIGNATURE_SEARCH_BYTES));
  return match ? match[0].length - 1 : undefined;
}

export function isSap(head: Uint8Array): boolean {
  return signatureEnd(head) !== undefined;
}

/** Undefined for a file of another kind. */
export function readSapHeader(bytes: Uint8Array): SapHeader | undefined {
  let end = signatureEnd(bytes);
  if (end === undefined) return undefined;
  // Elsewhere the Atari's line end is a letter, or part of one.
  const ownLineEnd = bytes[end] === ATARI_LINE_END ? ATARI_LINE_END : LF;
  const isLineEnd = (at: number): boolean => bytes[at] === CR || bytes[at] === LF || bytes[at] === ownLineEnd;
  const isBinary = (at: number): boolean => bytes[at] === BINARY_MARK && bytes[at + 1] === BINARY_MARK;
  const after = (at: number): number => at + (bytes[at] === CR && bytes[at + 1] === LF ? 2 : 1);

  const tags = new Map<string, Uint8Array[]>();
  let isDump = false;
  for (let start = after(end); start < bytes.length; start = after(end)) {
    // A register dump has no mark of its own. An empty line should precede it.
    if (isDump && isLineEnd(start)) return { tags, body: bytes.subarray(after(start)) };
    if (isDump && !/^[a-z]{4}/i.test(latin1At(bytes, start, 4))) {
      return { tags, body: bytes.subarray(start) };
    }
    for (end = start; end < bytes.length && !isLineEnd(end) && !isBinary(end);) end++;

    const line = trimmed(bytes.subarray(start, end));
    const gap = line.findIndex((byte) => byte === SPACE || byte === TAB);
    const nameBytes = gap < 0 ? line.length : gap;
    const name = asciiOf(line.subarray(0, nameBytes)).toUpperCase();
    const argument = trimmed(line.subarray(nameBytes));
    if (!tags.get(name)?.push(argument)) tags.set(name, [argument]);
    if (name === 'TYPE') isDump = /^r/i.test(asciiOf(argument));
    if (isBinary(end)) return { tags, body: bytes.subarray(end) };
  }
  return { tags, body: bytes.subarray(bytes.length) };
}

// Released names. New code imports what they lead to.
export { trimmed as withoutPadding };
