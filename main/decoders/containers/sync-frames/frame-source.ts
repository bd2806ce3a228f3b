import type { ByteFile } from '../../../files/byte-file.ts';
import type { ChapterMark, CodecSetup, PacketSource, SourcePacket } from '../../packet-source.ts';
import { SeekIndex } from '../seek-index.ts';
import { type FrameFormat, HEADER_BYTES } from './frame-format.ts';
import { type Frame, FrameWalker } from './frame-walker.ts';

/** The bitrate of this much gives the length until all frames are counted. */
const SAMPLED_SECONDS = 10;
/** E-AC-3 allows eight programmes, each with eight streams of further channels. */
const MOST_FRAMES_IN_A_PACKET = 72;
/** S/PDIF pads each frame to the size of the PCM that it replaces. */
const LONGEST_PADDING_BYTES = 24 * 1024;

export interface FrameRange {
  offset: number;
  endOffset: number;
  /** How far beyond `offset` the first frame may start. */
  junkBytes: number;
}

/** A place between two frames. */
interface Position {
  offset: number;
  seconds: number;
}

function after(position: Position, frame: Frame): Position {
  return { offset: frame.offset + frame.sizeBytes, seconds: position.seconds + frame.frames / frame.rateHz };
}

/** Time comes from counting frames, as these streams have neither a length nor an index. */
class FrameSource implements PacketSource {
  readonly chapters: readonly ChapterMark[];
  readonly audioBytes: number;
  readonly #file: ByteFile;
  readonly #format: FrameFormat;
  readonly #start: Position;
  readonly #index = new SeekIndex(() => this.#indexFrame());
  readonly #indexer: FrameWalker;
  #indexed: Position;
  readonly #reader: FrameWalker;
  #position: Position;
  #codec: CodecSetup | undefined;

  constructor(file: ByteFile, format: FrameFormat, range: FrameRange, chapters: readonly ChapterMark[]) {
    this.#file = file;
    this.#format = format;
    this.chapters = chapters;
    this.audioBytes = range.endOffset - range.offset;
    this.#start = this.#indexed = this.#position = { offset: range.offset, seconds: 0 };
    this.#indexer = new FrameWalker(file, format, range.endOffset);
    this.#reader = new FrameWalker(file, format, range.endOffset);
    this.#index.extendUntil(() => this.#indexed.seconds > SAMPLED_SECONDS);
  }

  get durationSeconds(): number {
    const { offset, seconds } = this.#indexed;
    return this.#index.isComplete ? seconds : (seconds * this.audioBytes) / (offset - this.#start.offset);
  }

  read(): SourcePacket | undefined {
    const frame = this.#reader.next(this.#position.offset);
    if (!frame) return undefined;
    const startSeconds = this.#position.seconds;
    this.#position = after(this.#position, frame);
    for (let count = 1; count < MOST_FRAMES_IN_A_PACKET; count++) {
      const addition = this.#reader.frameAt(this.#position.offset);
      if (addition?.frames !== 0) break;
      this.#position = after(this.#position, addition);
    }
    const data = this.#reader.bytes(frame.offset, this.#position.offset - frame.offset);
    if (this.#codec?.sampleRateHz !== frame.rateHz) {
      this.#codec = { ...this.#format.codecFor(data.subarray(0, HEADER_BYTES)), sampleRateHz: frame.rateHz };
    }
    return { data, codec: this.#codec, startSeconds, fileOffset: this.#file.startOffset + frame.offset };
  }

  seek(seconds: number): void {
    const target = seconds - this.#format.preRollSeconds;
    this.#position = this.#index.find(target) ?? this.#start;
    for (let frame = this.#reader.next(this.#position.offset); frame;) {
      const next = after(this.#position, frame);
      if (next.seconds > target) break;
      this.#position = next;
      frame = this.#reader.next(next.offset);
    }
  }

  indexSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
  }

  close(): void {
    this.#file.close();
  }

  #indexFrame(): boolean {
    this.#index.offer(this.#indexed.seconds, this.#indexed.offset);
    const frame = this.#indexer.next(this.#indexed.offset);
    if (frame) this.#indexed = after(this.#indexed, frame);
    return frame !== undefined;
  }
}

/** Takes over the file if frames of one of the formats start in the range. */
export function openFrames(
  file: ByteFile,
  formats: readonly FrameFormat[],
  range: FrameRange,
  chapters: readonly ChapterMark[],
): PacketSource | undefined {
  for (const format of formats) {
    const walker = new FrameWalker(file, format, range.endOffset);
    const first = walker.search(range.offset, range.offset + range.junkBytes);
    if (!first) continue;
    // Among much junk, one frame can be chance.
    const end = first.offset + first.sizeBytes;
    const isStream = range.junkBytes === 0 || walker.search(end, end + LONGEST_PADDING_BYTES);
    if (isStream) return new FrameSource(file, format, { ...range, offset: first.offset }, chapters);
  }
  return undefined;
}
