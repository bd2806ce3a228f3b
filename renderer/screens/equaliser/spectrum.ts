import { clamp } from '../../../shared/clamp.ts';
import { hzOfX } from './plot.ts';

/** Music falls by about this much per octave, so with it added the picture is roughly level. */
const TILT_DB_PER_OCTAVE = 3.5;
const TILT_PIVOT_HZ = 1000;
const FLOOR_DB = -92;
const CEILING_DB = -12;

/** Fills `heights`, from 0 to 1, with the level in each of as many equal strips of the plot. */
export function fillHeights(
  heights: Float32Array,
  binsDb: Float32Array,
  binHz: number,
  gainDb: number,
): void {
  const levelOf = (bin: number): number => Math.max(2 * FLOOR_DB, binsDb[bin] ?? -Infinity);
  for (let strip = 0; strip < heights.length; strip++) {
    const middleHz = hzOfX((strip + 0.5) / heights.length);
    // In the bass a strip is narrower than a bin, and in the treble it spans many.
    const below = Math.floor(middleHz / binHz);
    let db = levelOf(below) + (levelOf(below + 1) - levelOf(below)) * (middleHz / binHz - below);
    const endBin = hzOfX((strip + 1) / heights.length) / binHz;
    for (let bin = Math.ceil(hzOfX(strip / heights.length) / binHz); bin < endBin; bin++)
      db = Math.max(db, levelOf(bin));
    db += gainDb + TILT_DB_PER_OCTAVE * Math.log2(middleHz / TILT_PIVOT_HZ);
    heights[strip] = clamp((db - FLOOR_DB) / (CEILING_DB - FLOOR_DB), 0, 1);
  }
}
