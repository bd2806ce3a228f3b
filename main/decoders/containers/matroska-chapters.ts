import { type ByteFile, ByteWindow } from '../../files/byte-file.ts';
import type { ChapterMark } from '../packet-source.ts';

const ID = {
  segment: 0x18538067,
  cluster: 0x1f43b675,
  seekHead: 0x114d9b74,
  seek: 0x4dbb,
  seekId: 0x53ab,
  seekPosition: 0x53ac,
  chapters: 0x1043a770,
  edition: 0x45b9,
  atom: 0xb6,
  timeStart: 0x91,
  timeEnd: 0x92,
  hidden: 0x98,
  display: 0x80,
  title: 0x85,
} as const;
const LONGEST_TITLE_BYTES = 4096;

/** `start` and `end` bound the element's body. */
interface Element {
  id: number;
  start: number;
  end: number;
}

const bigEndian = (bytes: Uint8Array): number => bytes.reduce((value, byte) => value * 256 + byte, 0);

/** The first set bit of a variable-length integer tells its length. */
const lengthOf = (firstByte = 0): number => Math.clz32(firstByte) - 23;

/** Stops at the first cluster: the audio of a long file is thousands of them. */
function* elementsIn(window: ByteWindow, { start, end }: Omit<Element, 'id'>): Generator<Element, void> {
  for (let at = start; at < end;) {
    const header = window.view(at, 12);
    const idBytes = lengthOf(header[0]);
    const sizeBytes = lengthOf(header[idBytes]);
    const id = bigEndian(header.subarray(0, idBytes));
    if (idBytes > 4 || sizeBytes > 8 || id === ID.cluster) return;
    const size = Uint8Array.from(header.subarray(idBytes, idBytes + sizeBytes));
    size[0]! &= 0xff >> sizeBytes;
    const body = at + idBytes + sizeBytes;
    at = Math.min(end, body + bigEndian(size));
    yield { id, start: body, end: Math.max(at, body) };
  }
}

/** The top-level chapters of the first edition. */
export function readMatroskaChapters(file: ByteFile): ChapterMark[] {
  const window = new ByteWindow(file, 4096);
  const all = (parent: Element | undefined, id: number): Element[] =>
    parent ? [...elementsIn(window, parent)].filter((element) => element.id === id) : [];
  const first = (parent: Element | undefined, id: number): Element | undefined => all(parent, id)[0];
  const bytesOf = (element: Element | undefined, limit: number): Buffer =>
    window.view(element?.start ?? 0, element ? Math.min(limit, element.end - element.start) : 0);
  const integer = (parent: Element, id: number): number => bigEndian(bytesOf(first(parent, id), 8));

  const segment = first({ id: 0, start: 0, end: file.sizeBytes }, ID.segment);
  if (!segment) return [];
  const pointer = all(first(segment, ID.seekHead), ID.seek).find(
    (seek) => integer(seek, ID.seekId) === ID.chapters,
  );
  const start = segment.start + (pointer ? integer(pointer, ID.seekPosition) : 0);
  return all(first(first({ ...segment, start }, ID.chapters), ID.edition), ID.atom)
    .filter((atom) => !integer(atom, ID.hidden))
    .map((atom) => ({
      title: bytesOf(first(first(atom, ID.display), ID.title), LONGEST_TITLE_BYTES).toString(),
      startSeconds: integer(atom, ID.timeStart) / 1e9,
      endSeconds: integer(atom, ID.timeEnd) / 1e9,
    }));
}
