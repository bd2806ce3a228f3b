import { latin1At, viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

/** One character's picture, as high as its font. Its width is also its advance. */
export interface Glyph {
  width: number;
  /** Row by row from the top: 0 is clear and 255 is full ink. */
  coverage: Uint8Array;
}

/** A bitmap font. Sizes are in pixels, and characters are code points. */
export interface Font {
  height: number;
  /** From the top to the baseline. */
  ascent: number;
  /** Whether the character has a picture of its own, and not just the default one. */
  has(codePoint: number): boolean;
  /** Decodes on every call. A character that the font lacks gives the default glyph. */
  glyph(codePoint: number): Glyph;
}

/** A font from an .fnt file. It spans `glyphCount` characters from `firstChar`, usually with gaps. */
export interface FntFont extends Font {
  maxWidth: number;
  bitsPerPixel: 1 | 4;
  firstChar: number;
  defaultChar: number;
  glyphCount: number;
  proportional: boolean;
  /** The file ends before its tables do, so the font has its height but no glyphs. */
  cutShort: boolean;
}

const HEADER_BYTES = 36;
const MAGIC = 'RB12';
/** From this many bytes of bitmaps, offsets take 32 bits. */
const LONG_OFFSETS_FROM = 0xffdb;
const MAX_GLYPH_SIDE = 1024;
const CODE_POINTS = 0x110000;

/** Reads only the header, and keeps `bytes`. Throws a sentence that says what is wrong. */
export function parseFnt(bytes: Uint8Array): FntFont {
  const magic = latin1At(bytes, 0, MAGIC.length);
  if (magic !== MAGIC)
    throw new Error(
      /^RB\d\d$/.test(magic) ? t('fnt.problem.version', { version: magic }) : t('fnt.problem.foreign'),
    );
  if (bytes.length < HEADER_BYTES) throw new Error(t('fnt.problem.cutShort'));
  const view = viewOf(bytes);
  const u16 = (at: number): number => view.getUint16(at, true);
  const u32 = (at: number): number => view.getUint32(at, true);
  const [maxWidth, height, ascent, depth] = [u16(4), u16(6), u16(8), u16(10)];
  const [firstChar, defaultChar, glyphCount] = [u32(12), u32(16), u32(20)];
  const [bitmapBytes, offsetCount, widthCount] = [u32(24), u32(28), u32(32)];
  if (depth > 1) throw new Error(t('fnt.problem.depth', { depth }));
  if (height === 0 || Math.max(height, maxWidth) > MAX_GLYPH_SIDE || firstChar + glyphCount > CODE_POINTS)
    throw new Error(t('fnt.problem.damaged'));

  const bitsPerPixel = depth === 0 ? 1 : 4;
  const offsetBytes = bitmapBytes < LONG_OFFSETS_FROM ? 2 : 4;
  const offsetsAt = HEADER_BYTES + Math.ceil(bitmapBytes / offsetBytes) * offsetBytes;
  const widthsAt = offsetsAt + offsetCount * offsetBytes;
  const hasTables = offsetCount + widthCount > 0;
  const cutShort = bytes.length < (hasTables ? widthsAt + widthCount : HEADER_BYTES + bitmapBytes);
  const bitmaps = bytes.subarray(HEADER_BYTES, HEADER_BYTES + bitmapBytes);
  const glyphBytes = depth === 0 ? maxWidth * Math.ceil(height / 8) : Math.ceil((maxWidth * height) / 2);
  // Some converters pad each glyph of a font without offsets to an even size, and some do not.
  const paddedBytes = glyphBytes + (glyphBytes & 1);
  const stride = bitmapBytes >= paddedBytes * glyphCount ? paddedBytes : glyphBytes;

  const spans = (index: number): boolean => !cutShort && index >= 0 && index < glyphCount;
  const widthAt = (index: number): number =>
    index < widthCount ? view.getUint8(widthsAt + index) : maxWidth;
  const offsetAt = (index: number): number =>
    index < offsetCount ? (offsetBytes === 2 ? u16 : u32)(offsetsAt + index * offsetBytes) : index * stride;
  const defaultIndex = spans(defaultChar - firstChar) ? defaultChar - firstChar : 0;

  return {
    ...{ height, ascent, maxWidth, firstChar, defaultChar, glyphCount, cutShort },
    bitsPerPixel,
    proportional: widthCount > 0,
    has(codePoint) {
      const index = codePoint - firstChar;
      if (!spans(index)) return false;
      // Converters fill the gaps with the default glyph's offset and width.
      const isGap = offsetAt(index) === offsetAt(defaultIndex) && widthAt(index) === widthAt(defaultIndex);
      return index === defaultIndex || !isGap;
    },
    glyph(codePoint) {
      const index = spans(codePoint - firstChar) ? codePoint - firstChar : defaultIndex;
      if (!spans(index)) return { width: maxWidth, coverage: new Uint8Array(maxWidth * height) };
      const width = widthAt(index);
      const unpack = depth === 0 ? unpackBands : unpackNibbles;
      return { width, coverage: unpack(bitmaps.subarray(offsetAt(index)), width, height) };
    },
  };
}

/** Each byte is a column of eight rows, lowest bit on top. */
function unpackBands(bytes: Uint8Array, width: number, height: number): Uint8Array {
  return new Uint8Array(width * height).map((_, pixel) => {
    const y = Math.floor(pixel / width);
    return (((bytes[(y >> 3) * width + (pixel % width)] ?? 0) >> (y & 7)) & 1) * 255;
  });
}

/** Low nibble first, and 0 is full ink. */
function unpackNibbles(bytes: Uint8Array, width: number, height: number): Uint8Array {
  return new Uint8Array(width * height).map(
    (_, pixel) => 255 - 17 * (((bytes[pixel >> 1] ?? 0xff) >> ((pixel & 1) * 4)) & 15),
  );
}
