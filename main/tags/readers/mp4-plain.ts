// The common items of an MP4 tag, read without music-metadata.
import { isUtf8 } from 'node:buffer';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { BOX_HEADER_BYTES, boxesIn, type Mp4Box } from '../../files/framing/mp4.ts';
import { bytesIn, MAX_STEPS } from '../../files/framing/source.ts';
import { isKnownEntry } from '../fields.ts';
import { type Entry, MAX_TEXT_BYTES } from '../layout/layout.ts';
import { GENRE_NUMBER } from './id3v1.ts';

/** A `data` box starts with a type and a locale. */
export const DATA_PREFIX_BYTES = 8;
/** `mean` and `name` start with a version and flags. */
const NAME_PREFIX_BYTES = 4;
const DATA_TYPES = { implicit: 0, utf8: 1, integer: 21 };

/** Undefined unless they fill `parent` exactly. */
function childrenOf(file: ByteFile, parent: ByteRange): Mp4Box[] | undefined {
  const boxes: Mp4Box[] = [];
  for (const box of boxesIn(file, parent)) {
    if (box.sizeField !== BOX_HEADER_BYTES + box.end - box.start || boxes.length === MAX_STEPS)
      return undefined;
    boxes.push(box);
  }
  return (boxes.at(-1)?.end ?? parent.start) >= parent.end ? boxes : undefined;
}

function entriesInData(id: string, data: Buffer): Entry[] | undefined {
  if (data.length < DATA_PREFIX_BYTES) return undefined;
  const value = data.subarray(DATA_PREFIX_BYTES);
  switch (data.readUInt32BE(0)) {
    case DATA_TYPES.utf8:
      return isUtf8(value) ? [{ id, value: value.toString() }] : undefined;
    case DATA_TYPES.integer:
      return id === 'cpil' && value.length === 1 ? [{ id, value: value.readInt8(0) }] : undefined;
    case DATA_TYPES.implicit:
      // The genres of ID3v1, counted from 1.
      if (id === 'gnre' && value[1]) return [{ id: GENRE_NUMBER, value: value[1] - 1 }];
      // The caller reads these numbers in any case.
      return (id === 'trkn' || id === 'disk') && value.length >= 6 ? [] : undefined;
    default:
      return undefined;
  }
}

/** The entries of an `ilst` box that Spindle uses. Undefined where one is of a rare type, or the box is damaged. */
export function plainMp4Entries(file: ByteFile, list: ByteRange): Entry[] | undefined {
  const items = childrenOf(file, list);
  if (!items) return undefined;
  const entries: Entry[] = [];
  for (const item of items) {
    const boxes = childrenOf(file, item);
    if (!boxes) return undefined;
    let id = item.type;
    for (const box of boxes) {
      if (box.end - box.start > MAX_TEXT_BYTES) return undefined;
      if (box.type === 'mean' || box.type === 'name') {
        id += `:${bytesIn(file, box).toString('utf8', NAME_PREFIX_BYTES)}`;
      } else if (isKnownEntry({ id, value: undefined })) {
        const found = box.type === 'data' ? entriesInData(id, bytesIn(file, box)) : undefined;
        if (!found) return undefined;
        entries.push(...found);
      }
    }
  }
  return entries;
}
