import type { BlockFile, ByteRange } from '../block-file.ts';
import { type Layout, notePicture } from './layout.ts';

const COVER_PATH = ['moov', 'udta', 'meta', 'ilst', 'covr', 'data'];
/** A `data` box starts with a type and a locale. */
const DATA_PREFIX_BYTES = 8;

/** The content of each box called `name` directly within `parent`. */
function* boxesIn(file: BlockFile, parent: ByteRange, name: string): Generator<ByteRange> {
  for (let offset = parent.start; offset + 8 <= parent.end;) {
    const header = file.bytes(offset, 16);
    const stated = header.readUInt32BE(0);
    const start = offset + (stated === 1 ? 16 : 8);
    const end =
      stated === 0 ? parent.end : offset + (stated === 1 ? Number(header.readBigUInt64BE(8)) : stated);
    if (end < start) return;
    if (header.toString('latin1', 4, 8) === name) {
      // ISO's `meta` starts with a version and flags; QuickTime's does not.
      const skipped = name === 'meta' && header.readUInt32BE(8) === 0 ? 4 : 0;
      yield { start: start + skipped, end: Math.min(end, parent.end) };
    }
    offset = end;
  }
}

export function readMp4(file: BlockFile, layout: Layout): void {
  for (const media of boxesIn(file, layout.container, 'mdat')) {
    if (media.end === media.start) continue;
    layout.audio = media;
    break;
  }
  const covers = COVER_PATH.reduce(
    (parents, name) => parents.flatMap((parent) => [...boxesIn(file, parent, name)]),
    [layout.container],
  );
  for (const { start, end } of covers) notePicture(layout, { start: start + DATA_PREFIX_BYTES, end });
}
