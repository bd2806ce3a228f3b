// The small pictures that the system shows. They are drawn here, so that each is sharp at whatever size it is wanted.

type Rgb = readonly [number, number, number];

/** The colour at a point of the square from -1 to 1, or undefined where it is clear. */
export type Glyph = (x: number, y: number) => Rgb | undefined;

/** The orange of the app's icon, which stands out on a light bar and on a dark one. */
const ORANGE: Rgb = [0xf6, 0x5e, 0x35];
const CREAM: Rgb = [0xff, 0xf1, 0xe2];
const BLACK: Rgb = [0, 0, 0];
const SAMPLES_PER_SIDE = 4;

/** A record with two glints. Without `marks`, they and the label are cut out of it. */
function record(disc: Rgb, marks?: Rgb): Glyph {
  return (x, y) => {
    const radius = Math.hypot(x, y);
    if (radius > 0.92) return undefined;
    const isGlint = Math.abs(radius - 0.63) < 0.065 && x * y > 0.11;
    const isLabel = radius > 0.12 && radius < 0.36;
    return isGlint || isLabel ? marks : disc;
  };
}

const shape =
  (holds: (x: number, y: number) => boolean): Glyph =>
  (x, y) =>
    holds(x, y) ? ORANGE : undefined;
const inBar = (x: number, y: number, left: number, right: number): boolean =>
  x >= left && x <= right && Math.abs(y) <= 0.625;
const inArrow = (x: number, y: number, left: number, tip: number): boolean =>
  x >= left && Math.abs(y) <= (0.68 * (tip - x)) / (tip - left);
const inSkip = (x: number, y: number): boolean => inArrow(x, y, -0.625, 0.4) || inBar(x, y, 0.375, 0.625);

export const GLYPHS = {
  tray: record(ORANGE, CREAM),
  /** macOS uses only its outline, in the menu bar's own colour. */
  trayTemplate: record(BLACK),
  play: shape((x, y) => inArrow(x, y, -0.5, 0.7)),
  pause: shape((x, y) => inBar(Math.abs(x), y, 0.125, 0.5)),
  stop: shape((x, y) => inBar(x, y, -0.625, 0.625)),
  next: shape(inSkip),
  previous: shape((x, y) => inSkip(-x, y)),
} satisfies Record<string, Glyph>;

/** BGRA with premultiplied alpha, as `nativeImage` takes it. */
export function drawGlyph(glyph: Glyph, sidePx: number): Buffer {
  const sums = new Float32Array(4 * sidePx * sidePx);
  const side = sidePx * SAMPLES_PER_SIDE;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++) {
      const colour = glyph((2 * column + 1) / side - 1, (2 * row + 1) / side - 1);
      if (!colour) continue;
      const at = 4 * (Math.floor(row / SAMPLES_PER_SIDE) * sidePx + Math.floor(column / SAMPLES_PER_SIDE));
      [colour[2], colour[1], colour[0], 255].forEach((value, channel) => (sums[at + channel]! += value));
    }
  }
  return Buffer.from(Uint8Array.from(sums, (sum) => Math.round(sum / SAMPLES_PER_SIDE ** 2)));
}
