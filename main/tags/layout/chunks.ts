import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { readId3v2 } from './id3v2.ts';
import type { Layout } from './layout.ts';

interface ChunkStyle {
  /** The length of the file's own header. */
  firstOffset: number;
  headerBytes: number;
  sizeOf(header: Buffer): number;
  audioId: string;
}

const WAV: ChunkStyle = {
  firstOffset: 12,
  headerBytes: 8,
  sizeOf: (h) => h.readUInt32LE(4),
  audioId: 'data',
};
const AIFF: ChunkStyle = {
  firstOffset: 12,
  headerBytes: 8,
  sizeOf: (h) => h.readUInt32BE(4),
  audioId: 'SSND',
};
const DSDIFF: ChunkStyle = {
  firstOffset: 16,
  headerBytes: 12,
  sizeOf: (h) => Number(h.readBigUInt64BE(4)),
  audioId: 'DSD ',
};

/** Notes the audio and any ID3 chunk. Returns each chunk's content, by its id. */
function readChunks(file: ByteFile, layout: Layout, style: ChunkStyle): Map<string, ByteRange> {
  const { container } = layout;
  const chunks = new Map<string, ByteRange>();
  for (let offset = container.start + style.firstOffset; offset + style.headerBytes <= container.end;) {
    const header = file.bytes(offset, style.headerBytes);
    const id = header.toString('latin1', 0, 4);
    if (!/^[ -~]{4}$/.test(id)) break;
    const start = offset + style.headerBytes;
    const end = start + style.sizeOf(header);
    chunks.set(id, { start, end });
    if (id.toUpperCase() === 'ID3 ') readId3v2(file, start, layout);
    // Chunks are padded to an even length, which some writers forget.
    offset = end + ((end - start) % 2 === 1 && !file.bytes(end, 1)[0] ? 1 : 0);
  }
  const audio = chunks.get(style.audioId);
  if (audio && audio.end > audio.start)
    layout.audio = { start: audio.start, end: Math.min(audio.end, container.end) };
  layout.viewStatesDuration = audio !== undefined && audio.end <= container.end;
  return chunks;
}

/** Only uncompressed audio has a duration here: in the `fact` chunk of the rest, writers put all sorts. */
export function readWav(file: ByteFile, layout: Layout): void {
  const chunks = readChunks(file, layout, WAV);
  layout.viewStatesDuration = false;
  const [formatChunk, data] = [chunks.get('fmt '), chunks.get('data')];
  if (!formatChunk || !data || data.end === data.start) return;
  const format = file.bytes(formatChunk.start, 14);
  const bytesPerSecond = format.readUInt32LE(8);
  const isUncompressed = bytesPerSecond === format.readUInt32LE(4) * format.readUInt16LE(12);
  if (isUncompressed) layout.durationSeconds = (layout.audio.end - layout.audio.start) / bytesPerSecond;
}

export function readAiff(file: ByteFile, layout: Layout): void {
  const common = readChunks(file, layout, AIFF).get('COMM');
  // IMA ADPCM counts packets where the others count sample frames.
  if (!common || file.latin1(common.start + 18, 4) === 'ima4') layout.viewStatesDuration = false;
}

export function readDsdiff(file: ByteFile, layout: Layout): void {
  readChunks(file, layout, DSDIFF);
}
