import type { ByteFile } from '../../../files/byte-file.ts';
import {
  BITRATE_BITS,
  type FrameHeader,
  parseFrameHeader,
  TICKS_PER_SECOND,
} from '../../../files/framing/mpeg-frame.ts';
import { parseInfoFrame } from '../../../files/framing/mpeg-info-frame.ts';
import type { ChapterMark, CodecSetup, PacketSource, SourcePacket } from '../../packet-source.ts';
import type { LeadingTags } from '../leading-tags.ts';
import { SeekIndex } from '../seek-index.ts';
import { FrameCursor } from './frame-cursor.ts';
import { type Trim, trimFrom } from './gapless.ts';

/** Enough to refill the bit reservoir at the lowest bitrates. */
const PRE_ROLL_SECONDS = 1;
/** Encoders differ on whether their count includes the info frame and a last, empty one. */
const MISCOUNTED_FRAMES = 2;
const ID3V1_BYTES = 128;
const APE_FOOTER_BYTES = 32;

function endOfAudio(file: ByteFile): number {
  const startsWith = (offset: number, magic: string): boolean =>
    offset >= 0 && file.read(offset, magic.length).toString('latin1') === magic;
  const end = file.sizeBytes - (startsWith(file.sizeBytes - ID3V1_BYTES, 'TAG') ? ID3V1_BYTES : 0);
  if (!startsWith(end - APE_FOOTER_BYTES, 'APETAGEX')) return end;
  const footer = file.read(end - APE_FOOTER_BYTES, APE_FOOTER_BYTES);
  const tagBytes = footer.readUInt32LE(12) + (footer[23]! & 0x80 ? APE_FOOTER_BYTES : 0);
  return tagBytes < end ? end - tagBytes : end;
}

function codecFor({ layer, rateHz }: FrameHeader): CodecSetup {
  return { decoder: `mp${layer}float`, sampleRateHz: rateHz };
}

/**
 * FFmpeg refuses free format, but takes a frame that is shorter than its header says.
 * This gives the header of the lowest standard bitrate that has room for the frame.
 */
export function standardHeaderFor(freeFormatWord: number, sizeBytes: number): number {
  const withIndex = (index: number): number => (freeFormatWord | (index << 12)) >>> 0;
  let index = 1;
  while (index < 14 && parseFrameHeader(withIndex(index))!.sizeBytes < sizeBytes) index++;
  return withIndex(index);
}

/** MPEG audio of any layer. Time comes from counting frames, as no header or table gives it exactly. */
class MpegSource implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  readonly audioBytes: number;
  readonly #file: ByteFile;
  readonly #newCursor: (offset: number) => FrameCursor;
  readonly #startOffset: number;
  readonly #trim: Trim;
  /** The trim's end holds for a stream that is no longer than this. */
  readonly #longestTicks: number;
  readonly #index = new SeekIndex(() => this.#indexFrame());
  readonly #indexer: FrameCursor;
  #indexedTicks = 0;
  readonly #reader: FrameCursor;
  #readTicks = 0;
  #codec: CodecSetup;

  /** `found` has just given the file's first frame. */
  constructor(file: ByteFile, tags: LeadingTags, found: FrameCursor, first: FrameHeader, endOffset: number) {
    const info = parseInfoFrame(found.frameBytes(), first);
    this.#file = file;
    this.#startOffset = info ? found.offset : found.frameOffset;
    this.chapters = tags.chapters;
    this.audioBytes = endOffset - this.#startOffset;
    this.#codec = codecFor(first);
    this.#trim = trimFrom(first, info, tags.gapless);
    this.#longestTicks = (this.#trim.streamTicks ?? 0) + MISCOUNTED_FRAMES * first.durationTicks;
    this.#newCursor = (offset) => new FrameCursor(file, offset, endOffset, first);
    this.#reader = this.#newCursor(this.#startOffset);
    this.#indexer = this.#newCursor(this.#startOffset);
  }

  get durationSeconds(): number | undefined {
    const { endTicks } = this.#trim;
    if (!this.#index.isComplete) return endTicks && this.#audibleSeconds(endTicks);
    return this.#audibleSeconds(this.#endTicksOf(this.#indexedTicks));
  }

  read(): SourcePacket | undefined {
    const header = this.#reader.next();
    if (!header) return undefined;
    // A running codec would label the first frame at a new rate with the old one.
    if (header.rateHz !== this.#codec.sampleRateHz) this.#codec = codecFor(header);
    let data = this.#reader.frameBytes();
    if (!(header.word & BITRATE_BITS)) {
      data = Buffer.from(data);
      data.writeUInt32BE(standardHeaderFor(header.word, header.sizeBytes));
    }
    const startSeconds = this.#audibleSeconds(this.#readTicks);
    this.#readTicks += header.durationTicks;
    const fileOffset = this.#file.startOffset + this.#reader.frameOffset;
    return { data, codec: this.#codec, startSeconds, endSeconds: this.#paddingStartSeconds(), fileOffset };
  }

  seek(seconds: number): void {
    const target = seconds - PRE_ROLL_SECONDS;
    const checkpoint = target > 0 ? this.#index.find(target) : undefined;
    this.#reader.offset = checkpoint?.offset ?? this.#startOffset;
    this.#readTicks = Math.round((checkpoint?.seconds ?? 0) * TICKS_PER_SECOND);
    while (this.#readTicks < target * TICKS_PER_SECOND) {
      const header = this.#reader.next();
      if (!header) break;
      this.#readTicks += header.durationTicks;
    }
  }

  indexSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
  }

  close(): void {
    this.#file.close();
  }

  #indexFrame(): boolean {
    this.#index.offer(this.#indexedTicks / TICKS_PER_SECOND, this.#indexer.offset);
    const header = this.#indexer.next();
    if (header) this.#indexedTicks += header.durationTicks;
    return header !== undefined;
  }

  #audibleSeconds(ticks: number): number {
    return (ticks - this.#trim.startTicks) / TICKS_PER_SECOND;
  }

  /** Files get cut short and joined end to end without their first frame being rewritten. */
  #endTicksOf(streamTicks: number): number {
    if (streamTicks > this.#longestTicks) return streamTicks;
    return Math.min(streamTicks, this.#trim.endTicks ?? Infinity);
  }

  /** At the declared end, looks ahead to see whether the stream does end there. */
  #paddingStartSeconds(): number | undefined {
    let ticks = this.#readTicks;
    if (ticks <= (this.#trim.endTicks ?? Infinity) || ticks > this.#longestTicks) return undefined;
    const ahead = this.#newCursor(this.#reader.offset);
    for (let header = ahead.next(); header && ticks <= this.#longestTicks; header = ahead.next()) {
      ticks += header.durationTicks;
    }
    return this.#audibleSeconds(this.#endTicksOf(ticks));
  }
}

/** Takes over the file if frames begin within `junkBytes` of the end of its tags. */
export function openMpeg(file: ByteFile, tags: LeadingTags, junkBytes: number): PacketSource | undefined {
  const endOffset = endOfAudio(file);
  const cursor = new FrameCursor(file, tags.endOffset, endOffset);
  const first = cursor.next(Math.min(endOffset, tags.endOffset + junkBytes));
  return first && new MpegSource(file, tags, cursor, first, endOffset);
}
