import { clamp } from '../../../shared/clamp.ts';
import { eqResponseDb } from '../../../shared/dsp/equaliser.ts';
import { EQ_LIMITS, type EqBand } from '../../../shared/settings/equaliser.ts';

/** Curves are drawn for this rate. At another, only the top octave differs. */
export const PLOT_RATE_HZ = 48_000;

const { min: MIN_HZ, max: MAX_HZ } = EQ_LIMITS.cutoffHz;

/** Places on the plot are shares of its width and height, from the top left. */
export const xOfHz = (hz: number): number => Math.log(hz / MIN_HZ) / Math.log(MAX_HZ / MIN_HZ);
export const hzOfX = (x: number): number => MIN_HZ * (MAX_HZ / MIN_HZ) ** x;
export const yOfDb = (db: number, rangeDb: number): number => 0.5 - db / (2 * rangeDb);

/** The response at evenly spaced places, from the left edge to the right. */
export function responseDb(bands: readonly EqBand[], points: number): number[] {
  return Array.from({ length: points }, (_, at) =>
    eqResponseDb(bands, hzOfX(at / (points - 1)), PLOT_RATE_HZ),
  );
}

/** An SVG path in a box of 100 by 100. */
export function curvePath(levelsDb: number[], rangeDb: number): string {
  const pointOf = (db: number, at: number): string =>
    `${((100 * at) / (levelsDb.length - 1)).toFixed(2)} ${(100 * yOfDb(db, rangeDb)).toFixed(2)}`;
  return `M${levelsDb.map(pointOf).join('L')}`;
}

/** The area between a curve and 0 dB. */
export const areaPath = (curve: string): string => `${curve}V50H0Z`;

export type BandNumber = keyof typeof EQ_LIMITS;

/** The band with these values, within the limits and no finer than a .cfg file holds them. */
export function changedBand(band: EqBand, changes: Partial<EqBand>): EqBand {
  const fitted = (field: BandNumber, stepsPerUnit: number): number => {
    const wanted = changes[field];
    if (wanted === undefined) return band[field];
    const { min, max } = EQ_LIMITS[field];
    return clamp(Math.round(wanted * stepsPerUnit) / stepsPerUnit || 0, min, max);
  };
  return {
    type: changes.type ?? band.type,
    cutoffHz: fitted('cutoffHz', 1),
    q: fitted('q', 10),
    gainDb: fitted('gainDb', 10),
  };
}

/** What one press of a key makes of a value. A frequency moves by a semitone. */
export function nudged(band: EqBand, field: BandNumber, direction: number): Partial<EqBand> {
  const steps = {
    cutoffHz: Number((band.cutoffHz * 2 ** (direction / 12)).toPrecision(3)),
    q: band.q + 0.1 * direction,
    gainDb: band.gainDb + 0.5 * direction,
  };
  return { [field]: steps[field] };
}

/** Reads "−3,5 dB" or "1.2k". Undefined for anything that is no number. */
export function parseAmount(text: string): number | undefined {
  const plain = text
    .replace('−', '-')
    .replace(/(?<=[1-9]\d*),(?=\d{3}\b)/, '')
    .replace(',', '.')
    .replace(/\s/g, '');
  const [, digits, kilo] = /^([+-]?(?:\d+\.?\d*|\.\d+))(k)?(?:hz|db)?$/i.exec(plain) ?? [];
  return digits === undefined ? undefined : Number(digits) * (kilo ? 1000 : 1);
}
