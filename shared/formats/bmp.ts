import { viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

/** A decoded picture, top row first. */
export interface Bitmap {
  width: number;
  height: number;
  /** Red, green, blue and unpremultiplied alpha, as `ImageData` has them. */
  rgba: Uint8ClampedArray<ArrayBuffer>;
  bitsPerPixel: number;
  /** Whether the file's alpha varies. The player ignores one that is all 0 or all 255. */
  hasAlpha: boolean;
}

interface Header {
  width: number;
  height: number;
  topDown: boolean;
  bitsPerPixel: number;
  compression: number;
  headerBytes: number;
  pixelsAt: number;
}

/** Puts the colour that a stored value stands for at a byte offset of `rgba`. */
type PixelWriter = (value: number, at: number) => void;

const FILE_HEADER_BYTES = 14;
const OS2_HEADER_BYTES = 12;
const MASKS_AT = 54;
const MAX_PIXELS = 2 ** 24;
const COMPRESSION = { none: 0, rle8: 1, rle4: 2, bitFields: 3, alphaBitFields: 6 };
const DEPTHS_BY_COMPRESSION: Record<number, number[]> = {
  [COMPRESSION.none]: [1, 2, 4, 8, 16, 24, 32],
  [COMPRESSION.rle8]: [8],
  [COMPRESSION.rle4]: [4],
  [COMPRESSION.bitFields]: [16, 32],
  [COMPRESSION.alphaBitFields]: [16, 32],
};

/** Gives the colours as stored, with magenta and cyan untouched. Throws a sentence that says what is wrong. */
export function decodeBmp(bytes: Uint8Array): Bitmap {
  const view = viewOf(bytes);
  const header = readHeader(view);
  const { width, height, bitsPerPixel, compression } = header;
  const runLengths = compression === COMPRESSION.rle8 || compression === COMPRESSION.rle4;
  // A run of two bytes covers 255 pixels at most. The last row of a plain file may lack its padding.
  const leastBytes = runLengths
    ? Math.floor((width * height) / 2 ** 12)
    : strideOf(header) * (height - 1) + Math.ceil((width * bitsPerPixel) / 8);
  if (header.pixelsAt + leastBytes > bytes.length) throw new Error(t('bmp.problem.cutShort'));

  const rgba = new Uint8ClampedArray(width * height * 4);
  const write = bitsPerPixel <= 8 ? paletteWriter(bytes, header, rgba) : fieldWriter(view, header, rgba);
  (runLengths ? readRuns : readRows)(bytes, header, write);
  return { width, height, rgba, bitsPerPixel, hasAlpha: settleAlpha(rgba, bitsPerPixel > 8) };
}

function readHeader(view: DataView): Header {
  if (view.byteLength < 2 || view.getUint16(0) !== 0x424d) throw new Error(t('bmp.problem.foreign'));
  if (view.byteLength < FILE_HEADER_BYTES + OS2_HEADER_BYTES) throw new Error(t('bmp.problem.cutShort'));
  const headerBytes = view.getUint32(14, true);
  const os2 = headerBytes === OS2_HEADER_BYTES;
  if (!os2 && view.byteLength < MASKS_AT) throw new Error(t('bmp.problem.cutShort'));
  const width = os2 ? view.getUint16(18, true) : view.getInt32(18, true);
  const signedHeight = os2 ? view.getUint16(20, true) : view.getInt32(22, true);
  const height = Math.abs(signedHeight);
  const bitsPerPixel = view.getUint16(os2 ? 24 : 28, true);
  const compression = os2 ? COMPRESSION.none : view.getUint32(30, true);
  if (width <= 0 || height === 0) throw new Error(t('bmp.problem.empty'));
  if (width * height > MAX_PIXELS) throw new Error(t('bmp.problem.huge', { width, height }));
  if (!DEPTHS_BY_COMPRESSION[compression]?.includes(bitsPerPixel))
    throw new Error(t('bmp.problem.kind', { bitsPerPixel, compression }));
  const pixelsAt = view.getUint32(10, true);
  return { width, height, topDown: signedHeight < 0, bitsPerPixel, compression, headerBytes, pixelsAt };
}

function strideOf({ width, bitsPerPixel }: Header): number {
  return Math.ceil((width * bitsPerPixel) / 32) * 4;
}

function rowStart({ width, height, topDown }: Header, storedRow: number): number {
  return (topDown ? storedRow : height - 1 - storedRow) * width * 4;
}

/** An index beyond the palette is black. */
function paletteWriter(bytes: Uint8Array, header: Header, rgba: Uint8ClampedArray): PixelWriter {
  const palette = bytes.subarray(FILE_HEADER_BYTES + header.headerBytes, header.pixelsAt);
  const entryBytes = header.headerBytes === OS2_HEADER_BYTES ? 3 : 4;
  return (index, at) => {
    for (let channel = 0; channel < 3; channel++)
      rgba[at + channel] = palette[index * entryBytes + 2 - channel] ?? 0;
  };
}

function fieldWriter(view: DataView, header: Header, rgba: Uint8ClampedArray): PixelWriter {
  const fields = masksOf(view, header).map((mask) => {
    const shift = 31 - Math.clz32(mask & -mask);
    return { mask, shift, bits: 32 - Math.clz32(mask >>> shift) };
  });
  return (value, at) => {
    for (const { mask, shift, bits } of fields)
      rgba[at++] = mask === 0 ? 0 : widen((value & mask) >>> shift, bits);
  };
}

/** Red, green, blue and alpha. Like the player, it takes the spare byte of 32 bits for alpha, declared or not. */
function masksOf(view: DataView, { bitsPerPixel, compression, headerBytes }: Header): number[] {
  if (compression === COMPRESSION.none)
    return bitsPerPixel === 16 ? [0x7c00, 0x3e0, 0x1f, 0] : [0xff0000, 0xff00, 0xff, 0xff000000];
  const count = headerBytes >= 56 || compression === COMPRESSION.alphaBitFields ? 4 : 3;
  if (view.byteLength < MASKS_AT + count * 4) throw new Error(t('bmp.problem.cutShort'));
  const [red = 0, green = 0, blue = 0, alpha = 0] = Array.from({ length: count }, (_, index) =>
    view.getUint32(MASKS_AT + index * 4, true),
  );
  const spareByte = bitsPerPixel === 32 && (red | green | blue) === 0xffffff ? 0xff000000 : 0;
  return [red, green, blue, count === 4 ? alpha : spareByte];
}

/** To eight bits, by repeating the value's own, so that full scale stays full. */
function widen(value: number, bits: number): number {
  if (bits >= 8) return value >>> (bits - 8);
  let wide = value << (8 - bits);
  for (let filled = bits; filled < 8; filled *= 2) wide |= wide >> filled;
  return wide;
}

function readRows(bytes: Uint8Array, header: Header, write: PixelWriter): void {
  const { width, height, bitsPerPixel: bits } = header;
  for (let row = 0; row < height; row++) {
    const from = header.pixelsAt + row * strideOf(header);
    const to = rowStart(header, row);
    for (let x = 0; x < width; x++) write(valueAt(bytes, from, x, bits), to + x * 4);
  }
}

/** The value of pixel `x` in a packed row that starts at `from`. */
function valueAt(bytes: Uint8Array, from: number, x: number, bits: number): number {
  const at = from + ((x * bits) >>> 3);
  if (bits < 8) return ((bytes[at] ?? 0) >> (8 - bits - ((x * bits) & 7))) & ((1 << bits) - 1);
  let value = 0;
  for (let byte = bits / 8 - 1; byte >= 0; byte--) value = (value << 8) | (bytes[at + byte] ?? 0);
  return value;
}

/** Pixels that the runs skip keep the palette's first colour. */
function readRuns(bytes: Uint8Array, header: Header, write: PixelWriter): void {
  const { width, height, bitsPerPixel: bits } = header;
  for (let pixel = 0; pixel < width * height; pixel++) write(0, pixel * 4);
  let [at, x, row] = [header.pixelsAt, 0, 0];
  const put = (value: number): void => {
    if (x < width) write(value, rowStart(header, row) + x++ * 4);
  };
  while (row < height && at + 1 < bytes.length) {
    const [count = 0, code = 0, right = 0, up = 0] = bytes.subarray(at, at + 4);
    at += 2;
    if (count > 0) for (let n = 0; n < count; n++) put(valueAt(bytes, at - 1, n % (8 / bits), bits));
    else if (code === 0) [x, row] = [0, row + 1];
    else if (code === 1) return;
    else if (code === 2) [at, x, row] = [at + 2, x + right, row + up];
    else {
      for (let n = 0; n < code; n++) put(valueAt(bytes, at, n, bits));
      at += Math.ceil((code * bits) / 16) * 2;
    }
  }
}

/** Makes the picture opaque unless its alpha says something, and tells which. */
function settleAlpha(rgba: Uint8ClampedArray, mayHaveAlpha: boolean): boolean {
  const plain = rgba[3] ? 255 : 0;
  if (mayHaveAlpha) for (let at = 3; at < rgba.length; at += 4) if (rgba[at] !== plain) return true;
  for (let at = 3; at < rgba.length; at += 4) rgba[at] = 255;
  return false;
}
