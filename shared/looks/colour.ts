/** 0xRRGGBB. */
export type Colour = number;

export const [BLACK, WHITE] = [0x000000, 0xffffff];
/** WCAG's least contrast for text. */
const TEXT_CONTRAST = 4.5;

const NUDGES = 50;

export const channelsOf = (colour: Colour): [number, number, number] => [
  colour >> 16,
  (colour >> 8) & 255,
  colour & 255,
];

export const colourOf = (channels: number[]): Colour =>
  channels.reduce((colour, channel) => (colour << 8) | Math.round(channel), 0);

/** As Rockbox writes it: six digits in upper case. */
export const hexOf = (colour: Colour): string => colour.toString(16).padStart(6, '0').toUpperCase();

export const cssOf = (colour: Colour): string => `#${hexOf(colour).toLowerCase()}`;

/** Six digits, with or without `#` or `0x`. */
export function parseHex(text: string): Colour | undefined {
  const digits = /^(?:#|0x)?([\da-f]{6})$/i.exec(text.trim())?.[1];
  return digits === undefined ? undefined : parseInt(digits, 16);
}

export function mix(from: Colour, to: Colour, share: number): Colour {
  const target = channelsOf(to);
  return colourOf(channelsOf(from).map((channel, at) => channel + (target[at]! - channel) * share));
}

/** From 0 for a grey to 255. */
export const chromaOf = (colour: Colour): number =>
  Math.max(...channelsOf(colour)) - Math.min(...channelsOf(colour));

function luminanceOf(colour: Colour): number {
  const linear = (channel: number): number =>
    channel <= 10 ? channel / 255 / 12.92 : ((channel / 255 + 0.055) / 1.055) ** 2.4;
  const [red, green, blue] = channelsOf(colour);
  return 0.2126 * linear(red) + 0.7152 * linear(green) + 0.0722 * linear(blue);
}

/** WCAG's ratio, from 1 to 21. */
export function contrastOf(one: Colour, other: Colour): number {
  const ratio = (luminanceOf(one) + 0.05) / (luminanceOf(other) + 0.05);
  return Math.max(ratio, 1 / ratio);
}

/** Black or white, whichever shows better on `ground`. */
export const inkFor = (ground: Colour): Colour =>
  contrastOf(ground, WHITE) > contrastOf(ground, BLACK) ? WHITE : BLACK;

/** Lightens or darkens a colour just enough to stand out from all of `grounds`, which are all light or all dark. */
export function legible(colour: Colour, grounds: readonly Colour[], contrast = TEXT_CONTRAST): Colour {
  const ink = inkFor(grounds[0]!);
  for (let nudge = 0; nudge < NUDGES; nudge++) {
    const nudged = mix(colour, ink, nudge / NUDGES);
    if (grounds.every((ground) => contrastOf(nudged, ground) >= contrast)) return nudged;
  }
  return ink;
}
