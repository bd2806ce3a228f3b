import { bigEndian } from '../../../shared/bytes.ts';
import type { ByteFile, ByteRange } from '../../files/byte-file.ts';
import { type Element, elementAt, SECTION_IDS } from '../../files/framing/matroska.ts';
import { bytesIn, MAX_STEPS } from '../../files/framing/source.ts';
import { textBytesIn } from '../readers/text.ts';
import { type Entry, type Layout, startTag } from './layout.ts';

const IDS = {
  ...SECTION_IDS,
  info: 0x1549a966,
  timestampScale: 0x2ad7b1,
  duration: 0x4489,
  title: 0x7ba9,
  tags: 0x1254c367,
  tag: 0x7373,
  targets: 0x63c0,
  targetLevel: 0x68ca,
  chapterUid: 0x63c4,
  attachmentUid: 0x63c6,
  simpleTag: 0x67c8,
  tagName: 0x45a3,
  tagString: 0x4487,
  attachments: 0x1941a469,
  attachedFile: 0x61a7,
  fileName: 0x466e,
  fileMediaType: 0x4660,
  fileData: 0x465c,
};
const ALBUM_LEVEL = 50;
const DEFAULT_TICK_NANOSECONDS = 1e6;

/** Reads elements, and no more than `MAX_STEPS` of them in all. */
class Elements {
  readonly file: ByteFile;
  #stepsLeft = MAX_STEPS;

  constructor(file: ByteFile) {
    this.file = file;
  }

  *within({ start, end }: ByteRange): Generator<Element> {
    for (let offset = start; offset < end && this.#stepsLeft-- > 0;) {
      const element = elementAt(this.file, offset);
      if (!element) return;
      yield element;
      offset = element.end;
    }
  }

  all(parent: ByteRange, id: number): Element[] {
    return [...this.within(parent)].filter((child) => child.id === id && child.end <= parent.end);
  }

  bytes(parent: ByteRange | undefined, id: number): Buffer {
    const [child] = parent ? this.all(parent, id) : [];
    return child ? textBytesIn(this.file, child) : Buffer.alloc(0);
  }
}

/** What comes before the audio, and whatever the index points to behind it. The audio is walked only if there is no index. */
function sectionsOf(elements: Elements, segment: Element): Element[] {
  const sections = new Map<number, Element>();
  for (const element of elements.within(segment)) {
    if (element.id !== IDS.cluster) sections.set(element.start, element);
    else if ([...sections.values()].some(({ id }) => id === IDS.seekHead)) break;
  }
  // One index may point to another, which this loop then reaches too.
  for (const head of sections.values()) {
    for (const seek of head.id === IDS.seekHead ? elements.all(head, IDS.seek) : []) {
      const section = elementAt(
        elements.file,
        segment.start + bigEndian(elements.bytes(seek, IDS.seekPosition)),
      );
      if (section && !sections.has(section.start)) sections.set(section.start, section);
    }
  }
  return [...sections.values()];
}

/** A tag with no level is about the album by the standard, but about the track as FFmpeg writes it. */
function entriesIn(elements: Elements, tag: Element): Entry[] {
  const [targets] = elements.all(tag, IDS.targets);
  const target = (id: number): number => bigEndian(elements.bytes(targets, id));
  const level = target(IDS.targetLevel);
  if (level > ALBUM_LEVEL || target(IDS.chapterUid) || target(IDS.attachmentUid)) return [];
  return elements.all(tag, IDS.simpleTag).map((simple) => ({
    id: `${level === ALBUM_LEVEL ? 'album' : 'track'}:${elements.bytes(simple, IDS.tagName).toString()}`,
    value: elements.bytes(simple, IDS.tagString).toString(),
  }));
}

function noteAttachedPicture(elements: Elements, attached: Element, layout: Layout): void {
  const [data] = elements.all(attached, IDS.fileData);
  if (!data || !elements.bytes(attached, IDS.fileMediaType).toString().startsWith('image/')) return;
  const isFront = /^(cover|front)\./i.test(elements.bytes(attached, IDS.fileName).toString());
  layout.pictures.push({ type: 'header', read: () => ({ bytes: bytesIn(elements.file, data), isFront }) });
}

function secondsIn(elements: Elements, info: Element): number | undefined {
  const ticks = elements.bytes(info, IDS.duration);
  if (ticks.length !== 4 && ticks.length !== 8) return undefined;
  const tickNanoseconds = bigEndian(elements.bytes(info, IDS.timestampScale)) || DEFAULT_TICK_NANOSECONDS;
  return ((ticks.length === 4 ? ticks.readFloatBE(0) : ticks.readDoubleBE(0)) * tickNanoseconds) / 1e9;
}

export function readMatroska(file: ByteFile, layout: Layout): void {
  const elements = new Elements(file);
  const segment = [...elements.within(layout.container)].find(({ id }) => id === IDS.segment);
  if (!segment) return;
  const entries = startTag(layout, { type: 'header', name: 'Matroska tags' });
  for (const section of sectionsOf(elements, segment)) {
    if (section.id === IDS.tags) {
      for (const tag of elements.all(section, IDS.tag)) entries.push(...entriesIn(elements, tag));
    } else if (section.id === IDS.attachments) {
      for (const attached of elements.all(section, IDS.attachedFile))
        noteAttachedPicture(elements, attached, layout);
    } else if (section.id === IDS.info) {
      entries.push({ id: 'segment:title', value: elements.bytes(section, IDS.title).toString() });
      // A download that was cut short keeps the duration of the whole.
      if (segment.end <= layout.container.end) layout.durationSeconds = secondsIn(elements, section);
    }
  }
}
