import type { StreamInfo } from '../../../shared/audio-info.ts';
import type { TuneLength } from '../../../shared/formats/chips/tune-length.ts';
import type { Tune } from '../../../shared/formats/chips/tune.ts';
import { errorAbout } from '../../../shared/problem.ts';
import type { Decoder } from '../decoder.ts';
import { workForSlice } from '../slice.ts';
import { EndFinder, TAIL_SECONDS } from './end-finder.ts';
import type { Machine } from './machine.ts';
import { Playhead } from './playhead.ts';
import { fadeOut, limitSoftly } from './shaping.ts';

/** Sound this shortly before a seek's target shows that the subsong has not ended. */
const LISTEN_SECONDS = 0.25;

/** Gives a machine's endless sound a length, a fade and seeking. */
export class ChipDecoder implements Decoder {
  readonly #path: string;
  readonly #playhead: Playhead;
  /** Only for a subsong without a stated length. */
  readonly #endFinder: EndFinder | undefined;
  readonly #fadeStartFrame: number;
  readonly #fadeFrames: number;
  #info: StreamInfo & { totalFrames: number };
  /** Where the next `read` starts. The playhead may be elsewhere until then. */
  #positionFrame = 0;
  #isClosed = false;

  /** `start` makes a new machine at the subsong's beginning. */
  constructor(path: string, tune: Tune, length: TuneLength, start: () => Machine) {
    this.#path = path;
    this.#playhead = this.#attempt(() => new Playhead(start));
    const { sampleRateHz } = this.#playhead;
    const totalFrames = Math.round(length.totalSeconds * sampleRateHz);
    this.#fadeStartFrame = Math.round(length.playSeconds * sampleRateHz);
    this.#fadeFrames = totalFrames - this.#fadeStartFrame;
    this.#endFinder = length.isStated ? undefined : new EndFinder(start, totalFrames);
    const { codec, channels, subsongs } = tune;
    this.#info = { codec, sampleRateHz, channels, totalFrames, subsongs: subsongs.length, chapters: [] };
  }

  get info(): StreamInfo {
    return this.#info;
  }

  read(): Float32Array | undefined {
    return this.#isClosed ? undefined : this.#attempt(() => this.#readBlock());
  }

  seek(frame: number): void {
    this.#positionFrame = Math.max(0, Math.round(frame));
  }

  /** With `untilFrame`, it runs the machine to there. A `read` from elsewhere then has to run it back. */
  indexSome(untilFrame?: number): boolean {
    if (this.#isClosed) return false;
    if (untilFrame === undefined) return workForSlice(() => this.#searchSome(Infinity));
    return this.#attempt(() => workForSlice(() => this.#approach(Math.max(0, Math.round(untilFrame)))));
  }

  close(): void {
    this.#isClosed = true;
  }

  #readBlock(): Float32Array | undefined {
    const startFrame = this.#positionFrame;
    while (this.#approach(startFrame));
    if (startFrame >= this.#info.totalFrames) return undefined;
    const block = this.#playhead.render(this.#info.totalFrames - startFrame);
    while (this.#examineSilence());
    const frames = Math.min(block.length / 2, this.#info.totalFrames - startFrame);
    if (frames <= 0) return undefined;
    const samples = block.subarray(0, 2 * frames);
    limitSoftly(samples);
    fadeOut(samples, startFrame - this.#fadeStartFrame, this.#fadeFrames);
    this.#positionFrame += frames;
    return samples;
  }

  /** Like the two methods below, it takes one short step, and returns false when there is nothing to do. */
  #approach(frame: number): boolean {
    if (frame >= this.#info.totalFrames) return false;
    const listenFrames = this.#endFinder ? Math.round(LISTEN_SECONDS * this.#info.sampleRateHz) : 0;
    return this.#playhead.approach(frame, listenFrames) || this.#examineSilence();
  }

  /** The playhead may be in a rest, or beyond the end. */
  #examineSilence(): boolean {
    const { frame, soundEndFrame, sampleRateHz } = this.#playhead;
    return frame - soundEndFrame >= TAIL_SECONDS * sampleRateHz && this.#searchSome(frame + 1);
  }

  #searchSome(frame: number): boolean {
    if (this.#endFinder?.searchSome(frame)) return true;
    const totalFrames = this.#endFinder?.endFrame ?? this.#info.totalFrames;
    if (totalFrames !== this.#info.totalFrames) this.#info = { ...this.#info, totalFrames };
    return false;
  }

  #attempt<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      throw errorAbout(this.#path, error);
    }
  }
}
