import type { ByteFile } from '../../files/byte-file.ts';
import { type Chunk, type ChunkStyle, IFF, RIFF, WAVE64 } from '../../files/framing/chunks.ts';
import { textBytesIn } from '../readers/text.ts';
import { chunksIn, readChunks, textEntryOf } from './chunks.ts';
import { type Layout, startTag } from './layout.ts';

const WAVE64_SUMMARY = '\xbc\x94\x5f\x92';
const SIZE_IS_IN_DS64 = 0xffffffff;

function readInfoLists(file: ByteFile, chunks: readonly Chunk[], style: ChunkStyle, layout: Layout): void {
  const entries = startTag(layout, { type: 'header', name: 'RIFF INFO' });
  for (const { id, start, end } of chunks) {
    if (id.toUpperCase() !== 'LIST' || file.latin1(start, 4).toUpperCase() !== 'INFO') continue;
    // In Wave64 the list's own type and names are either GUIDs or RIFF's four letters.
    const hasGuids = style === WAVE64 && !/^[A-Z]{4}$/.test(file.latin1(start + 4, 4));
    const inner = style === WAVE64 && !hasGuids ? RIFF : style;
    for (const item of chunksIn(file, { start: start + (hasGuids ? 16 : 4), end }, inner)) {
      if (item.end <= end) entries.push(textEntryOf(file, item));
    }
  }
}

/** Only uncompressed audio has a duration here: in the `fact` chunk of the rest, writers put all sorts. */
function readDuration(file: ByteFile, chunks: readonly Chunk[], style: ChunkStyle, layout: Layout): void {
  const [formatChunk, data] = ['fmt ', 'data'].map((name) => chunks.find(({ id }) => id === name));
  if (!formatChunk || !data || data.end === data.start) return;
  const format = file.bytes(formatChunk.start, 16);
  const numberAt = (at: number, length: number): number =>
    style === IFF ? format.readUIntBE(at, length) : format.readUIntLE(at, length);
  const bytesPerSecond = numberAt(8, 4);
  const bits = (formatChunk.end - formatChunk.start >= 16 && numberAt(14, 2)) || 8;
  // For 4-bit codecs such as G.722, some writers work out the byte rate as if it were PCM.
  const isUncompressed = bits >= 8 && bytesPerSecond === numberAt(4, 4) * numberAt(12, 2);
  if (isUncompressed) layout.durationSeconds = (layout.audio.end - layout.audio.start) / bytesPerSecond;
}

/** RF64 keeps the size of its audio in its first chunk. */
function rf64Style(file: ByteFile, start: number): ChunkStyle {
  const dataBytes = Number(file.bytes(start + 28, 8).readBigUInt64LE(0));
  const sizeOf = (header: Buffer): number =>
    header.readUInt32LE(4) === SIZE_IS_IN_DS64 ? dataBytes : header.readUInt32LE(4);
  return { ...RIFF, sizeOf };
}

export function readWav(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const magic = file.latin1(start, 4);
  const style = magic === 'RIFF' ? RIFF : magic === 'RIFX' ? IFF : rf64Style(file, start);
  const chunks = readChunks(file, layout, style, { firstOffset: 12, audioId: 'data' });
  readInfoLists(file, chunks, style, layout);
  readDuration(file, chunks, style, layout);
}

export function readWave64(file: ByteFile, layout: Layout): void {
  const chunks = readChunks(file, layout, WAVE64, { firstOffset: 40, audioId: 'data' });
  // Sound Forge's own list: a count, and then INFO's names with values in UTF-16.
  const summary = chunks.find(({ id }) => id === WAVE64_SUMMARY);
  const items = summary ? chunksIn(file, { start: summary.start + 4, end: summary.end }, RIFF) : [];
  const entries = items.map((item) => ({ id: item.id, value: textBytesIn(file, item).toString('utf16le') }));
  layout.ownTags.push({ type: 'header', name: 'Wave64 summary', entries });
  readInfoLists(file, chunks, WAVE64, layout);
  readDuration(file, chunks, WAVE64, layout);
}
