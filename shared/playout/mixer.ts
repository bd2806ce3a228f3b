import type {
  EndMark,
  PlayoutSettings,
  Receipt,
  SampleBlock,
  StreamItem,
  StreamPoint,
} from '../audio-protocol.ts';
import { replayGainFactor } from '../dsp/replay-gain.ts';
import type { FrameSource } from '../dsp/stretch/frame-source.ts';
import { crossfadeOnSkip, crossfadeOnTrackChange, type Crossfade } from './crossfade.ts';
import type { Playhead } from './playhead.ts';
import { endOf, Voice, type VoiceParts } from './voice.ts';

const GAIN_GLIDE_SECONDS = 0.05;
/** For a fade that is overtaken: by another skip, or by a change of what follows. */
const QUICK_FADE_SECONDS = 0.25;
/** Each receipt wakes the engine, which costs more than the decoding. So it refills the buffer in bursts. */
const RECEIPT_EVERY_SECONDS = 1;

/**
 * Makes one sound of the buffered blocks: the current track, and the tails of those that are fading out under it.
 * Times are the tracks' own, since pitch and speed come later.
 */
export class Mixer implements FrameSource {
  readonly #rateHz: number;
  readonly #playhead: Playhead;
  readonly #acknowledge: (receipt: Receipt) => void;
  readonly #voiceParts: VoiceParts;
  readonly #quickFadeFrames: number;
  #settings: PlayoutSettings;
  #onTrackChange: Crossfade | undefined;
  #voice: Voice;
  readonly #tails: Voice[] = [];
  #end: EndMark | undefined;
  #isHeld = false;
  #framesSinceReceipt = 0;
  /** Until the last crossfade is over. A track that ends sooner is joined to the next without another. */
  #busyFrames = 0;
  /** Set from the beginning of an automatic crossfade until the incoming track enters. */
  #approach: { incoming: SampleBlock; overlapFrames: number; inFrames: number } | undefined;

  constructor(
    rateHz: number,
    settings: PlayoutSettings,
    playhead: Playhead,
    acknowledge: (receipt: Receipt) => void,
  ) {
    this.#rateHz = rateHz;
    this.#settings = settings;
    this.#playhead = playhead;
    this.#acknowledge = acknowledge;
    this.#quickFadeFrames = Math.round(QUICK_FADE_SECONDS * rateHz);
    this.#voiceParts = {
      gainOf: (values): number => replayGainFactor(values, this.#settings),
      gainGlideFrames: Math.round(GAIN_GLIDE_SECONDS * rateHz),
    };
    this.#voice = new Voice(this.#voiceParts);
  }

  /** Whether anything has been played since the last start or seek. */
  get hasBegun(): boolean {
    return this.#voice.latest !== undefined;
  }

  get hasTails(): boolean {
    return this.#tails.length > 0;
  }

  /** The end of the queue, once it has been received. */
  get end(): EndMark | undefined {
    return this.#end;
  }

  get hasEnded(): boolean {
    return this.#end !== undefined && !this.#isHeld && !this.hasTails && this.#voice.blocks.length === 0;
  }

  /** Without the tails. */
  get blocks(): readonly SampleBlock[] {
    return this.#voice.blocks;
  }

  get bufferedFrames(): number {
    return this.#voice.framesBefore(undefined);
  }

  get lastReceived(): StreamPoint | undefined {
    const block = this.#voice.blocks.at(-1) ?? this.#voice.latest;
    return this.#end ?? (block && endOf(block));
  }

  configure(settings: PlayoutSettings): void {
    this.#settings = settings;
    this.#onTrackChange = crossfadeOnTrackChange(settings, this.#rateHz);
    for (const voice of [this.#voice, ...this.#tails]) voice.followSettings();
  }

  settle(): void {
    for (const voice of [this.#voice, ...this.#tails]) voice.settle();
  }

  push(item: StreamItem): void {
    if (item.kind === 'end') this.#end = item;
    else this.#voice.push(item);
  }

  /** Tails play on: they are no longer part of the plan. */
  discard(isStale: (point: StreamPoint) => boolean): void {
    this.#voice.discard(isStale);
    if (this.#end && isStale(this.#end)) this.#end = undefined;
  }

  /** Until `startAfresh`, only the tails play. */
  hold(): void {
    this.#isHeld = true;
  }

  /** Lets all that is buffered play on as a tail, and makes room for what comes. */
  leave(): void {
    if (this.hasBegun) this.#tails.push(this.#voice);
    this.#replaceVoice([]);
  }

  /** Fades out what is sounding, and what comes will fade in. Returns false where no crossfade is called for. */
  skip(): boolean {
    const crossfade = crossfadeOnSkip(this.#settings, this.#rateHz);
    if (!crossfade || !(this.hasBegun || this.hasTails)) return false;
    this.#voice.cutAfterTrack();
    this.leave();
    const loudest = this.#tails.reduce((a, b) => (b.fade.level > a.fade.level ? b : a));
    for (const tail of this.#tails) {
      if (tail === loudest) tail.fadeOut(crossfade.outFrames, crossfade.outDelayFrames);
      else tail.fadeOut(this.#quickFadeFrames, 0);
    }
    this.#fadeIn(crossfade.inFrames);
    return true;
  }

  /** What is played next comes alone, and at its full level. */
  startAfresh(): void {
    this.#isHeld = false;
    this.#tails.length = 0;
    this.#approach = undefined;
    this.#busyFrames = 0;
    this.#voice.fade.jumpTo(1);
  }

  read(left: Float32Array, right: Float32Array, offset: number, frames: number): number {
    // Adding to negative zero changes no sample, not even the sign of a zero.
    left.fill(-0, offset, offset + frames);
    right.fill(-0, offset, offset + frames);
    let filled = 0;
    while (!this.#isHeld && filled < frames && this.#voice.blocks.length > 0) {
      const count = this.#playVoice(
        left,
        right,
        offset + filled,
        Math.min(frames - filled, this.#steerCrossfade()),
      );
      this.#playTails(left, right, offset + filled, count);
      filled += count;
    }
    return filled + this.#playTails(left, right, offset + filled, frames - filled);
  }

  #playVoice(left: Float32Array, right: Float32Array, offset: number, frames: number): number {
    const { blocks, nextFrame } = this.#voice;
    const block = blocks[0]!;
    const count = this.#voice.play(left, right, offset, frames);
    this.#playhead.noteMixed(block.segmentId, nextFrame, count);
    this.#busyFrames = Math.max(0, this.#busyFrames - count);
    this.#framesSinceReceipt += count;
    if (blocks[0] !== block && this.#framesSinceReceipt >= RECEIPT_EVERY_SECONDS * this.#rateHz) {
      this.#framesSinceReceipt = 0;
      this.#acknowledge({ sentFrames: block.sentFrames });
    }
    return count;
  }

  #playTails(left: Float32Array, right: Float32Array, offset: number, frames: number): number {
    let longest = 0;
    for (let index = this.#tails.length - 1; index >= 0; index--) {
      const tail = this.#tails[index]!;
      const { audibleFrames } = tail;
      const count = Math.min(frames, audibleFrames);
      for (let done = 0; done < count;) done += tail.play(left, right, offset + done, count - done);
      if (count === audibleFrames) this.#tails.splice(index, 1);
      longest = Math.max(longest, count);
    }
    return longest;
  }

  /** Does what an automatic crossfade needs at this frame. Returns for how many frames it needs nothing more. */
  #steerCrossfade(): number {
    const voice = this.#voice;
    const crossfade = this.#onTrackChange;
    const incoming = crossfade && voice.following;
    if (this.#approach && this.#approach.incoming !== incoming) {
      this.#approach = undefined;
      voice.fade.glideTo(1, this.#quickFadeFrames);
    }
    if (!incoming?.traits.mayCrossfade || !crossfade) return Infinity;

    const framesLeft = voice.framesBefore(incoming);
    if (!this.#approach) {
      const { outDelayFrames, outFrames, inDelayFrames, inFrames, isMix } = crossfade;
      // A short track, or what a seek has left of one, is heard alone for its first half.
      const half = Math.floor((voice.framesPlayedOfTrack + framesLeft) / 2);
      const leadFrames = Math.min(outDelayFrames + outFrames, half);
      const waitFrames = Math.max(framesLeft - leadFrames, this.#busyFrames);
      if (waitFrames > 0) return waitFrames;
      if (!isMix) voice.fadeOut(outFrames, outDelayFrames, framesLeft);
      this.#approach = { incoming, overlapFrames: Math.max(0, leadFrames - inDelayFrames), inFrames };
    }
    const { overlapFrames, inFrames } = this.#approach;
    if (framesLeft > overlapFrames) return framesLeft - overlapFrames;
    this.#handOver(inFrames);
    return this.#steerCrossfade();
  }

  #handOver(inFrames: number): void {
    const outgoing = this.#voice;
    this.#replaceVoice(outgoing.cutAfterTrack());
    outgoing.blocks.forEach((block, index, blocks) => {
      if (block.segmentId !== blocks[index + 1]?.segmentId) this.#playhead.noteFinished(endOf(block));
    });
    this.#tails.push(outgoing);
    this.#fadeIn(inFrames);
  }

  #replaceVoice(blocks: SampleBlock[]): void {
    this.#voice = new Voice(this.#voiceParts, blocks);
    this.#approach = undefined;
  }

  #fadeIn(frames: number): void {
    this.#voice.fade.jumpTo(0);
    this.#voice.fade.glideTo(1, frames);
    this.#busyFrames = Math.max(frames, ...this.#tails.map((tail) => tail.audibleFrames));
  }
}
