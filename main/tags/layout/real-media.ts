import { untilNul } from '../../../shared/bytes.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import type { ChunkStyle } from '../../files/framing/chunks.ts';
import { chunksIn } from './chunks.ts';
import { type Layout, startTag } from './layout.ts';

/** A name, a size that counts this header, and a version. */
const OBJECTS: ChunkStyle = { headerBytes: 10, sizeOf: (h) => h.readUInt32BE(4) - 10, alignmentBytes: 1 };
const DESCRIPTION_FIELDS = ['title', 'artist', 'copyright', 'comment'];
const V3_DESCRIPTION_OFFSET = 22;
/** Two names with their lengths, of the interleaver and the codec, start here. Three more bytes follow them. */
const V4_NAMES_OFFSET = 56;

/** The fields one after another, each after its length. */
function readDescription(
  file: ByteFile,
  start: number,
  end: number,
  lengthBytes: number,
  layout: Layout,
): void {
  const entries = startTag(layout, { type: 'header', name: 'RealMedia description' });
  let offset = start;
  for (const id of DESCRIPTION_FIELDS) {
    const length = file.bytes(offset, lengthBytes).readUIntBE(0, lengthBytes);
    offset += lengthBytes + length;
    if (offset > end) return;
    entries.push({ id, value: untilNul(file.bytes(offset - length, length)) });
  }
}

export function readRealMedia(file: ByteFile, layout: Layout): void {
  for (const { id, start, end } of chunksIn(file, layout.container, OBJECTS)) {
    if (id === 'CONT') readDescription(file, start, end, 2, layout);
    if (id !== 'DATA') continue;
    if (end > start) layout.audio = { start, end: Math.min(end, layout.container.end) };
    return;
  }
}

/** The format before RealMedia. In version 4 the header may end before the comment. */
export function readRealAudio(file: ByteFile, layout: Layout): void {
  const { start } = layout.container;
  const header = file.bytes(start, 256);
  const version = header.readUInt16BE(4);
  if (version === 3) {
    layout.audio.start = start + 8 + header.readUInt16BE(6);
    readDescription(file, start + V3_DESCRIPTION_OFFSET, layout.audio.start, 1, layout);
  } else if (version === 4) {
    const codecAt = V4_NAMES_OFFSET + 1 + header.readUInt8(V4_NAMES_OFFSET);
    const descriptionAt = codecAt + 1 + header.readUInt8(codecAt) + 3;
    layout.audio.start = start + 16 + header.readUInt32BE(18);
    readDescription(file, start + descriptionAt, layout.audio.start, 1, layout);
  }
}
