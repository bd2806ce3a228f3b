import { clamp } from '../../../../shared/clamp.ts';

/** How many frames one step is spread over. */
export const TAPS = 24;
/** How many places between two frames are tabulated. Those in between are interpolated. */
export const PHASES = 64;

/** As a share of the sample rate. At 48 kHz the response is flat to 16 kHz, and 80 dB down from 26 kHz. */
const CUTOFF = 0.435;
const KAISER_BETA = 8;

function besselI0(x: number): number {
  let sum = 1;
  for (let k = 1, term = 1; term > 1e-12; k++) sum += term *= (x / (2 * k)) ** 2;
  return sum;
}

/** A windowed sinc, `frames` from its centre. */
function impulse(frames: number): number {
  const angle = 2 * Math.PI * CUTOFF * frames;
  const window = besselI0(KAISER_BETA * Math.sqrt(Math.max(0, 1 - (frames / (TAPS / 2)) ** 2)));
  return window * (angle === 0 ? 1 : Math.sin(angle) / angle);
}

/**
 * For each of `PHASES + 1` places, how much a band-limited unit step rises in each of `TAPS` frames.
 * Every row adds up to 1, so that steps leave no error behind.
 */
export function buildStepKernel(): Float64Array {
  const spanSlices = (TAPS - 1) * PHASES;
  const step = new Float64Array(spanSlices + 1);
  for (let slice = 0; slice < spanSlices; slice++) {
    step[slice + 1] = step[slice]! + impulse((slice + 0.5 - spanSlices / 2) / PHASES);
  }
  const levelAt = (slice: number): number => step[clamp(slice, 0, spanSlices)]! / step[spanSlices]!;
  return Float64Array.from({ length: (PHASES + 1) * TAPS }, (_, index) => {
    const slice = (index % TAPS) * PHASES - Math.floor(index / TAPS);
    return levelAt(slice + PHASES) - levelAt(slice);
  });
}
