/** Lightness is left to the colour scheme, so text stays readable on any tint. */
export interface Tint {
  hueDegrees: number;
  /** From 0 (grey) to 1. */
  strength: number;
}

const HUE_SECTORS = 12;
/** A picture whose leading hue averages this much chroma gives a full tint. */
const FULL_CHROMA = 0.12;

/** A steady colour for something that has no picture. */
export function tintOfName(name: string): Tint {
  let hash = 0;
  for (const letter of name) hash = (Math.imul(hash, 31) + letter.codePointAt(0)!) >>> 0;
  return { hueDegrees: (hash * 47) % 360, strength: 0.6 };
}

/** The HSL hue that has the most colour in these RGBA pixels. */
export function tintOfPixels(rgba: ArrayLike<number>): Tint {
  const sectors = Array.from({ length: HUE_SECTORS }, () => ({ x: 0, y: 0 }));
  for (let at = 0; at < rgba.length; at += 4) {
    const [red, green, blue] = [rgba[at]! / 255, rgba[at + 1]! / 255, rgba[at + 2]! / 255];
    const x = red - (green + blue) / 2;
    const y = (Math.sqrt(3) / 2) * (green - blue);
    const sector = sectors.at(Math.round((Math.atan2(y, x) / (2 * Math.PI)) * HUE_SECTORS))!;
    sector.x += x;
    sector.y += y;
  }
  const { x, y } = sectors.reduce((a, b) => (Math.hypot(b.x, b.y) > Math.hypot(a.x, a.y) ? b : a));
  return {
    hueDegrees: Math.round((Math.atan2(y, x) * 180) / Math.PI + 360) % 360,
    strength: Math.min(1, Math.hypot(x, y) / (rgba.length / 4) / FULL_CHROMA),
  };
}
