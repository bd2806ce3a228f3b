import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import type { Layout } from './layout.ts';

const HEADER_BYTES = 27;
const MAX_SEGMENTS = 255;
/** A small look at the end nearly always finds the last page. The large one holds any page. */
const TAIL_BYTES = [8 * 1024, 2 * 65_307];
/** More than a packet of Vorbis, Opus or Speex holds. */
const MAX_PACKET_FRAMES = 8192;
const FLAC_MAGIC = '\x7fFLAC';
/** The magic, a version and a count of packets. */
const FLAC_PREFIX_BYTES = 9;

interface Page {
  serial: number;
  /** The position after the last packet that ends here: 0 in headers, and -1 where none ends. */
  granule: number;
  segmentCount: number;
  payload: ByteRange;
}

function pageAt(file: ByteFile, offset: number): Page | undefined {
  const header = file.bytes(offset, HEADER_BYTES + MAX_SEGMENTS);
  if (header.length < HEADER_BYTES || header.toString('latin1', 0, 5) !== 'OggS\0') return undefined;
  const segmentCount = header.readUInt8(26);
  const start = offset + HEADER_BYTES + segmentCount;
  const size = header.subarray(HEADER_BYTES, HEADER_BYTES + segmentCount).reduce((sum, n) => sum + n, 0);
  const granule = Number(header.readBigInt64LE(6));
  return { serial: header.readUInt32LE(14), granule, segmentCount, payload: { start, end: start + size } };
}

/** The page that ends exactly where the container does. */
function lastPage(file: ByteFile, { start, end }: ByteRange): Page | undefined {
  for (const tailBytes of TAIL_BYTES) {
    const tailStart = Math.max(start, end - tailBytes);
    const tail = file.bytes(tailStart, end - tailStart);
    for (let at = tail.indexOf('OggS'); at >= 0; at = tail.indexOf('OggS', at + 1)) {
      const page = pageAt(file, tailStart + at);
      if (page?.payload.end === end) return page;
    }
  }
  return undefined;
}

function clockOf(packet: Buffer): { rateHz: number; skippedFrames: number } | undefined {
  const magic = packet.toString('latin1', 0, 8);
  if (magic.startsWith('\x01vorbis')) return { rateHz: packet.readUInt32LE(12), skippedFrames: 0 };
  if (magic === 'OpusHead') return { rateHz: 48000, skippedFrames: packet.readUInt16LE(10) };
  if (magic === 'Speex   ') return { rateHz: packet.readUInt32LE(36), skippedFrames: 0 };
  if (magic.startsWith(FLAC_MAGIC)) return { rateHz: packet.readUIntBE(27, 3) >> 4, skippedFrames: 0 };
  return undefined;
}

export function readOgg(file: ByteFile, layout: Layout): void {
  const first = pageAt(file, layout.container.start);
  if (!first) return;
  const headerPayloads: ByteRange[] = [];
  let headersEnd = first.payload.end;
  let page = pageAt(file, headersEnd);
  for (; page && page.granule <= 0; page = pageAt(file, headersEnd)) {
    const { start, end } = page.payload;
    layout.hasCover ||= /METADATA_BLOCK_PICTURE=/i.test(file.latin1(start, end - start));
    headerPayloads.push(page.payload);
    headersEnd = end;
  }
  const identification = file.bytes(first.payload.start, 64);
  // A careless muxer ends the comments on the first page of audio.
  const viewEnd = Math.min(page?.payload.end ?? Infinity, layout.container.end);
  // music-metadata misses the comments of Ogg FLAC, whose header packets are those of plain FLAC.
  layout.view =
    identification.toString('latin1', 0, 5) === FLAC_MAGIC
      ? {
          mimeType: 'audio/flac',
          parts: [{ ...first.payload, start: first.payload.start + FLAC_PREFIX_BYTES }, ...headerPayloads],
        }
      : { mimeType: 'audio/ogg', parts: [{ start: layout.container.start, end: viewEnd }] };
  layout.viewStatesDuration = false;

  const last = lastPage(file, layout.container);
  if (!page || !last) return;
  // Retagging renumbers the pages, which changes every page's header but no payload.
  layout.audio = last.payload;
  layout.audioMark = `${last.granule} ${layout.container.end - headersEnd}`;

  const clock = clockOf(identification);
  const isChained = last.serial !== first.serial;
  const startsMidStream = page.granule > page.segmentCount * MAX_PACKET_FRAMES;
  if (clock && !isChained && !startsMidStream) {
    layout.durationSeconds = (last.granule - clock.skippedFrames) / clock.rateHz;
  }
}
