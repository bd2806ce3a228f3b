import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { boxesIn } from '../../files/framing/mp4.ts';
import { DATA_PREFIX_BYTES, plainMp4Entries } from '../readers/mp4-plain.ts';
import type { Layout } from './layout.ts';
import { notePicture } from './picture-range.ts';

/** The content of every box down a path such as `mdia/hdlr`. */
function boxesAt(file: ByteFile, root: ByteRange, path: string): ByteRange[] {
  let found = [root];
  for (const type of path.split('/')) {
    const parents = found;
    found = [];
    for (const parent of parents)
      for (const box of boxesIn(file, parent)) if (box.type === type) found.push(box);
  }
  return found;
}

/** The headers of nested boxes, outermost first, that lead to `contentBytes` of content. */
function nestedHeaders(names: readonly string[], contentBytes: number): Buffer {
  return names.reduceRight((inner, name) => {
    const header = Buffer.alloc(name === 'meta' ? 12 : 8);
    header.writeUInt32BE(header.length + inner.length + contentBytes);
    header.write(name, 4, 'latin1');
    return Buffer.concat([header, inner]);
  }, Buffer.alloc(0));
}

/** Reads `mvhd` or `mdhd`, whose times have 64 bits in version 1. */
function clockIn(file: ByteFile, box: ByteRange): { ticksPerSecond: number; ticks: number } {
  const bytes = file.bytes(box.start, 32);
  return bytes[0] === 1
    ? { ticksPerSecond: bytes.readUInt32BE(20), ticks: Number(bytes.readBigInt64BE(24)) }
    : { ticksPerSecond: bytes.readUInt32BE(12), ticks: bytes.readUInt32BE(16) % 0xffffffff };
}

function durationSecondsIn(file: ByteFile, movie: ByteRange): number | undefined {
  const isSound = (track: ByteRange): boolean =>
    boxesAt(file, track, 'mdia/hdlr').some(({ start }) => file.latin1(start + 8, 4) === 'soun');
  const track = boxesAt(file, movie, 'trak').find(isSound);
  const isFragmented = boxesAt(file, movie, 'mvex').length > 0;
  const [movieHeader] = boxesAt(file, movie, 'mvhd');
  const [mediaHeader] = track ? boxesAt(file, track, 'mdia/mdhd') : [];
  if (!track || isFragmented || !movieHeader || !mediaHeader) return undefined;
  const media = clockIn(file, mediaHeader);
  const mediaSeconds = media.ticks / media.ticksPerSecond;

  // An edit list of one entry trims the encoder's delay and padding.
  const [edits] = boxesAt(file, track, 'edts/elst').map(({ start }) => file.bytes(start, 16));
  if (edits?.readUInt32BE(4) !== 1) return mediaSeconds;
  const editTicks = edits[0] === 1 ? Number(edits.readBigUInt64BE(8)) : edits.readUInt32BE(8);
  return Math.min(mediaSeconds, editTicks / clockIn(file, movieHeader).ticksPerSecond || Infinity);
}

function readItems(file: ByteFile, items: ByteRange, layout: Layout): void {
  const plain = plainMp4Entries(file, items);
  if (!plain) {
    // Shown the tracks too, music-metadata would parse every sample table, and give up at a damaged one.
    const headers = nestedHeaders(['moov', 'udta', 'meta', 'ilst'], items.end - items.start);
    layout.view = { mimeType: 'audio/mp4', parts: [headers, items] };
  }
  for (const { start, end } of boxesAt(file, items, 'covr/data')) {
    notePicture(file, layout, 'mp4', { start: start + DATA_PREFIX_BYTES, end }, false);
  }
  // music-metadata reads only the low byte of these numbers.
  const entries = ['trkn', 'disk'].flatMap((id) =>
    boxesAt(file, items, `${id}/data`)
      .map(({ start, end }) => file.bytes(start, Math.min(end - start, DATA_PREFIX_BYTES + 4)))
      .filter((data) => data.length === DATA_PREFIX_BYTES + 4 && data.readUInt32BE(0) === 0)
      .map((data) => ({ id, value: data.readUInt16BE(DATA_PREFIX_BYTES + 2) })),
  );
  layout.ownTags.push({ type: 'mp4', name: 'MP4', entries });
  if (plain) layout.ownTags.push({ type: 'mp4', name: 'MP4', entries: plain });
}

export function readMp4(file: ByteFile, layout: Layout): void {
  const media = boxesAt(file, layout.container, 'mdat').find(({ start, end }) => end > start);
  layout.audio = media ?? layout.audio;
  const [movie] = boxesAt(file, layout.container, 'moov');
  if (!movie) return;
  const items = boxesAt(file, movie, 'udta/meta/ilst')[0] ?? boxesAt(file, movie, 'meta/ilst')[0];
  if (items) readItems(file, items, layout);
  if (media) layout.durationSeconds = durationSecondsIn(file, movie);
}
