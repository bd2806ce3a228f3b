import { clamp } from '../../../shared/clamp.ts';

export const FLOOR_DB = -48;
const FALL_DB_PER_SECOND = 24;
const HOLD_MS = 1500;
const CLIP_HOLD_MS = 3000;
/** The highest 16-bit sample is a hair under 1. */
const CLIP_PEAK = 0.9999;

/** A level's place on the meter, from 0 to 1. */
export const shareOf = (levelDb: number): number => clamp(1 - levelDb / FLOOR_DB, 0, 1);

/** One channel of a peak meter: it rises at once, falls steadily, and holds its highest level for a moment. */
export class Ballistics {
  levelDb: number = FLOOR_DB;
  holdDb: number = FLOOR_DB;
  #holdLeftMs = 0;
  #clipLeftMs = 0;

  get hasClipped(): boolean {
    return this.#clipLeftMs > 0;
  }

  /** `peak` is the highest sample of the last `elapsedMs`, with 1 as full scale. */
  advance(peak: number, elapsedMs: number): void {
    const peakDb = Math.min(0, 20 * Math.log10(peak || 0));
    this.levelDb = Math.max(FLOOR_DB, peakDb, this.levelDb - (FALL_DB_PER_SECOND * elapsedMs) / 1000);
    this.#holdLeftMs -= elapsedMs;
    if (this.levelDb >= this.holdDb || this.#holdLeftMs <= 0) {
      this.holdDb = this.levelDb;
      this.#holdLeftMs = HOLD_MS;
    }
    this.#clipLeftMs = peak >= CLIP_PEAK ? CLIP_HOLD_MS : this.#clipLeftMs - elapsedMs;
  }
}

/** How long samples at an earlier volume may still reach the meter. */
const VOLUME_LAG_MS = 400;

/** The highest gain of the last moment. Dividing by it takes the volume out of a peak, and never overshoots. */
export class RecentGain {
  #recent: { gain: number; atMs: number }[] = [];

  highest(gain: number, nowMs: number): number {
    this.#recent = [
      ...this.#recent.filter(({ atMs }) => nowMs - atMs < VOLUME_LAG_MS),
      { gain, atMs: nowMs },
    ];
    return Math.max(...this.#recent.map((each) => each.gain));
  }
}
