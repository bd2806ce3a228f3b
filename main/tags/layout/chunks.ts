import type { BlockFile } from '../block-file.ts';
import { readId3v2 } from './id3v2.ts';
import type { Layout } from './layout.ts';

interface ChunkStyle {
  /** The length of the file's own header. */
  firstOffset: number;
  headerBytes: number;
  sizeOf(header: Buffer): number;
  audioId: string;
}

function chunkReader(style: ChunkStyle): (file: BlockFile, layout: Layout) => void {
  return (file, layout) => {
    const { container } = layout;
    for (let offset = container.start + style.firstOffset; offset + style.headerBytes <= container.end;) {
      const header = file.bytes(offset, style.headerBytes);
      const id = header.toString('latin1', 0, 4);
      if (!/^[ -~]{4}$/.test(id)) return;
      const start = offset + style.headerBytes;
      const size = style.sizeOf(header);
      if (id === style.audioId && size > 0)
        layout.audio = { start, end: Math.min(start + size, container.end) };
      if (id.toUpperCase() === 'ID3 ') readId3v2(file, start, layout);
      // Chunks are padded to an even length, which some writers forget.
      offset = start + size + (size % 2 === 1 && !file.bytes(start + size, 1)[0] ? 1 : 0);
    }
  };
}

export const readWav = chunkReader({
  firstOffset: 12,
  headerBytes: 8,
  sizeOf: (header) => header.readUInt32LE(4),
  audioId: 'data',
});

export const readAiff = chunkReader({
  firstOffset: 12,
  headerBytes: 8,
  sizeOf: (header) => header.readUInt32BE(4),
  audioId: 'SSND',
});

export const readDsdiff = chunkReader({
  firstOffset: 16,
  headerBytes: 12,
  sizeOf: (header) => Number(header.readBigUInt64BE(4)),
  audioId: 'DSD ',
});

const DSF_HEADER_BYTES = 28;

/** The header holds the file's size and the tag's place, so it changes with the tag. */
export function readDsf(file: BlockFile, layout: Layout): void {
  const { start, end } = layout.container;
  const tagOffset = Number(file.bytes(start, DSF_HEADER_BYTES).readBigUInt64LE(20));
  const isTagged = tagOffset > 0 && readId3v2(file, start + tagOffset, layout) > 0;
  layout.audio = { start: start + DSF_HEADER_BYTES, end: isTagged ? start + tagOffset : end };
}

/** All tags are in the first object, whose size follows its GUID. */
export function readAsf(file: BlockFile, layout: Layout): void {
  layout.audio.start += Number(file.bytes(layout.container.start, 24).readBigUInt64LE(16));
}
