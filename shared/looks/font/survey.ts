import type { FntFont, Glyph } from '../../formats/fnt.ts';

/** Why a font cannot carry the interface. */
export type Unfitness = 'empty' | 'fewLetters' | 'pictures';

const SCRIPTS = [
  'Latin',
  'Greek',
  'Cyrillic',
  'Hebrew',
  'Arabic',
  'Thai',
  'Han',
  'Hiragana',
  'Katakana',
  'Hangul',
] as const;

export type Script = (typeof SCRIPTS)[number];

export interface Coverage {
  script: Script | 'other';
  count: number;
  /** Some of the characters. */
  sample: string;
}

/** In pixels. */
export interface Proportions {
  /** The CSS font size at which one of the font's pixels is one CSS pixel. */
  emPx: number;
  baselinePx: number;
}

const ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz';
const SAMPLE_LETTERS = 24;
const MIN_HEIGHT_PX = 5;
const HALF_INK = 128;
/** Those of Spindle's own font, in ems, with some room in the width. The layout is made for them. */
const CAPITAL_HEIGHT = 0.727;
const MAX_MEAN_ADVANCE = 0.6;

const glyphOf = (font: FntFont, letter: string): Glyph => font.glyph(letter.charCodeAt(0));
const inkOf = ({ coverage }: Glyph): number => coverage.reduce((sum, ink) => sum + ink, 0);

/** The characters that have a picture of their own, in order. A blank one counts only as a space. */
export function drawnCharacters(font: FntFont, below: number = Infinity): number[] {
  const fallback = font.glyph(font.defaultChar);
  const end = Math.min(font.firstChar + font.glyphCount, below);
  const drawn: number[] = [];
  for (let codePoint = font.firstChar; codePoint < end; codePoint++) {
    if (!font.has(codePoint)) continue;
    const { width, coverage } = font.glyph(codePoint);
    const isCopy =
      codePoint !== font.defaultChar &&
      width === fallback.width &&
      coverage.every((ink, at) => ink === fallback.coverage[at]);
    const isSpace = /\p{Zs}/u.test(String.fromCodePoint(codePoint));
    if (width > 0 && (isSpace ? !coverage.some(Boolean) : coverage.some(Boolean) && !isCopy))
      drawn.push(codePoint);
  }
  return drawn;
}

export function coverageOf(characters: number[]): Coverage[] {
  const patterns = SCRIPTS.map((script) => new RegExp(`(?=\\p{L})\\p{Script=${script}}`, 'u'));
  const groups = [...SCRIPTS, 'other' as const].map((script) => ({ script, letters: [] as string[] }));
  for (const letter of characters.map((codePoint) => String.fromCodePoint(codePoint)))
    groups.at(patterns.findIndex((pattern) => pattern.test(letter)))!.letters.push(letter);
  return groups
    .filter(({ letters }) => letters.length > 0)
    .map(({ script, letters }) => {
      const visible = letters.filter((letter) => /[^\p{M}\p{C}\p{Z}]/u.test(letter));
      return { script, count: letters.length, sample: visible.slice(0, SAMPLE_LETTERS).join('') };
    });
}

/** Icon fonts keep their pictures under letters, so the letters must also weigh what letters do. */
export function unfitnessOf(font: FntFont, characters: number[]): Unfitness | undefined {
  if (font.height < MIN_HEIGHT_PX || characters.every((codePoint) => codePoint <= 32)) return 'empty';
  if (!Array.from(ALPHABET).every((letter) => characters.includes(letter.charCodeAt(0)))) return 'fewLetters';
  const inks = (letters: string): number[] => Array.from(letters, (letter) => inkOf(glyphOf(font, letter)));
  return Math.max(...inks('ilrt')) < Math.min(...inks('BMNRW')) ? undefined : 'pictures';
}

/** Looks only at ASCII, so it is quick for any font. */
export const isFit = (font: FntFont): boolean => !unfitnessOf(font, drawnCharacters(font, 0x80));

/** Measured on the letters, because the height in a header includes whatever leading its converter added. */
export function proportionsOf(font: FntFont): Proportions {
  const { width, coverage } = glyphOf(font, 'H');
  const isInk = (ink: number): boolean => ink >= HALF_INK;
  if (!font.has(0x48) || !coverage.some(isInk))
    return { emPx: font.height, baselinePx: Math.min(font.ascent, font.height) };
  const topPx = Math.floor(coverage.findIndex(isInk) / width);
  const baselinePx = Math.floor(coverage.findLastIndex(isInk) / width) + 1;
  const lowerCase = Array.from(ALPHABET.slice(26), (letter) => glyphOf(font, letter).width);
  const meanAdvancePx = lowerCase.reduce((sum, advance) => sum + advance) / lowerCase.length;
  const emPx = Math.max((baselinePx - topPx) / CAPITAL_HEIGHT, meanAdvancePx / MAX_MEAN_ADVANCE);
  return { emPx: Math.min(Math.round(emPx), 1024), baselinePx };
}
