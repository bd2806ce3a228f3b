import { clamp } from '../clamp.ts';

/** Rockbox's names for its `fm_region`. */
export const FM_REGION_IDS = ['eu', 'us', 'jp', 'kr', 'it', 'wo'] as const;
export type FmRegionId = (typeof FM_REGION_IDS)[number];

export interface FmRegion {
  readonly minHz: number;
  readonly maxHz: number;
  /** The channels lie this far apart, from `minHz` on. */
  readonly stepHz: number;
  readonly deemphasisMicroseconds: 50 | 75;
}

export const FM_REGIONS: Readonly<Record<FmRegionId, FmRegion>> = {
  eu: { minHz: 87_500_000, maxHz: 108_000_000, stepHz: 100_000, deemphasisMicroseconds: 50 },
  us: { minHz: 87_900_000, maxHz: 107_900_000, stepHz: 200_000, deemphasisMicroseconds: 75 },
  jp: { minHz: 76_000_000, maxHz: 90_000_000, stepHz: 100_000, deemphasisMicroseconds: 50 },
  kr: { minHz: 87_500_000, maxHz: 108_000_000, stepHz: 200_000, deemphasisMicroseconds: 50 },
  it: { minHz: 87_500_000, maxHz: 108_000_000, stepHz: 50_000, deemphasisMicroseconds: 50 },
  wo: { minHz: 87_500_000, maxHz: 108_000_000, stepHz: 50_000, deemphasisMicroseconds: 50 },
};

export function isInRegion(frequencyHz: number, { minHz, maxHz }: FmRegion): boolean {
  return frequencyHz >= minHz && frequencyHz <= maxHz;
}

const lastChannelOf = ({ minHz, maxHz, stepHz }: FmRegion): number => Math.floor((maxHz - minHz) / stepHz);

/** The region's nearest channel. */
export function snapToChannel(frequencyHz: number, region: FmRegion): number {
  const channel = Math.round((frequencyHz - region.minHz) / region.stepHz);
  return region.minHz + clamp(channel, 0, lastChannelOf(region)) * region.stepHz;
}

/** The next channel up or down. Past one end of the band comes the other. */
export function stepChannel(frequencyHz: number, direction: 1 | -1, region: FmRegion): number {
  const place = (frequencyHz - region.minHz) / region.stepHz;
  const last = lastChannelOf(region);
  const next = direction > 0 ? Math.floor(place) + 1 : Math.ceil(place) - 1;
  const channel = next >= 0 && next <= last ? next : direction > 0 ? 0 : last;
  return region.minHz + channel * region.stepHz;
}

/** Without the unit: "101.7", "98.0", "87.55". */
export function formatMegahertz(frequencyHz: number): string {
  return (frequencyHz / 1e6).toFixed(6).replace(/0{1,5}$/, '');
}
