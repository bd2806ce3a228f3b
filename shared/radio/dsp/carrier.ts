import { clamp } from '../../clamp.ts';
import type { Pair } from './pair-resampler.ts';

const LEAST_STATION_DB = 7;
/** Half the finest grid. */
const MOST_OFF_CENTRE_HZ = 25_000;
/** A sine at full deviation swings 48 kHz on average. Between two stations, the edges of both make 80 or more. */
const MOST_SWING_HZ = 62_000;
const CLEANEST_DB = 50;
const FULL_STRENGTH_DB = 35;

/**
 * The noise's share of a channel's power, from 0 to 1. FM has a steady envelope, so whatever moves
 * it is noise or another station. Being a ratio, it is the same at any gain of the stick.
 */
export function noiseShare([i, q]: Pair): number {
  let powers = 0;
  let squares = 0;
  for (let at = 0; at < i.length; at++) {
    const power = i[at]! * i[at]! + q[at]! * q[at]!;
    powers += power;
    squares += power * power;
  }
  if (powers === 0) return 1;
  // For a carrier C in Gaussian noise, the envelope's moments give C² = 2·M2² − M4.
  return 1 - Math.sqrt(Math.max(0, 2 - (squares * i.length) / powers ** 2));
}

/** From 0 dB, which also stands for no carrier at all. */
export function carrierToNoiseDb(share: number): number {
  if (share <= 0) return CLEANEST_DB;
  return clamp(10 * Math.log10((1 - share) / share), 0, CLEANEST_DB);
}

/** `offCentreHz` is the mean of the frequency, and `swingHz` the mean of its distance from the channel's middle. */
export function isStation(carrierDb: number, offCentreHz: number, swingHz: number): boolean {
  return (
    carrierDb >= LEAST_STATION_DB && Math.abs(offCentreHz) < MOST_OFF_CENTRE_HZ && swingHz < MOST_SWING_HZ
  );
}

/** For a meter: from 0 to 1. */
export function strengthOf(carrierDb: number): number {
  return Math.min(1, carrierDb / FULL_STRENGTH_DB);
}
