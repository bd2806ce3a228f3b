import { isAscii, isUtf8 } from 'node:buffer';
import type { CodePage, CodePageSetting } from '../../../shared/settings.ts';
import { ENCODINGS } from './code-pages.ts';

const MAX_SAMPLE_BYTES = 1024;
/** Enough of the plain lines to hint at the language. */
const MAX_ASCII_SAMPLE_BYTES = 96;
/** What legacy text gives when it is valid UTF-8 by chance: control codes, phonetic signs, Syriac and N'Ko. */
const ACCIDENTAL_UTF8 = /[\x80-\x9f\u0220-\u0258\u025a-\u02af\u0700-\u07ff]/;

const BYTE_ORDER_MARKS = [
  ['\xef\xbb\xbf', 'utf-8'],
  ['\xff\xfe', 'utf-16le'],
  ['\xfe\xff', 'utf-16be'],
] as const;

export interface TextReader {
  /** Absent when the text is all ASCII, and so the same in every code page. */
  codePage?: CodePage;
  read: (bytes: Buffer) => string;
}

export interface DecodedText {
  text: string;
  encoding: CodePage | 'ascii' | 'utf-16le' | 'utf-16be';
}

/** A field of fixed length may end in part of a character. */
const withoutCutEnd = (text: string): string => text.replace(/\ufffd$/, '');
const readUtf8 = (bytes: Buffer): string => withoutCutEnd(bytes.toString('utf8'));

function isValidUtf8(pieces: readonly Buffer[]): boolean {
  const texts = pieces.map(readUtf8);
  const isSound = texts.every((text, index) => isUtf8(pieces[index]!) || !text.includes('\ufffd'));
  return isSound && texts.some((text) => /[\x80-\uffff]/.test(text));
}

export function looksLikeUtf8(pieces: readonly Buffer[]): boolean {
  const isOdd = (text: string): boolean =>
    ACCIDENTAL_UTF8.test(text) && !/[^\0-\x9f\u0220-\u02af\u0700-\u07ff]/.test(text);
  return isValidUtf8(pieces) && !isOdd(pieces.map(readUtf8).join(''));
}

/** Each different line once, so that repeating a name adds no weight to it. */
function sampleOf(pieces: readonly Buffer[]): Buffer[] {
  const lines = [...new Set(pieces.flatMap((piece) => piece.toString('latin1').split(/[\0\r\n]+/)))];
  const excerpts = lines.flatMap((line) => {
    const first = line.search(/[\x80-\xff]/);
    return first < 0 ? [] : line.slice(Math.max(0, first - MAX_ASCII_SAMPLE_BYTES));
  });
  const plain = lines.filter((line) => /^[ -~]+$/.test(line)).join('\n');
  const sample = `${plain.slice(0, MAX_ASCII_SAMPLE_BYTES)}\n${excerpts.join('\n').slice(0, MAX_SAMPLE_BYTES)}`;
  return sample.split('\n').map((line) => Buffer.from(line, 'latin1'));
}

/** The code pages that `pieces`, which share one, may be in: the likeliest first. For a caller that can test a guess. */
export async function rankCodePages(pieces: readonly Buffer[]): Promise<CodePage[]> {
  const { rankReadings } = await import('./surprise.ts');
  const legacy = rankReadings(sampleOf(pieces)).map(({ codePage }) => codePage);
  if (looksLikeUtf8(pieces)) return ['utf-8', ...legacy];
  return isValidUtf8(pieces) ? legacy.toSpliced(1, 0, 'utf-8') : legacy;
}

export async function readerOf(codePage: CodePage): Promise<TextReader> {
  if (codePage === 'utf-8') return { codePage, read: readUtf8 };
  const { default: iconv } = await import('iconv-lite');
  return { codePage, read: (bytes) => withoutCutEnd(iconv.decode(bytes, ENCODINGS[codePage])) };
}

async function detectedReader(pieces: readonly Buffer[]): Promise<TextReader> {
  const { isWesternAmong } = await import('./surprise.ts');
  const codePage = (await rankCodePages(pieces))[0]!;
  const [own, western] = await Promise.all([readerOf(codePage), readerOf('cp1252')]);
  const isWestern = (bytes: Buffer): boolean =>
    bytes.length <= MAX_SAMPLE_BYTES && isWesternAmong(bytes, codePage);
  return { codePage, read: (bytes) => (isWestern(bytes) ? western : own).read(bytes) };
}

/**
 * Chooses one code page for all of `pieces`, such as the fields of a tag. The setting overrides detection,
 * except that `utf-8` gives way where the bytes cannot be UTF-8. No tables are loaded for ASCII or UTF-8.
 */
export async function readerFor(pieces: readonly Buffer[], setting: CodePageSetting): Promise<TextReader> {
  if (pieces.every((piece) => isAscii(piece))) return { read: (bytes) => bytes.toString('latin1') };
  if (setting !== 'auto' && setting !== 'utf-8') return readerOf(setting);
  if (setting === 'utf-8' ? isValidUtf8(pieces) : looksLikeUtf8(pieces)) return readerOf('utf-8');
  return detectedReader(pieces);
}

export function decodeUtf16(bytes: Buffer, isBigEndian: boolean): string {
  const whole = bytes.subarray(0, bytes.length & ~1);
  return (isBigEndian ? Buffer.from(whole).swap16() : whole).toString('utf16le');
}

/** Big-endian, unless a byte-order mark says otherwise. A leading mark is dropped. */
export function decodeMarkedUtf16(bytes: Buffer): string {
  const isLittleEndian = bytes[0] === 0xff && bytes[1] === 0xfe;
  return decodeUtf16(bytes, !isLittleEndian).replace(/^\ufeff/, '');
}

/** Decodes a whole text. A byte order mark wins over the setting, and is left out. */
export async function decodeText(bytes: Buffer, setting: CodePageSetting): Promise<DecodedText> {
  const head = bytes.toString('latin1', 0, 3);
  const [mark, encoding] = BYTE_ORDER_MARKS.find(([start]) => head.startsWith(start)) ?? [];
  if (encoding) {
    const body = bytes.subarray(mark.length);
    return {
      encoding,
      text: encoding === 'utf-8' ? readUtf8(body) : decodeUtf16(body, encoding === 'utf-16be'),
    };
  }
  const { codePage, read } = await readerFor([bytes], setting);
  return { encoding: codePage ?? 'ascii', text: read(bytes) };
}
