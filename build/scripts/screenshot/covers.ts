const repeat = (count: number, shape: (index: number) => string): string =>
  Array.from({ length: count }, (_, index) => shape(index)).join('');

function sky(...colours: string[]): string {
  const stops = colours.map(
    (colour, at) => `<stop offset="${at / (colours.length - 1)}" stop-color="${colour}"/>`,
  );
  return `<linearGradient id="sky" x2="0" y2="1">${stops.join('')}</linearGradient><rect width="100" height="100" fill="url(#sky)"/>`;
}

/** A band of land or water, from a wavy line down to the bottom edge. */
function ridge(top: number, swell: number, phase: number, fill: string): string {
  const height = (x: number): number =>
    top + swell * (Math.sin(x / 17 + phase) + 0.4 * Math.sin(x / 7.3 + 2 * phase));
  return `<path fill="${fill}" d="M0 100${repeat(101, (x) => `L${x} ${height(x)}`)}V100z"/>`;
}

const DUSK_HILLS = ['#d9527a', '#a63a78', '#702c6e', '#42215a', '#21163c'];
const ARCH_BANDS = ['#23403b', '#3f7d6b', '#e9b44c', '#e07a3f', '#b8402e', '#f3e7d0'];
const TILE_COLOURS = ['#f2c14e', '#1d3557', '#e4572e', '#f4efe6', '#4a90a4'];

/** Pictures on a square of 100 units. */
export const COVERS = {
  dusk:
    sky('#34267a', '#c8488a', '#ff9a62', '#ffd08a', '#ffd08a') +
    '<circle cx="62" cy="48" r="17" fill="#fff0c9"/>' +
    repeat(5, (n) => ridge(56 + n * 8.5, 4 - n * 0.3, n * 1.9, DUSK_HILLS[n]!)),
  tide:
    sky('#06283d', '#0f6f8c', '#7fd6cf') +
    '<circle cx="32" cy="34" r="10" fill="#effaf3"/>' +
    repeat(8, (n) => ridge(56 + n * 5.5, 1.6, n * 2.4, `hsl(${182 + n * 4},68%,${52 - n * 5.6}%)`)),
  arches:
    sky('#f3e7d0', '#f3e7d0') +
    repeat(
      6,
      (n) =>
        `<rect x="${11 + n * 6.5}" y="${27 + n * 6.5}" width="${78 - n * 13}" height="140" rx="${39 - n * 6.5}" fill="${ARCH_BANDS[n]}"/>`,
    ),
  orbit:
    sky('#0d0b1e', '#251654') +
    repeat(
      14,
      (n) =>
        `<circle cx="${50 + n * 0.9}" cy="${56 - n * 0.7}" r="${33 - n * 2.3}" fill="none" stroke="hsl(${250 + n * 8},92%,68%)" stroke-width="0.8"/>`,
    ),
  tiles: repeat(
    16,
    (n) =>
      `<g transform="translate(${(n % 4) * 25} ${(n >> 2) * 25}) rotate(${((n * n + (n >> 2)) % 4) * 90} 12.5 12.5)"><rect width="25" height="25" fill="${TILE_COLOURS[n % 5]}"/><path d="M0 0H25A25 25 0 0 1 0 25z" fill="${TILE_COLOURS[(n + 2) % 5]}"/></g>`,
  ),
  pines:
    sky('#e8f0dc', '#a9c9a4') +
    repeat(6, (n) => ridge(38 + n * 10, 6 - n * 0.6, 1 + n * 2.7, `hsl(${130 + n * 7},30%,${64 - n * 10}%)`)),
};

/** Each takes a colour for every step from dark (0) to light (1). */
const PATTERNS: ((shade: (step: number) => string) => string)[] = [
  (shade) =>
    sky(shade(0), shade(0.2)) +
    repeat(
      7,
      (n) => `<circle cx="${38 + n * 4}" cy="${62 - n * 4}" r="${56 - n * 8}" fill="${shade(0.2 + n / 8)}"/>`,
    ),
  (shade) =>
    sky(shade(1), shade(0.9)) +
    repeat(9, (n) => {
      const height = 18 + ((n * n * 7) % 11) * 5;
      return `<rect x="${11 + n * 9}" y="${50 - height / 2}" width="6" height="${height}" rx="3" fill="${shade(n / 14)}"/>`;
    }),
  (shade) =>
    sky(shade(0.6), shade(1)) +
    repeat(
      4,
      (n) =>
        `<path d="M${-30 + ((n * 47) % 80)} 100l55 ${-76 + n * 14}l55 ${76 - n * 14}z" fill="${shade(0.48 - n * 0.15)}"/>`,
    ),
  (shade) =>
    sky(shade(0.05), shade(0)) +
    repeat(36, (n) => {
      const [x, y] = [n % 6, Math.floor(n / 6)];
      return `<circle cx="${15 + x * 14}" cy="${15 + y * 14}" r="${1.2 + (x + y) * 0.52}" fill="${shade(0.35 + (x + y) / 16)}"/>`;
    }),
  (shade) => sky(shade(1), shade(1)) + repeat(9, (n) => ridge(8 + n * 10.5, 6, n * 0.5, shade(0.9 - n / 10))),
];

/** A different abstract picture for each number. */
export function patternCover(number: number): string {
  const shade = (step: number): string =>
    `hsl(${Math.round(number * 137 + step * 55) % 360},68%,${13 + step * 74}%)`;
  return PATTERNS[number % PATTERNS.length]!(shade);
}

export function coverSvg(picture: string): string {
  return `<svg xmlns="http://www.w3.org/2000/svg" width="900" height="900" viewBox="0 0 100 100">${picture}</svg>`;
}
