import { clamp } from '../../clamp.ts';
import { MULTIPLEX_RATE_HZ } from './frames.ts';
import { withinHalfTurn } from './discriminator.ts';

const PILOT_HZ = 19_000;
/** A millisecond holds a whole number of the pilot's cycles. The loop is corrected once in each. */
const PERIOD = MULTIPLEX_RATE_HZ / 1000;
const RADIANS_PER_SAMPLE = (2 * Math.PI * PILOT_HZ) / MULTIPLEX_RATE_HZ;
const SIN = Float64Array.from({ length: PERIOD }, (_, at) => Math.sin(RADIANS_PER_SAMPLE * at));
const COS = Float64Array.from({ length: PERIOD }, (_, at) => Math.cos(RADIANS_PER_SAMPLE * at));
/** Two poles at 200 Hz keep the programme, 4 kHz away at the nearest, out of the loop. */
const SMOOTHING = (2 * Math.PI * 200) / MULTIPLEX_RATE_HZ;
const PHASE_GAIN = 0.12;
const DRIFT_GAIN = 0.004;
/** 10 Hz: the standard allows 2, and a stick's clock adds 2. */
const MOST_DRIFT_RADIANS = (2 * Math.PI * 10) / 1000;
const LEVEL_SMOOTHING = 0.03;
/** A pilot is 8 to 10% of full deviation. */
const [LOCK_LEVEL, UNLOCK_LEVEL] = [0.04, 0.025];

/** Locks to the 19 kHz pilot, and with it brings the stereo difference down from 38 kHz. */
export class Pilot {
  isLocked = false;
  /** The pilot against a fixed 19 kHz, after each of the two poles. */
  #roughI = 0;
  #roughQ = 0;
  #i = 0;
  #q = 0;
  #at = 0;
  #radians = 0;
  #driftRadians = 0;
  #level = 0;

  reset(): void {
    this.isLocked = false;
    this.#level = this.#driftRadians = 0;
  }

  /** Writes (left − right) / 2, not yet filtered. */
  demodulate(multiplex: Float32Array, difference: Float64Array): void {
    for (let from = 0; from < multiplex.length;) {
      const to = Math.min(multiplex.length, from + PERIOD - this.#at);
      const shiftCos = Math.cos(2 * this.#radians);
      const shiftSin = Math.sin(2 * this.#radians);
      for (; from < to; from++) {
        const sample = 2 * multiplex[from]!;
        const sin = SIN[this.#at]!;
        const cos = COS[this.#at++]!;
        this.#roughI += SMOOTHING * (sample * sin - this.#roughI);
        this.#roughQ += SMOOTHING * (sample * cos - this.#roughQ);
        this.#i += SMOOTHING * (this.#roughI - this.#i);
        this.#q += SMOOTHING * (this.#roughQ - this.#q);
        // The pilot is sin θ and the subcarrier sin 2θ.
        difference[from] = sample * (2 * sin * cos * shiftCos + (cos * cos - sin * sin) * shiftSin);
      }
      if (this.#at === PERIOD) this.#correct();
    }
  }

  #correct(): void {
    this.#at = 0;
    const error = withinHalfTurn(Math.atan2(this.#q, this.#i) - this.#radians);
    const drift = this.#driftRadians + DRIFT_GAIN * error;
    this.#driftRadians = clamp(drift, -MOST_DRIFT_RADIANS, MOST_DRIFT_RADIANS);
    this.#radians = withinHalfTurn(this.#radians + this.#driftRadians + PHASE_GAIN * error);
    this.#level += LEVEL_SMOOTHING * (Math.hypot(this.#i, this.#q) * Math.cos(error) - this.#level);
    this.isLocked = this.#level > (this.isLocked ? UNLOCK_LEVEL : LOCK_LEVEL);
  }
}
