import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { FRONT_COVER, type Layout } from './layout.ts';
import { notePicture } from './picture-range.ts';

/** Every object starts with a GUID and its size. The first four bytes of a GUID are enough to tell them apart. */
const OBJECT_HEADER_BYTES = 24;
const HEADER_EXTENSION = 0x5fbf03b5;
const EXTENDED_DESCRIPTION = 0xd2d0a440;
const METADATA_LISTS = [0xc5f8cbea, 0x44231c94];
/** What comes before the objects nested in the header, and in its extension. */
const HEADER_PREFIX_BYTES = 6;
const EXTENSION_PREFIX_BYTES = 22;

interface Attribute {
  name: ByteRange;
  value: ByteRange;
}

const rangeAt = (start: number, length: number): ByteRange => ({ start, end: start + length });

function objectAt(file: ByteFile, offset: number): ByteRange & { id: number } {
  const header = file.bytes(offset, OBJECT_HEADER_BYTES);
  const size = Math.max(OBJECT_HEADER_BYTES, Number(header.readBigUInt64LE(16)));
  return { id: header.readUInt32LE(0), start: offset + OBJECT_HEADER_BYTES, end: offset + size };
}

function descriptorAt(file: ByteFile, offset: number): Attribute {
  const name = rangeAt(offset + 2, file.bytes(offset, 2).readUInt16LE(0));
  return { name, value: rangeAt(name.end + 4, file.bytes(name.end, 4).readUInt16LE(2)) };
}

function metadataRecordAt(file: ByteFile, offset: number): Attribute {
  const header = file.bytes(offset, 12);
  const name = rangeAt(offset + 12, header.readUInt16LE(4));
  return { name, value: rangeAt(name.end, header.readUInt32LE(8)) };
}

/** music-metadata reads the header of these pictures from the wrong place, and so cuts them at random. */
function notePictures(
  file: ByteFile,
  list: ByteRange,
  attributeAt: typeof descriptorAt,
  layout: Layout,
): void {
  for (let offset = list.start + 2; offset < list.end;) {
    const { name, value } = attributeAt(file, offset);
    if (file.bytes(name.start, name.end - name.start).toString('utf16le') === 'WM/Picture\0') {
      const header = file.bytes(value.start, 5);
      const start = Math.max(value.start, value.end - header.readUInt32LE(1));
      notePicture(file, layout, 'asf', { start, end: value.end }, header[0] === FRONT_COVER);
    }
    offset = value.end;
  }
}

export function readAsf(file: ByteFile, layout: Layout): void {
  const header = objectAt(file, layout.container.start);
  layout.audio.start = header.end;
  for (let offset = header.start + HEADER_PREFIX_BYTES; offset < header.end;) {
    const object = objectAt(file, offset);
    if (object.id === EXTENDED_DESCRIPTION) notePictures(file, object, descriptorAt, layout);
    if (METADATA_LISTS.includes(object.id)) notePictures(file, object, metadataRecordAt, layout);
    offset = object.id === HEADER_EXTENSION ? object.start + EXTENSION_PREFIX_BYTES : object.end;
  }
  // A download that was cut short keeps the duration of the whole.
  layout.viewStatesDuration = objectAt(file, header.end).end <= layout.container.end;
}
