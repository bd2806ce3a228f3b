import { bigEndian } from '../../../shared/bytes.ts';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { type Element, elementAt, SECTION_IDS } from '../../files/framing/matroska.ts';
import type { ChapterMark } from '../packet-source.ts';

const ID = {
  ...SECTION_IDS,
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

/** Stops at the first cluster: the audio of a long file is thousands of them. */
function* elementsIn(file: ByteFile, { start, end }: ByteRange): Generator<Element, void> {
  for (let at = start; at < end;) {
    const element = elementAt(file, at);
    if (!element || element.id === ID.cluster) return;
    at = Math.min(end, element.end);
    yield { ...element, end: Math.max(at, element.start) };
  }
}

/** The top-level chapters of the first edition. */
export function readMatroskaChapters(file: ByteFile): ChapterMark[] {
  const all = (parent: Element | undefined, id: number): Element[] =>
    parent ? [...elementsIn(file, parent)].filter((element) => element.id === id) : [];
  const first = (parent: Element | undefined, id: number): Element | undefined => all(parent, id)[0];
  const bytesOf = (element: Element | undefined, limit: number): Buffer =>
    file.bytes(element?.start ?? 0, element ? Math.min(limit, element.end - element.start) : 0);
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
