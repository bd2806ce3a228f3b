import { clamp } from '../../../shared/clamp.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { formatMegahertz } from '../../../shared/radio/regions.ts';

interface Span {
  minHz: number;
  maxHz: number;
}

interface Tick {
  hz: number;
  rank: 'whole' | 'half' | 'fine';
  label?: string;
}

const MEGAHERTZ = 1_000_000;
const TICK_STRIDES_HZ = [100_000, 200_000, 500_000, MEGAHERTZ];
const LABEL_STRIDES_HZ = [1, 2, 4, 8].map((count) => count * MEGAHERTZ);
const MIN_TICK_GAP_PX = 5;
const MIN_LABEL_GAP_PX = 34;

export const withUnit = (hz: number): string => t('dial.megahertz', { value: formatMegahertz(hz) });

/** How far along the band this lies, from 0 to 1. */
export function fractionOf({ minHz, maxHz }: Span, hz: number): number {
  return clamp((hz - minHz) / (maxHz - minHz), 0, 1);
}

export function frequencyAt({ minHz, maxHz }: Span, fraction: number): number {
  return minHz + fraction * (maxHz - minHz);
}

/** As many marks and figures as this width has room for. */
export function ticksOf({ minHz, maxHz }: Span, widthPx: number): Tick[] {
  const strideOf = (stridesHz: number[], gapPx: number): number =>
    stridesHz.find((hz) => (hz / (maxHz - minHz)) * widthPx >= gapPx) ?? stridesHz.at(-1)!;
  const tickHz = strideOf(TICK_STRIDES_HZ, MIN_TICK_GAP_PX);
  const labelHz = strideOf(LABEL_STRIDES_HZ, MIN_LABEL_GAP_PX);
  const ticks: Tick[] = [];
  for (let hz = Math.ceil(minHz / tickHz) * tickHz; hz <= maxHz; hz += tickHz) {
    const rank = hz % MEGAHERTZ === 0 ? 'whole' : hz % (MEGAHERTZ / 2) === 0 ? 'half' : 'fine';
    ticks.push({ hz, rank, label: hz % labelHz === 0 ? String(hz / MEGAHERTZ) : undefined });
  }
  return ticks;
}
