import { isUtf8 } from 'node:buffer';
import { decodeUtf16 } from './decode-text.ts';

/** How much of a file's start is looked at. */
export const SNIFF_BYTES = 8192;

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

/** But for NUL and white space. */
const CONTROL_CODES = /[^\0\t-\r\P{Cc}]/gu;
/** Random bytes hold about ten in a hundred. */
const MAX_ODD_SHARE = 0.04;

export interface Sniffed {
  /** Where a byte order mark or the pattern of zeros tells. */
  encoding?: 'utf-8' | 'utf-16le' | 'utf-16be';
  bomBytes: number;
  isBinary: boolean;
}

/** Each ASCII character of UTF-16 has a zero on the same side. East Asian text has few, but is no UTF-8 either. */
function unmarkedUtf16(head: Buffer): Sniffed['encoding'] {
  let [units, little, big] = [0, 0, 0];
  for (let at = 0; at + 1 < head.length; at += 2) {
    if (head[at] || head[at + 1]) units++;
    if (head[at] && !head[at + 1]) little++;
    if (!head[at] && head[at + 1]) big++;
  }
  const [more, fewer] = [Math.max(little, big), Math.min(little, big)];
  if (more < 3 || more < 3 * fewer || more < units * (isUtf8(head) ? 0.3 : 0.05)) return undefined;
  return little > big ? 'utf-16le' : 'utf-16be';
}

function isBinary(body: Buffer, encoding: Sniffed['encoding']): boolean {
  const isWide = encoding === 'utf-16le' || encoding === 'utf-16be';
  const decoded = isWide
    ? decodeUtf16(body, encoding === 'utf-16be').replace(/[\p{Cs}\p{Co}]/gu, '\x01')
    : body.toString('latin1').replace(/[\x7f-\x9f]/g, '?');
  const text = decoded.replaceAll('\0', '');
  // Nothing but zeros is what a power cut leaves of a file.
  if (text === '') return decoded !== '';
  const oddCount = text.match(CONTROL_CODES)?.filter((code) => !'\x1a\x1b'.includes(code)).length ?? 0;
  return oddCount > Math.max(1, text.length * MAX_ODD_SHARE);
}

/** What the first bytes of a file say about it. */
export function sniff(bytes: Buffer): Sniffed {
  const head = bytes.subarray(0, SNIFF_BYTES);
  const start = head.toString('latin1', 0, 3);
  const [mark = '', marked] = BYTE_ORDER_MARKS.find(([bom]) => start.startsWith(bom)) ?? [];
  const encoding = marked ?? unmarkedUtf16(head);
  return { encoding, bomBytes: mark.length, isBinary: isBinary(head.subarray(mark.length), encoding) };
}
