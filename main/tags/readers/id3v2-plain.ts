// The common ID3v2 frames, read without music-metadata, whose start costs more than all the rest of a file.
import { isUtf8 } from 'node:buffer';
import { ENCODINGS } from '../../files/framing/id3v2.ts';
import type { Entry } from '../layout/layout.ts';
import { textStart, type TextFrame } from './id3v2-repair.ts';

/** A byte order mark of the other kind, or half of a surrogate pair. */
const ODD_UTF16 = /[\ufffe\p{Cs}]/u;

function textIn(frame: TextFrame): string | undefined {
  const bytes = frame.body.subarray(textStart(frame));
  if (frame.body[0] === ENCODINGS.utf8) return isUtf8(bytes) ? bytes.toString() : undefined;
  if (frame.body[0] !== ENCODINGS.utf16 || bytes.length % 2 !== 0) return undefined;
  const text = bytes.toString('utf16le');
  return ODD_UTF16.test(text) ? undefined : text;
}

/**
 * An entry for each frame, which comes to the fields that music-metadata's would, except that a genre's codes are
 * still to be looked up. Undefined unless every frame is sound UTF-8 or little-endian UTF-16.
 */
export function plainId3Entries(frames: readonly TextFrame[]): Entry[] | undefined {
  const entries: Entry[] = [];
  for (const frame of frames) {
    const { id } = frame;
    const text = textIn(frame);
    if (text === undefined) return undefined;
    if (id !== 'TXXX' && id !== 'COMM' && id !== 'USLT') {
      entries.push({ id, value: text });
      continue;
    }
    const [first = '', ...values] = text.split('\0');
    const descriptor = first.replace(/^\ufeff/, '');
    if (values.length === 0 || descriptor.includes('\ufeff')) return undefined;
    if (id === 'TXXX') entries.push({ id: `TXXX:${descriptor}`, value: values.join('\0') });
    else entries.push({ id, value: { descriptor, text: values[0] } });
  }
  return entries;
}
