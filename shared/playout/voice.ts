import type { ReplayGain } from '../audio-info.ts';
import type { SampleBlock, StreamPoint } from '../audio-protocol.ts';
import { Ramp } from './ramp.ts';

export interface VoiceParts {
  /** The factor that the present settings make of a track's ReplayGain values. */
  gainOf: (values: ReplayGain | undefined) => number;
  gainGlideFrames: number;
}

const framesOf = (block: SampleBlock): number => block.samples.length / 2;

export const endOf = (block: SampleBlock): StreamPoint => ({
  segmentId: block.segmentId,
  frame: block.frame + framesOf(block),
});

/** Blocks that play end to end, each at its ReplayGain, under one fade. */
export class Voice {
  readonly fade = new Ramp();
  readonly #parts: VoiceParts;
  readonly #gain = new Ramp();
  #blocks: SampleBlock[];
  #framesTakenFromFirst = 0;
  #latest: SampleBlock | undefined;
  #framesPlayedOfTrack = 0;

  constructor(parts: VoiceParts, blocks: SampleBlock[] = []) {
    this.#parts = parts;
    this.#blocks = blocks;
  }

  get blocks(): readonly SampleBlock[] {
    return this.#blocks;
  }

  /** The block that was last played from. */
  get latest(): SampleBlock | undefined {
    return this.#latest;
  }

  /** Where the first block has got to, in its track. */
  get nextFrame(): number {
    return (this.#blocks[0]?.frame ?? 0) + this.#framesTakenFromFirst;
  }

  get framesPlayedOfTrack(): number {
    return this.#framesPlayedOfTrack;
  }

  /** Until the blocks run out or the fade has silenced them. */
  get audibleFrames(): number {
    return Math.min(this.framesBefore(undefined), this.fade.target === 0 ? this.fade.framesLeft : Infinity);
  }

  /** The first block of the track that follows the one being played. */
  get following(): SampleBlock | undefined {
    let before = this.#latest;
    for (let index = 0; index < this.#blocks.length; index++) {
      const block = this.#blocks[index]!;
      if (before && beginsTrack(block, before)) return block;
      before = block;
    }
    return undefined;
  }

  /** Without a block, all that are left. */
  framesBefore(end: SampleBlock | undefined): number {
    let frames = -this.#framesTakenFromFirst;
    for (let index = 0; index < this.#blocks.length && this.#blocks[index] !== end; index++)
      frames += framesOf(this.#blocks[index]!);
    return frames;
  }

  push(block: SampleBlock): void {
    this.#blocks.push(block);
  }

  discard(isStale: (point: StreamPoint) => boolean): void {
    if (this.#blocks[0] && isStale(this.#blocks[0])) this.#framesTakenFromFirst = 0;
    if (this.#latest && isStale(this.#latest)) this.#latest = undefined;
    this.#blocks = this.#blocks.filter((block) => !isStale(block));
  }

  /** Keeps only the track being played, and gives the blocks that follow it. */
  cutAfterTrack(): SampleBlock[] {
    const { following } = this;
    return following ? this.#blocks.splice(this.#blocks.indexOf(following)) : [];
  }

  /** With too little at hand, the delay shrinks first and then the fade. One that ends sooner stays. */
  fadeOut(frames: number, delayFrames: number, framesAtHand: number = this.framesBefore(undefined)): void {
    const total = Math.min(delayFrames + frames, framesAtHand);
    if (this.fade.target === 0 && this.fade.framesLeft <= total) return;
    this.fade.glideTo(0, Math.min(frames, total), Math.max(0, total - frames));
  }

  /** Call when `gainOf` may answer otherwise. */
  followSettings(): void {
    if (this.#latest) this.#glideToGainOf(this.#latest);
  }

  settle(): void {
    this.#gain.jumpTo(this.#gain.target);
  }

  /** Adds up to `frames` of the first block to what is there, and returns how many. */
  play(left: Float32Array, right: Float32Array, offset: number, frames: number): number {
    const block = this.#blocks[0];
    if (!block) return 0;
    if (block !== this.#latest) this.#enter(block);
    const { samples } = block;
    const count = Math.min(frames, framesOf(block) - this.#framesTakenFromFirst);
    const isSteady = this.#gain.framesLeft === 0 && this.fade.framesLeft === 0;
    let gain = this.#gain.target * this.fade.target;
    for (let to = offset, from = 2 * this.#framesTakenFromFirst; to < offset + count; to++, from += 2) {
      if (!isSteady) gain = this.#gain.next() * this.fade.next();
      left[to] = left[to]! + gain * samples[from]!;
      right[to] = right[to]! + gain * samples[from + 1]!;
    }
    this.#framesPlayedOfTrack += count;
    this.#framesTakenFromFirst += count;
    if (this.#framesTakenFromFirst === framesOf(block)) {
      this.#blocks.shift();
      this.#framesTakenFromFirst = 0;
    }
    return count;
  }

  #enter(block: SampleBlock): void {
    if (!this.#latest || beginsTrack(block, this.#latest)) {
      this.#gain.jumpTo(this.#parts.gainOf(block.traits.replayGain));
      this.#framesPlayedOfTrack = 0;
    } else {
      this.#glideToGainOf(block);
    }
    this.#latest = block;
  }

  #glideToGainOf(block: SampleBlock): void {
    const gain = this.#parts.gainOf(block.traits.replayGain);
    if (gain !== this.#gain.target) this.#gain.glideTo(gain, this.#parts.gainGlideFrames);
  }
}

function beginsTrack(block: SampleBlock, before: SampleBlock): boolean {
  return block.segmentId !== before.segmentId && !block.traits.isSequel;
}
