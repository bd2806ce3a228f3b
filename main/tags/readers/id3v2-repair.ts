import { isUtf8 } from 'node:buffer';
import type { CodePage, CodePageSetting } from '../../../shared/settings.ts';
import { ENCODINGS, type Id3Frame, isUtf16 } from '../../files/framing/id3v2.ts';
import { readerFor } from '../../files/text/decode-text.ts';
import { type Entry, unlessDamaged } from '../layout/layout.ts';
import { lrcFrom, timedPiecesIn, volumeEntriesIn } from './id3v2-values.ts';
import { splitAtNuls } from './text.ts';

const TEXT_FRAMES = new Set(
  'COMM GRP1 TALB TCMP TCOM TCON TDRC TDRL TIT1 TIT2 TPE1 TPE2 TPOS TRCK TSO2 TSOA TSOC TSOP TXXX TYER USLT'.split(
    ' ',
  ),
);

/** music-metadata drops whatever a TCON frame has in brackets, so a genre in words travels under this name. */
export const GENRE_IN_WORDS = 'TGEN';

export interface TextFrame {
  id: string;
  body: Buffer;
}

export interface RepairedId3 {
  /** Plain ID3v2.4 frames in Unicode. */
  frames: TextFrame[];
  /** What music-metadata would not read. */
  entries: Entry[];
  codePage?: CodePage;
}

function holdsGenreCode(body: Buffer): boolean {
  const text = body.toString('latin1', 1).replace(/\xff\xfe|\xfe\xff/g, '');
  const values = isUtf16(body)
    ? text.split('\0\0').map((value) => value.replaceAll('\0', ''))
    : text.split('\0');
  return values.some((value) => /^(\d+$|\((\d+|RX|CR)\))/.test(value));
}

function withHeader(prefix: string, suffix: string, body: Buffer): Buffer {
  const size = [21, 14, 7, 0].map((shift) => (body.length >> shift) & 0x7f);
  return Buffer.concat([Buffer.from(prefix + String.fromCharCode(...size) + suffix, 'latin1'), body]);
}

/** After the encoding, and the language if the frame has one. */
export const textStart = ({ id }: TextFrame): number => (id === 'COMM' || id === 'USLT' ? 4 : 1);

/** The text that claims to be Latin-1, or claims to be UTF-8 and is not. */
function legacyPiecesIn(frame: TextFrame): Buffer[] {
  const { id, body } = frame;
  if (isUtf16(body) || id === 'RVA2') return [];
  if (body[0] === ENCODINGS.utf8 && id !== 'SYLT' && isUtf8(body.subarray(textStart(frame)))) return [];
  const pieces =
    id === 'SYLT'
      ? timedPiecesIn(body).map(({ bytes }) => bytes)
      : splitAtNuls(body.subarray(textStart(frame)));
  return body[0] === ENCODINGS.utf8 && pieces.every((piece) => isUtf8(piece)) ? [] : pieces;
}

function inUtf8(frame: TextFrame, read: (bytes: Buffer) => string): Buffer {
  const start = textStart(frame);
  const text = frame.body
    .toString('latin1', start)
    .replace(/[^\0]+/g, (piece) => read(Buffer.from(piece, 'latin1')));
  return Buffer.concat([Buffer.of(ENCODINGS.utf8), frame.body.subarray(1, start), Buffer.from(text)]);
}

/**
 * Rewrites the frames that Spindle uses. Given the originals, music-metadata would read every picture, split
 * composers at slashes, take "Latin-1" at its word, and misread compressed or unsynchronised frames.
 */
export async function repairId3(
  stored: readonly Id3Frame[],
  setting: CodePageSetting,
  mpegFrameSeconds?: number,
): Promise<RepairedId3> {
  const used = stored
    .filter(({ id }) => TEXT_FRAMES.has(id) || id === 'SYLT' || id === 'RVA2')
    .map((frame) => ({ id: frame.id, body: frame.body() }))
    .filter(({ body }) => body.length > 1)
    .map(({ id, body }) => ({ id, body, legacy: legacyPiecesIn({ id, body }) }));
  const { codePage, read } = await readerFor(
    used.flatMap(({ legacy }) => legacy),
    setting,
  );
  const repaired: RepairedId3 = { frames: [], entries: [], codePage };
  for (const frame of used) {
    const { id, body, legacy } = frame;
    if (id === 'RVA2') {
      repaired.entries.push(...(unlessDamaged(() => volumeEntriesIn(body)) ?? []));
    } else if (id === 'SYLT') {
      repaired.entries.push({
        id,
        value: lrcFrom(body, legacy.length > 0 ? read : String, mpegFrameSeconds),
      });
    } else {
      const name = id === 'TCON' && !holdsGenreCode(body) ? GENRE_IN_WORDS : id;
      repaired.frames.push({ id: name, body: legacy.length > 0 ? inUtf8(frame, read) : body });
    }
  }
  return repaired;
}

export function id3TagOf(frames: readonly TextFrame[]): Buffer {
  const content = Buffer.concat(frames.map(({ id, body }) => withHeader(id, '\0\0', body)));
  return withHeader('ID3\x04\0\0', '', content);
}
