// AIFF, and the two formats that are built like it.
import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { CAF, type Chunk, DSDIFF, extendedFloatAt, IFF } from '../../files/framing/chunks.ts';
import { MAX_STEPS } from '../../files/framing/source.ts';
import { textBytesIn, utf8OrBytes } from '../readers/text.ts';
import { chunksIn, readChunks, textEntryOf } from './chunks.ts';
import { type Entry, type Layout, startTag } from './layout.ts';

const AIFF_TEXT_CHUNKS = ['NAME', 'AUTH', 'ANNO'];
const DSDIFF_NAMES: Record<string, string> = { DITI: 'title', DIAR: 'artist' };

/** Each comment is a time, a marker, a length and the text. */
function readAiffComments(chunk: Buffer, entries: Entry[]): void {
  for (let at = 2; at + 8 <= chunk.length;) {
    const length = chunk.readUInt16BE(at + 6);
    entries.push({ id: 'COMT', value: untilNul(chunk.subarray(at + 8, at + 8 + length)) });
    at += 8 + length + (length % 2);
  }
}

function aiffSeconds(file: ByteFile, common: Chunk): number | undefined {
  const bytes = file.bytes(common.start, 22);
  // Compressed kinds count packets where the others count sample frames.
  const kind = common.end - common.start >= 22 ? bytes.toString('latin1', 18) : 'NONE';
  if (!/^(none|twos|sowt|raw |in24|in32|fl32|fl64|alaw|ulaw)$/i.test(kind)) return undefined;
  return bytes.readUInt32BE(2) / extendedFloatAt(bytes, 8);
}

export function readAiff(file: ByteFile, layout: Layout): void {
  const chunks = readChunks(file, layout, IFF, { firstOffset: 12, audioId: 'SSND' });
  const entries = startTag(layout, { type: 'header', name: 'AIFF text' });
  for (const chunk of chunks.filter(({ end }) => end <= layout.container.end)) {
    if (AIFF_TEXT_CHUNKS.includes(chunk.id)) entries.push(textEntryOf(file, chunk));
    if (chunk.id === 'COMT') readAiffComments(textBytesIn(file, chunk), entries);
  }
  const common = chunks.find(({ id }) => id === 'COMM');
  const isWhole = chunks.some(({ id, end }) => id === 'SSND' && end <= layout.container.end);
  if (common && isWhole) layout.durationSeconds = aiffSeconds(file, common);
}

export function readDsdiff(file: ByteFile, layout: Layout): void {
  const chunks = readChunks(file, layout, DSDIFF, { firstOffset: 16, audioId: 'DSD ' });
  const master = chunks.find(({ id }) => id === 'DIIN');
  const entries = startTag(layout, { type: 'header', name: 'DSDIFF text' });
  for (const { id, start, end } of master ? chunksIn(file, master, DSDIFF) : []) {
    // The text comes after its length.
    if (DSDIFF_NAMES[id]) entries.push(textEntryOf(file, { id: DSDIFF_NAMES[id], start: start + 4, end }));
  }
}

export function readCaf(file: ByteFile, layout: Layout): void {
  const info = readChunks(file, layout, CAF, { firstOffset: 8, audioId: 'data' }).find(
    ({ id }) => id === 'info',
  );
  if (!info) return;
  // A count, and then names and values by turns.
  const strings = textBytesIn(file, info)
    .toString('latin1', 4)
    .split('\0', 2 * MAX_STEPS);
  const entries = startTag(layout, { type: 'header', name: 'CAF information' });
  for (let at = 0; at + 1 < strings.length; at += 2) {
    entries.push({ id: strings[at]!, value: utf8OrBytes(Buffer.from(strings[at + 1]!, 'latin1')) });
  }
}
