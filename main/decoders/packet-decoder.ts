import type { StreamInfo } from '../../shared/audio-info.ts';
import { clamp } from '../../shared/clamp.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { errorAbout } from '../../shared/problem.ts';
import { type Block, BlockStream } from './block-stream.ts';
import { chaptersFrom } from './chapters.ts';
import type { Decoder } from './decoder.ts';
import type { PacketSource } from './packet-source.ts';

const SILENCE_FRAMES = 4096;
/** Beyond the end of any file, and still a number that every demuxer can take. */
const LATEST_FRAME = 2 ** 40;

/**
 * Makes one unbroken run of samples from a source's blocks: what lies before the read position
 * is dropped, and what damage took out is silence, so that later audio keeps its place.
 */
export class PacketDecoder implements Decoder {
  readonly #path: string;
  readonly #source: PacketSource;
  readonly #blocks: BlockStream;
  #info: StreamInfo;
  /** Decoded, and not yet read to its end. */
  #block: Block | undefined;
  #positionFrame = 0;
  #isUnbrokenFromStart = true;
  #isIndexed = false;
  /** Known once reading has run from the start to the end. */
  #endFrame: number | undefined;
  #isClosed = false;

  /** Takes over the source, and fails unless some of it decodes. */
  constructor(path: string, source: PacketSource) {
    this.#path = path;
    this.#source = source;
    this.#blocks = new BlockStream(source);
    try {
      this.#block = this.#nextBlock();
      if (!this.#block) throw new Error(t('audio.problem.nothingDecodes'));
      this.#info = this.#describe();
    } catch (error) {
      this.close();
      throw errorAbout(this.#path, error);
    }
  }

  get info(): StreamInfo {
    return this.#info;
  }

  read(): Float32Array | undefined {
    try {
      this.#block ??= this.#nextBlock();
      const samples = this.#block ? this.#take(this.#block) : this.#atEnd();
      if (!samples) return undefined;
      this.#positionFrame += samples.length / 2;
      return samples;
    } catch (error) {
      throw errorAbout(this.#path, error);
    }
  }

  seek(frame: number): void {
    const target = clamp(Math.round(frame), 0, LATEST_FRAME);
    if (target === this.#positionFrame || this.#isClosed) return;
    const packetEndFrame = (this.#source.packetEndSeconds ?? 0) * this.#info.sampleRateHz;
    const isLaterInPacket = target > this.#positionFrame && target < packetEndFrame;
    this.#positionFrame = target;
    this.#isUnbrokenFromStart = target === 0;
    if (!isLaterInPacket || !this.#reachesPosition(this.#block)) this.#block = undefined;
    if (isLaterInPacket) return;
    try {
      this.#blocks.seek(target);
    } catch (error) {
      throw errorAbout(this.#path, error);
    }
  }

  indexSome(untilFrame?: number): boolean {
    if (this.#isIndexed || this.#isClosed) return false;
    try {
      if (untilFrame !== undefined) return this.#source.indexSome(untilFrame / this.#info.sampleRateHz);
      this.#isIndexed = !this.#source.indexSome();
    } catch {
      // The music goes on with the header's length. If the fault touches it too, `read` reports it.
      this.#isIndexed = true;
    }
    if (this.#isIndexed) this.#refreshInfo();
    return !this.#isIndexed;
  }

  close(): void {
    if (this.#isClosed) return;
    this.#isClosed = true;
    this.#block = undefined;
    this.#isUnbrokenFromStart = false;
    this.#blocks.close();
    this.#source.close();
  }

  /** The next block that reaches beyond the read position. */
  #nextBlock(): Block | undefined {
    for (let block = this.#blocks.next(); block; block = this.#blocks.next()) {
      if (this.#reachesPosition(block)) return block;
    }
    return undefined;
  }

  #reachesPosition(block: Block | undefined): boolean {
    return !!block?.samples.length && block.startFrame + block.samples.length / 2 > this.#positionFrame;
  }

  #take({ samples, startFrame }: Block): Float32Array {
    if (startFrame > this.#positionFrame) return this.#silenceUntil(startFrame);
    this.#block = undefined;
    return samples.subarray(2 * (this.#positionFrame - startFrame));
  }

  #silenceUntil(frame: number): Float32Array {
    return new Float32Array(2 * Math.min(SILENCE_FRAMES, frame - this.#positionFrame));
  }

  #atEnd(): undefined {
    if (!this.#isUnbrokenFromStart) return;
    this.#endFrame = this.#positionFrame;
    this.#refreshInfo();
  }

  #refreshInfo(): void {
    const info = this.#describe();
    const { totalFrames, bitrateBps, chapters } = this.#info;
    const hasNewChapters = info.chapters.length !== chapters.length;
    if (info.totalFrames !== totalFrames || info.bitrateBps !== bitrateBps || hasNewChapters)
      this.#info = info;
  }

  #describe(): StreamInfo {
    const { format } = this.#blocks;
    const { durationSeconds, audioBytes, chapters } = this.#source;
    const declaredFrames = durationSeconds && Math.round(durationSeconds * format.sampleRateHz);
    const totalFrames = this.#endFrame ?? declaredFrames;
    if (!totalFrames) return { ...format, chapters: chaptersFrom(chapters, undefined) };
    const seconds = totalFrames / format.sampleRateHz;
    return {
      ...format,
      ...(audioBytes ? { bitrateBps: Math.round((8 * audioBytes) / seconds) } : {}),
      totalFrames,
      chapters: chaptersFrom(chapters, seconds),
    };
  }
}
