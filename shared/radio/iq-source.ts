import { clamp } from '../clamp.ts';

/** A USB stick, or a recording of one. */
export interface IqSource {
  /** IQ pairs a second. */
  readonly rateHz: number;
  /** The frequency at the middle of what `read` gives. */
  readonly centreHz: number;
  /** Where the centre can be put. For a recording both are its one centre. */
  readonly lowestCentreHz: number;
  readonly highestCentreHz: number;
  /** Once this resolves, `read` gives nothing from the centre before. */
  tune(centreHz: number): Promise<void>;
  /** The next stretch, of the source's own length and never empty: unsigned bytes, I then Q. A recording loops. */
  read(): Promise<Uint8Array>;
  close(): Promise<void>;
}

const HALF_CHANNEL_HZ = 100_000;
/** A recording hardly wider than one channel still holds the station near its centre. */
const LEAST_REACH_HZ = 50_000;
/** Keeps a stick's spike at 0 Hz outside the channel, and the channel's mirror image off every grid. */
const OFF_CENTRE_HZ = 265_000;
/** Beyond this share of its rate from the centre, a stick's own filter droops and lets aliases in. */
const CLEAN_SHARE = 0.4;

/** The lowest and highest station that the source can give. */
export function reachOf(source: IqSource): { lowHz: number; highHz: number } {
  const reachHz = Math.max(LEAST_REACH_HZ, source.rateHz / 2 - HALF_CHANNEL_HZ);
  return { lowHz: source.lowestCentreHz - reachHz, highHz: source.highestCentreHz + reachHz };
}

/** How far from its centre a stick gives a station at its best. */
export function cleanReachHz(source: IqSource): number {
  return Math.max(0, CLEAN_SHARE * source.rateHz - HALF_CHANNEL_HZ);
}

/** Puts the centre as near to `centreHz` as it goes. */
export async function moveCentre(source: IqSource, centreHz: number): Promise<void> {
  const nearestHz = clamp(Math.round(centreHz), source.lowestCentreHz, source.highestCentreHz);
  if (nearestHz !== source.centreHz) await source.tune(nearestHz);
}

/**
 * Brings a station within the source's span, leaving the centre if it serves, since retuning a stick
 * is slow. Gives the station's offset from the centre, for `Receiver.tune`.
 */
export async function tuneSource(source: IqSource, stationHz: number): Promise<number> {
  const cleanHz = cleanReachHz(source);
  const offCentreHz = Math.min(OFF_CENTRE_HZ, cleanHz);
  const distanceHz = Math.abs(stationHz - source.centreHz);
  if (distanceHz < offCentreHz || distanceHz > cleanHz) await moveCentre(source, stationHz - offCentreHz);
  return stationHz - source.centreHz;
}
