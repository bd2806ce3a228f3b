// The frames that hold more than text.
import { ENCODINGS, isUtf16 } from '../../files/framing/id3v2.ts';
import { decodeUtf16 } from '../../files/text/decode-text.ts';
import { type Entry, FRONT_COVER, type PictureData } from '../layout/layout.ts';

const TIMED_IN_MPEG_FRAMES = 1;
/** "Other", lyrics and transcription. The rest are chords, events and trivia. */
const LAST_LYRICS_CONTENT = 2;
const MASTER_CHANNEL = 1;
const STEPS_PER_DB = 512;

/** The string at `start`, in the frame's encoding, and where the next thing begins. */
function stringAt(body: Buffer, start: number): { bytes: Buffer; next: number } {
  const unit = isUtf16(body) ? 2 : 1;
  let end = start;
  while (end < body.length && (body[end] !== 0 || body[end + unit - 1] !== 0)) end += unit;
  return { bytes: body.subarray(start, end), next: end + unit };
}

const utf16TextOf = (bytes: Buffer, isBigEndian: boolean): string =>
  decodeUtf16(bytes, isBigEndian).replace(/^\ufeff/, '');

/** A TXXX frame. Text that is not UTF-16 stays as bytes, as its stated encoding is often wrong. */
export function userTextIn(body: Buffer): Entry {
  const { bytes: name, next } = stringAt(body, 1);
  const { bytes: value } = stringAt(body, next);
  if (!isUtf16(body)) return { id: name.toString('latin1'), value };
  const isBigEndian = body[0] === ENCODINGS.utf16BigEndian || body[1] === 0xfe;
  return { id: utf16TextOf(name, isBigEndian), value: utf16TextOf(value, isBigEndian) };
}

/** Version 2.2 names the image format in three letters, where later ones have a terminated string. */
export function pictureIn(body: Buffer, isVersion2: boolean): PictureData {
  const typeAt = isVersion2 ? 4 : body.indexOf(0, 1) + 1;
  // Some taggers leave out the description, terminator and all.
  const isBare = /^(\xff\xd8\xff|\x89PNG)/.test(body.toString('latin1', typeAt + 1, typeAt + 5));
  const start = isBare ? typeAt + 1 : stringAt(body, typeAt + 1).next;
  return { bytes: body.subarray(start), isFront: body[typeAt] === FRONT_COVER };
}

/** Each piece of a SYLT frame's text, with its time in the frame's own unit. */
export function timedPiecesIn(body: Buffer): { bytes: Buffer; time: number }[] {
  const pieces = [];
  for (let at = stringAt(body, 6).next; ;) {
    const { bytes, next } = stringAt(body, at);
    if (next + 4 > body.length) return pieces;
    pieces.push({ bytes, time: body.readUInt32BE(next) });
    at = next + 4;
  }
}

function lrcTime(seconds: number): string {
  const hundredths = Math.round(seconds * 100);
  const [minutes, whole, fraction] = [hundredths / 6000, (hundredths / 100) % 60, hundredths % 100].map(
    (part) => String(Math.floor(part)).padStart(2, '0'),
  );
  return `[${minutes}:${whole}.${fraction}]`;
}

/** A SYLT frame as LRC. Where line breaks mark the lines, the pieces between them are syllables, and are joined. */
export function lrcFrom(
  body: Buffer,
  read8Bit: (bytes: Buffer) => string,
  mpegFrameSeconds?: number,
): string {
  const unitSeconds = body[4] === TIMED_IN_MPEG_FRAMES ? mpegFrameSeconds : 0.001;
  if (unitSeconds === undefined || (body[5] ?? Infinity) > LAST_LYRICS_CONTENT) return '';
  // Not every tagger repeats the byte order mark.
  const isBigEndian = body[0] === ENCODINGS.utf16BigEndian || body[6] === 0xfe;
  const textOf = (bytes: Buffer): string =>
    isUtf16(body)
      ? decodeUtf16(bytes, isBigEndian || (bytes[0] === 0xfe && bytes[1] === 0xff))
      : read8Bit(bytes);
  const pieces = timedPiecesIn(body).map(({ bytes, time }) => ({
    text: textOf(bytes).replace(/^\ufeff/, ''),
    time,
  }));
  const hasBreaks = pieces.some(({ text }) => /^[\r\n]|[\r\n]$/.test(text));
  const lines: string[] = [];
  let isLineEnded = true;
  for (const { text, time } of pieces) {
    const words = text.replace(/^[\r\n]+|[\r\n]$/g, '').replace(/[\r\n]+/g, ' ');
    if (isLineEnded || /^[\r\n]/.test(text)) lines.push(lrcTime(time * unitSeconds) + words);
    else lines[lines.length - 1] += words;
    isLineEnded = !hasBreaks || /[\r\n]$/.test(text);
  }
  return lines.map((line) => line.trimEnd()).join('\n');
}

/** The ReplayGain in an RVA2 frame. Throws a `RangeError` where it is damaged. */
export function volumeEntriesIn(body: Buffer): Entry[] {
  const nameEnd = body.indexOf(0);
  const scope = body.toString('latin1', 0, nameEnd).toLowerCase() === 'album' ? 'album' : 'track';
  for (let at = nameEnd + 1; at < body.length;) {
    const peakBytes = Math.ceil(body.readUInt8(at + 3) / 8);
    if (body[at] === MASTER_CHANNEL) {
      const gain = { id: `rva2:${scope}_gain`, value: body.readInt16BE(at + 1) / STEPS_PER_DB };
      const peak = peakBytes > 0 && peakBytes <= 4 ? body.readUIntBE(at + 4, peakBytes) : 0;
      if (peak === 0) return [gain];
      return [gain, { id: `rva2:${scope}_peak`, value: peak / 2 ** (body.readUInt8(at + 3) - 1) }];
    }
    at += 4 + peakBytes;
  }
  return [];
}

// Released names. New code imports what they lead to.
export { isUtf16 } from '../../files/framing/id3v2.ts';
