import type { SoundBlock, VideoInfo } from '../../../../shared/video/media.ts';
import { TICKS_PER_SECOND } from '../../../files/framing/mpeg-frame.ts';
import { parseInfoFrame } from '../../../files/framing/mpeg-info-frame.ts';
import { trimFrom } from '../../containers/mpeg/gapless.ts';
import { PacketCodec } from '../../ffmpeg/packet-codec.ts';
import { LONGEST_GAP_BLOCKS, type RvfBlocks } from './blocks.ts';
import { type Mp3Frame, Mp3Frames } from './mp3-frames.ts';

/** Enough to refill the bit reservoir at the lowest bitrates. */
const PRE_ROLL_SECONDS = 1;

/** A video's MP3 track. */
export class SoundTrack {
  readonly format: NonNullable<VideoInfo['sound']>;
  readonly #blocks: RvfBlocks;
  /** What the encoder put before the sound: its info frame and its delay. */
  readonly #leadSeconds: number;
  readonly #codec: PacketCodec;
  #frames: Mp3Frames | undefined;
  /** Of the next MP3 frame. */
  #seconds: number;
  #wantedSeconds = 0;

  /** Undefined if the file holds no MP3 frames. */
  static open(blocks: RvfBlocks): SoundTrack | undefined {
    const first = new Mp3Frames(blocks, blocks.header.firstBlock).next();
    return first && new SoundTrack(blocks, first);
  }

  private constructor(blocks: RvfBlocks, { header, data }: Mp3Frame) {
    const info = parseInfoFrame(data, header);
    const channels = header.isMono ? 1 : 2;
    this.format = { codec: `mp${header.layer}`, sampleRateHz: header.rateHz, channels };
    this.#blocks = blocks;
    this.#leadSeconds = info
      ? (header.durationTicks + trimFrom(header, info).startTicks) / TICKS_PER_SECOND
      : 0;
    this.#codec = new PacketCodec({ decoder: `mp${header.layer}float`, sampleRateHz: header.rateHz });
    this.#frames = new Mp3Frames(blocks, blocks.header.firstBlock);
    this.#seconds = -this.#leadSeconds;
  }

  read(): SoundBlock | undefined {
    for (let frame = this.#frames?.next(); frame; frame = this.#frames?.next()) {
      const seconds = this.#seconds;
      this.#seconds += frame.header.durationTicks / TICKS_PER_SECOND;
      if (this.#seconds < this.#wantedSeconds - PRE_ROLL_SECONDS) continue;
      this.#codec.send(frame.data);
      const block = this.#codec.receive();
      if (!block) continue;
      const early = Math.max(0, Math.round((this.#wantedSeconds - seconds) * block.rateHz));
      const samples = block.samples.subarray(2 * early);
      if (samples.length > 0)
        return { seconds: seconds + early / block.rateHz, rateHz: block.rateHz, samples };
    }
    return undefined;
  }

  /**
   * `frame` is the one on show at `seconds`, or the last, and lies in `frameBlock`. Each audio block names its
   * frame, so the sound is in step even where a frame's number is an estimate.
   */
  seek(seconds: number, frame: number, frameBlock: number): void {
    const blocks = this.#blocks;
    const { firstBlock, framesPerSecond } = blocks.header;
    const start = (block: number, streamSeconds: number): void => {
      this.#frames = new Mp3Frames(blocks, block);
      this.#seconds = streamSeconds - this.#leadSeconds;
    };
    this.#wantedSeconds = seconds;
    this.#frames = undefined;
    let searched = frameBlock;
    for (let at = blocks.nearestAudio(searched, -1); at; at = blocks.nearestAudio(searched, -1)) {
      const framesEarlier = blocks.framesIn(Math.max(firstBlock, blocks.matchOf(at)!), frameBlock).length;
      if (framesEarlier >= PRE_ROLL_SECONDS * framesPerSecond) {
        start(at, (frame - framesEarlier) / framesPerSecond);
        return;
      }
      searched = at - 1;
    }
    // Otherwise the sound has ended before this frame.
    if (searched <= firstBlock + LONGEST_GAP_BLOCKS) start(firstBlock, 0);
  }

  close(): void {
    this.#codec.close();
  }
}
