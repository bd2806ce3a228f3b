import type { ByteFile } from '../../../files/byte-file.ts';
import type { ChapterMark } from '../../packet-source.ts';
import { commentsNamed, vorbisChapters } from '../vorbis-chapters.ts';
import { FLAC } from './flac.ts';
import { audioIn, type OggMapping, type OggStream } from './mapping.ts';
import { OPUS } from './opus.ts';
import { PacketAssembler } from './packet-assembler.ts';
import { bodyOf, isIntact, type Page, PageCursor } from './page-cursor.ts';
import { SPEEX } from './speex.ts';
import { VORBIS } from './vorbis.ts';

const MAPPINGS = [VORBIS, OPUS, FLAC, SPEEX];

/** One of the streams that follow each other in a file. Most files have one; radio captures have one a song. */
export interface Link extends Omit<OggStream, 'comments'> {
  mapping: OggMapping;
  serial: number;
  title: string | undefined;
  /** Timed from the link's start. */
  chapters: ChapterMark[];
  /** The link's first page. */
  offset: number;
  /** No audio lies on a page before this, and no header on a page after it. */
  audioOffset: number;
  /** The granule position of the first decoded sample. */
  firstGranule: number;
  /** The granule position of the first audible sample, and its time in the file. */
  originGranule: number;
  startSeconds: number;
}

export function secondsAt(link: Link, granule: number): number {
  return link.startSeconds + (granule - link.originGranule) / link.rateHz;
}

function titleIn(comments: Buffer): string | undefined {
  return [...commentsNamed(comments, /^TITLE$/i)][0]?.[1].trim();
}

function mappingOf(page: Page): OggMapping | undefined {
  return MAPPINGS.find(({ magic }) => bodyOf(page).toString('latin1', 0, magic.length) === magic);
}

/**
 * The first page of audio says when it ends. An early end asks for the start to be trimmed, unless
 * the page is also the last; a late one means that the stream was joined after its start.
 */
function firstGranuleOf(stream: OggStream, page: Page, packets: Buffer[]): number {
  const countFrames = stream.newFrameCounter();
  const frames = packets.reduce((sum, packet) => sum + countFrames(packet), 0);
  const granule = (page.granule ?? frames) - frames;
  return page.isLast ? Math.max(0, granule) : granule;
}

/** Reads the headers of the stream whose first page is at `offset`, if it is audio that has a mapping. */
export function readLink(file: ByteFile, offset: number, startSeconds: number): Link | undefined {
  const cursor = new PageCursor(file, offset);
  const first = cursor.next();
  const mapping = first && mappingOf(first);
  if (!mapping) return undefined;

  const assembler = new PacketAssembler();
  const headers: Buffer[] = [];
  let audioOffset = offset;
  for (let page: Page | undefined = first; page; page = cursor.next()) {
    if (page.isFirst && headers.length > 1) break;
    if (page.serial !== first.serial) continue;
    const packets = assembler.packetsOf(page);
    if (mapping.headerCount && (!headers[0] || headers.length < mapping.headerCount(headers[0]))) {
      headers.push(...packets.map((packet) => Buffer.from(packet)));
      audioOffset = page.offset + page.bytes.length;
      continue;
    }
    const audio = audioIn(mapping, packets);
    const others = packets.filter((packet) => packet.length > 0 && !mapping.isAudio(packet));
    if (others.length > 0) audioOffset = page.offset;
    headers.push(...others.map((packet) => Buffer.from(packet)));
    // Only audio has its checksum checked: damage to a cover must not cost the headers beside it.
    if (audio.length === 0 || !isIntact(page)) continue;

    const described = mapping.describe(headers);
    if (!described) break;
    const { comments, ...stream } = described;
    const firstGranule = firstGranuleOf(described, page, audio);
    const originGranule = Math.max(0, firstGranule) + stream.preSkipFrames;
    const chapters = vorbisChapters(comments);
    return {
      ...stream,
      mapping,
      serial: first.serial,
      title: titleIn(comments),
      chapters,
      offset,
      audioOffset,
      firstGranule,
      originGranule,
      startSeconds,
    };
  }
  return undefined;
}
