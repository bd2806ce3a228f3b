import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { flacRateHzIn, OGG_STREAM_INFO_AT } from '../../files/framing/flac.ts';
import {
  FIXED_HEADER_BYTES,
  LARGEST_HEADER_BYTES,
  LARGEST_PAGE_BYTES,
  parsePageHeader,
} from '../../files/framing/ogg.ts';
import type { Bytes } from '../../files/framing/source.ts';
import { readVorbisComments } from '../readers/vorbis-comments.ts';
import { readFlacBlocks } from './flac.ts';
import { type Layout, unlessDamaged } from './layout.ts';

const MAX_STREAMS = 16;
/** A small look at the end nearly always finds the last page. The large one holds any page. */
const TAIL_BYTES = [8 * 1024, 2 * LARGEST_PAGE_BYTES];
/** More than a packet of Vorbis, Opus or Speex holds. */
const MAX_PACKET_FRAMES = 8192;
const FLAC_MAGIC = '\x7fFLAC';
/** Room for covers of hundreds of megabytes. */
const MAX_HEADER_PAGES = 100_000;

interface Page {
  serial: number;
  /** The position after the last packet that ends here: 0 in headers, and -1 where none ends. */
  granule: number;
  segmentCount: number;
  payload: ByteRange;
}

function pageAt(file: ByteFile, offset: number): Page | undefined {
  // Past the cache, whose blocks would take in all of a cover that lies between the pages' headers.
  const bytes = file.read(offset, LARGEST_HEADER_BYTES);
  const header = bytes.toString('latin1', 0, 5) === 'OggS\0' ? parsePageHeader(bytes) : undefined;
  if (!header) return undefined;
  const { serial, granule = -1, segmentCount, bodyBytes } = header;
  const start = offset + FIXED_HEADER_BYTES + segmentCount;
  return { serial, granule, segmentCount, payload: { start, end: start + bodyBytes } };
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
  if (magic.startsWith(FLAC_MAGIC))
    return { rateHz: flacRateHzIn(packet.subarray(OGG_STREAM_INFO_AT)), skippedFrames: 0 };
  return undefined;
}

/** The payloads as one run of bytes, which is read only where it is asked for. */
function joined(file: ByteFile, payloads: readonly ByteRange[]): Bytes & ByteRange {
  let size = 0;
  const ends = payloads.map(({ start, end }) => (size += end - start));
  const bytes = (offset: number, length: number): Buffer => {
    const pieces: Buffer[] = [];
    let [index, high] = [0, ends.length];
    while (index < high) {
      const middle = (index + high) >> 1;
      if (ends[middle]! <= offset) index = middle + 1;
      else high = middle;
    }
    for (let at = offset; at < offset + length && index < ends.length; at = ends[index++]!) {
      const left = ends[index]! - at;
      pieces.push(file.bytes(payloads[index]!.end - left, Math.min(left, offset + length - at)));
    }
    return Buffer.concat(pieces);
  };
  return { bytes, start: 0, end: size };
}

/** The comments are the second packet, which starts the second page. */
function readComments(identification: Buffer, packets: Bytes & ByteRange, layout: Layout): void {
  if (identification.toString('latin1', 0, 5) === FLAC_MAGIC) {
    readFlacBlocks(packets, 0, layout);
  } else {
    // Those of Speex have no magic before them.
    const magic = /^(.vorbis|OpusTags)/s.exec(packets.bytes(0, 8).toString('latin1'))?.[0] ?? '';
    readVorbisComments(packets, { start: magic.length, end: packets.end }, layout);
  }
}

/** The first page of the first audio stream. Those of all streams, video among them, come before any other page. */
function firstAudioPage(file: ByteFile, start: number): Page | undefined {
  let page = pageAt(file, start);
  for (let left = MAX_STREAMS; page && left > 0; left--, page = pageAt(file, page.payload.end)) {
    if (clockOf(file.bytes(page.payload.start, 64))) return page;
  }
  return undefined;
}

export function readOgg(file: ByteFile, layout: Layout): void {
  const first = firstAudioPage(file, layout.container.start);
  if (!first) return;
  const payloads: ByteRange[] = [];
  let headersEnd = first.payload.end;
  let page = pageAt(file, headersEnd);
  for (let left = MAX_HEADER_PAGES; page && left > 0; left--, page = pageAt(file, headersEnd)) {
    // A careless muxer ends the comments on the first page of audio.
    if (page.serial === first.serial) payloads.push(page.payload);
    if (page.serial === first.serial && page.granule > 0) break;
    headersEnd = page.payload.end;
  }
  const identification = file.bytes(first.payload.start, 64);
  unlessDamaged(() => readComments(identification, joined(file, payloads), layout));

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
