import { t } from '../../../shared/messages/catalogue.ts';
import { errorAbout, FileError } from '../../../shared/problem.ts';
import type { CodePageSetting } from '../../../shared/settings.ts';
import type { TextEncoding } from '../../../shared/text-encoding.ts';
import { MIB, openPlainFile } from '../plain-file.ts';
import { chooseReading, type Judge } from './choose-reading.ts';
import { decodeUtf16 } from './decode-text.ts';
import { SNIFF_BYTES, sniff } from './sniff.ts';

const DEFAULT_MAX_BYTES = 16 * MIB;
const DEFAULT_MAX_LINES = 1_000_000;
/** CR CR LF is what a second conversion to Windows' line ending leaves. */
const LINE_ENDING = /\r{0,2}\n|\r/;
/** Joining files leaves byte order marks inside, and DOS ends a file with Ctrl-Z. */
const STRAY_CHARACTERS = ['\ufeff', '\0', '\x1a'];

/** What a format asks for. */
export interface TextOptions {
  maxBytes?: number;
  maxLines?: number;
  /** Decides between the likely readings of text that does not state its encoding. */
  judge?: Judge;
}

/** What the user has chosen. */
export interface EncodingChoice {
  /** Comes before detection, but after a byte order mark, sound UTF-8 and the judge. */
  codePage: CodePageSetting;
  /** "Reopen as". Only a byte order mark comes before it. */
  encoding?: TextEncoding;
}

export type ChoiceOf = (path: string) => EncodingChoice;

export interface TextFile {
  /** Without their endings. Blank ones are kept. */
  lines: string[];
  /** `utf-8` for plain ASCII. */
  encoding: TextEncoding;
  /** Two programs have written it: the lines that are not UTF-8 are in `encoding`. */
  isMixed?: true;
  hasBom: boolean;
  /** That of the first line, or LF. */
  lineEnding: '\n' | '\r\n' | '\r';
  /** The file as it was read. */
  bytes: Buffer;
}

/** `readTextFile` with the user's choices filled in. */
export type ReadText = (path: string, options?: TextOptions) => Promise<TextFile>;

async function readBytes(path: string, maxBytes: number): Promise<Buffer> {
  const { file, sizeBytes } = await openPlainFile(path);
  try {
    const { buffer, bytesRead } = await file.read(Buffer.alloc(SNIFF_BYTES), 0, SNIFF_BYTES, 0);
    if (sniff(buffer.subarray(0, bytesRead)).isBinary) throw new FileError(path, t('text.binary'));
    if (sizeBytes > maxBytes) {
      const size = maxBytes < MIB ? `${Math.ceil(maxBytes / 1024)} KB` : `${Math.round(maxBytes / MIB)} MB`;
      throw new FileError(path, t('text.tooLarge', { size }));
    }
    return await file.readFile();
  } finally {
    await file.close();
  }
}

const withoutStrays = (text: string): string =>
  STRAY_CHARACTERS.reduce((clean, stray) => clean.replaceAll(stray, ''), text);

export function splitLines(text: string, limit?: number): string[] {
  const lines = withoutStrays(text).split(LINE_ENDING, limit);
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

async function decode(
  bytes: Buffer,
  { codePage, encoding: chosen, judge }: EncodingChoice & TextOptions,
): Promise<Pick<TextFile, 'encoding' | 'hasBom' | 'isMixed'> & { text: string }> {
  const { encoding: sniffed, bomBytes } = sniff(bytes);
  const hasBom = bomBytes > 0;
  const body = bytes.subarray(bomBytes);
  const encoding = hasBom ? sniffed : (chosen ?? sniffed);
  if (encoding === 'utf-16le' || encoding === 'utf-16be')
    return { encoding, hasBom, text: decodeUtf16(body, encoding === 'utf-16be') };
  const reading = await chooseReading(body, {
    codePage,
    hasBom,
    encoding: chosen === 'utf-16le' || chosen === 'utf-16be' ? undefined : chosen,
    judge: judge && ((lines) => judge(lines.map(withoutStrays))),
  });
  return { ...reading, hasBom };
}

/** The one way in for text, whatever its format. An empty file has no lines. Every failure is a `FileError`. */
export async function readTextFile(path: string, options: EncodingChoice & TextOptions): Promise<TextFile> {
  const { maxBytes = DEFAULT_MAX_BYTES, maxLines = DEFAULT_MAX_LINES } = options;
  const bytes = await readBytes(path, maxBytes).catch((error: unknown) => {
    throw errorAbout(path, error);
  });
  const { text, ...form } = await decode(bytes, options);
  const lines = splitLines(text, maxLines + 2);
  if (lines.length > maxLines) throw new FileError(path, t('text.tooManyLines', { count: maxLines }));
  const lineEnding = (LINE_ENDING.exec(text)?.[0].slice(-2) ?? '\n') as TextFile['lineEnding'];
  return { lines, ...form, lineEnding, bytes };
}

// Released names. New code imports what they lead to.
export { openPlainFile } from '../plain-file.ts';
