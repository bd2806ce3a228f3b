// Both stages are our own: soundtouchjs allocates for each block, and signalsmith-stretch comes only as an AudioNode.
import type { SoundSettings } from '../../settings/sound.ts';
import type { FrameSource } from './frame-source.ts';
import { Stretcher } from './stretcher.ts';
import { Varispeed } from './varispeed.ts';

export type PitchSettings = Pick<SoundSettings, 'timestretch' | 'pitchPercent' | 'stretchPercent'>;

const stretchOf = ({ timestretch, stretchPercent }: PitchSettings): number =>
  timestretch ? stretchPercent / 100 : 1;

/** Seconds of a track that go by in one second. */
export function speedOf(settings: PitchSettings): number {
  return (settings.pitchPercent / 100) * stretchOf(settings);
}

/**
 * Plays a source at another pitch and speed. With both at 100% the samples are untouched and nothing is read ahead.
 * The output does not depend on how it is cut into blocks, nor on a source that is late.
 */
export class PitchSpeed {
  readonly #stretcher: Stretcher;
  readonly #varispeed: Varispeed;
  #playedFrames = 0;

  constructor(rateHz: number, source: FrameSource) {
    this.#stretcher = new Stretcher(rateHz, source);
    this.#varispeed = new Varispeed(rateHz, this.#stretcher);
  }

  /** Frames that the source has given and that are yet to be heard. Those given less these never go back. */
  get heldFrames(): number {
    return this.#stretcher.framesRead - this.#playedFrames;
  }

  /** A change glides in, unless nothing has been played since the last reset. */
  configure(settings: PitchSettings): void {
    this.#stretcher.tempo = stretchOf(settings);
    this.#varispeed.glideTo(settings.pitchPercent / 100);
    if (this.#stretcher.framesRead === 0) this.#varispeed.settle();
  }

  /** Forgets what it holds: for a seek or a skip. */
  reset(): void {
    this.#stretcher.reset();
    this.#varispeed.reset();
    this.#playedFrames = 0;
  }

  /**
   * Writes up to `frames` frames from `offset` on, and returns how many. They are fewer when the source is late, or
   * when it has ended and all that was held has been played. Allocates nothing.
   */
  read(left: Float32Array, right: Float32Array, offset: number, frames: number): number {
    const count = this.#varispeed.read(left, right, offset, frames);
    const reached = Math.round(this.#stretcher.inputFrameAt(this.#varispeed.heldFrames));
    this.#playedFrames = Math.min(this.#stretcher.framesRead, Math.max(this.#playedFrames, reached));
    return count;
  }
}
