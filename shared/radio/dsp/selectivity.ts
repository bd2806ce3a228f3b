import { clamp } from '../../clamp.ts';
import { carrierToNoiseDb, noiseShare } from './carrier.ts';
import { MOST_FRAME_SAMPLES, MULTIPLEX_RATE_HZ } from './frames.ts';
import { newPair, PairResampler, startOf, type LowPass, type Pair } from './pair-resampler.ts';

/** Clips a loud station's own sidebands, but also those of a neighbour that reach into its channel. */
const NARROW: LowPass = { passHz: 58_000, stopHz: 94_000, rejectionDb: 55 };
/** How much cleaner the narrow channel must be to be taken, and to be kept. Against noise alone it gains under 2 dB. */
const [TAKING_DB, KEEPING_DB] = [5, 3];
/** A wide channel as clean as this is left alone. */
const CLEAN_DB = 26;
const JUDGED_FRAMES = 40;
/** The first frames after tuning hold the filters' rise and the spike. */
const FORGOTTEN_FRAMES = 3;

/** Narrows a channel while that makes it cleaner. */
export class Selectivity {
  /** Of the last frame given. */
  noiseShare = 1;
  readonly #filter = new PairResampler(MULTIPLEX_RATE_HZ, MULTIPLEX_RATE_HZ, NARROW, MOST_FRAME_SAMPLES);
  /** The wide channel is held back as long as the filter holds the narrow, so that a change does not click. */
  readonly #delay = Math.round(this.#filter.delaySeconds * MULTIPLEX_RATE_HZ);
  readonly #delayed = newPair(this.#delay + MOST_FRAME_SAMPLES);
  readonly #output = newPair(MOST_FRAME_SAMPLES);
  #frames = 0;
  #wideShare = 1;
  #narrowShare = 1;
  #isNarrow = false;

  reset(): void {
    this.#frames = 0;
    this.#isNarrow = false;
  }

  /** The result is good until the next call. */
  process(wide: Pair): Pair {
    const { length } = wide[0];
    const wasNarrow = this.#isNarrow;
    const wideShare = noiseShare(wide);
    // The filter rests while all is well. Its first samples after that fall where the fade hides them.
    const isClean = !wasNarrow && carrierToNoiseDb(wideShare) >= CLEAN_DB;
    const narrow = isClean ? wide : this.#filter.process(wide);
    const narrowShare = isClean ? wideShare : noiseShare(narrow);
    this.#isNarrow = this.#isNarrowBetter(wideShare, narrowShare) && !isClean;
    this.noiseShare = this.#isNarrow ? narrowShare : wideShare;
    for (const part of [0, 1] as const) {
      const [delayed, output] = [this.#delayed[part], this.#output[part]];
      delayed.set(wide[part], this.#delay);
      const [chosen, other] = this.#isNarrow ? [narrow[part], delayed] : [delayed, narrow[part]];
      output.set(chosen.subarray(0, length));
      if (wasNarrow !== this.#isNarrow)
        for (let at = 0; at < length; at++) output[at]! += (1 - at / length) * (other[at]! - chosen[at]!);
      delayed.copyWithin(0, length, length + this.#delay);
    }
    return startOf(this.#output, length);
  }

  #isNarrowBetter(wideShare: number, narrowShare: number): boolean {
    const frames = clamp(this.#frames++ - FORGOTTEN_FRAMES, 1, JUDGED_FRAMES);
    this.#wideShare += (wideShare - this.#wideShare) / frames;
    this.#narrowShare += (narrowShare - this.#narrowShare) / frames;
    const wideDb = carrierToNoiseDb(this.#wideShare);
    const gainDb = carrierToNoiseDb(this.#narrowShare) - wideDb;
    return wideDb < CLEAN_DB && gainDb > (this.#isNarrow ? KEEPING_DB : TAKING_DB);
  }
}
