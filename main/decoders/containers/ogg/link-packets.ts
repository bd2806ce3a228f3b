import type { ByteFile } from '../../../files/byte-file.ts';
import type { SourcePacket } from '../../packet-source.ts';
import { type Link, secondsAt } from './link.ts';
import { audioIn } from './mapping.ts';
import { PacketAssembler } from './packet-assembler.ts';
import { isIntact, PageCursor } from './page-cursor.ts';

interface TimedPacket {
  data: Buffer;
  frames: number;
  /** When its samples end. */
  granule: number;
  /** On the last page, when the padding starts. */
  endGranule: number | undefined;
  pageOffset: number;
}

/** The audio packets from the page at `offset`, or else from the link's start, to the link's end. */
function* timedPackets(file: ByteFile, link: Link, offset?: number): Generator<TimedPacket, void> {
  const cursor = new PageCursor(file, offset ?? link.audioOffset);
  const assembler = new PacketAssembler();
  const countFrames = link.newFrameCounter();
  let lastGranule = offset === undefined ? link.firstGranule : undefined;
  for (let page = cursor.next(); page; page = cursor.next()) {
    if (!isIntact(page)) continue;
    if (page.isFirst && page.offset > link.audioOffset) return;
    if (page.serial !== link.serial) continue;
    const isFollower = assembler.isNext(page) || page.offset === link.audioOffset;
    const packets = audioIn(link.mapping, assembler.packetsOf(page));
    const frames = packets.map(countFrames);
    const pageFrames = frames.reduce((sum, count) => sum + count, 0);
    // A page's position times its packets backwards, except on the last, where it marks the padding.
    const countsForward = page.granule === undefined || (page.isLast && isFollower);
    let granule = countsForward ? (lastGranule ?? 0) : page.granule! - pageFrames;
    const endGranule = page.isLast ? page.granule : undefined;
    for (const [index, data] of packets.entries()) {
      granule += frames[index]!;
      lastGranule = granule;
      yield { data, frames: frames[index]!, granule, endGranule, pageOffset: page.offset };
    }
    // The packet that was left out for lack of its start still ends here.
    if (packets.length === 0 && offset !== undefined) lastGranule = page.granule ?? lastGranule;
  }
}

/** A link's packets for a fresh codec, from the pre-roll before `fromSeconds` on. */
export function* linkPackets(
  file: ByteFile,
  link: Link,
  fromSeconds: number,
  offset?: number,
): Generator<SourcePacket, void> {
  const preRollSeconds = link.preRollFrames / link.rateHz;
  const { frames: lagFrames = 0, flushPacket } = link.lag ?? {};
  let isFirst = true;
  let reachedGranule: number | undefined;
  for (const { data, frames, granule, endGranule, pageOffset } of timedPackets(file, link, offset)) {
    if (isFirst && secondsAt(link, granule) < fromSeconds - preRollSeconds) continue;
    // A fresh Vorbis codec gives nothing for its first packet.
    const decodedFrames = isFirst ? link.newFrameCounter()(data) : frames;
    isFirst = false;
    reachedGranule = endGranule ?? granule;
    yield {
      data,
      codec: link.codec,
      startSeconds: secondsAt(link, granule - decodedFrames - lagFrames),
      endSeconds: endGranule === undefined ? undefined : secondsAt(link, endGranule),
      fileOffset: file.startOffset + pageOffset,
    };
  }
  if (flushPacket && reachedGranule !== undefined) {
    yield { data: flushPacket, codec: link.codec, endSeconds: secondsAt(link, reachedGranule) };
  }
}
