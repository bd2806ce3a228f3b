import type { ByteFile } from '../../../files/byte-file.ts';
import { extendedFloatAt } from '../../../files/framing/chunks.ts';
import { RiceReader } from './rice-reader.ts';

export const COMMAND = {
  lastFixed: 3,
  quit: 4,
  blockSize: 5,
  shift: 6,
  linear: 7,
  zero: 8,
  verbatim: 9,
} as const;
export const COMMAND_BITS = 2;
export const MOST_BLOCK_FRAMES = 65_535;

const MAGIC = 'ajkg';
const MOST_CHANNELS = 8;
const MOST_HISTORY = 1024;
/** Shorten was made for CDs, and a file of raw samples does not name its rate. */
const DEFAULT_RATE_HZ = 44100;
/** By Shorten's file type. The others are µ-law and A-law. */
const SAMPLE_TYPES: Record<number, { bits: number; zero: number }> = {
  1: { bits: 8, zero: 0 },
  2: { bits: 8, zero: 0x80 },
  3: { bits: 16, zero: 0 },
  4: { bits: 16, zero: 0x8000 },
  5: { bits: 16, zero: 0 },
  6: { bits: 16, zero: 0x8000 },
};

export interface ShortenHeader {
  version: number;
  channels: number;
  bitsPerSample: number;
  /** The value of silence. */
  zero: number;
  blockFrames: number;
  /** How many earlier samples a predictor may use. */
  historyLength: number;
  /** How many earlier blocks' means make up a channel's offset. */
  meanCount: number;
  rateHz: number;
  /** What the original file's header claims. */
  declaredFrames?: number;
  firstBitPosition: number;
}

/** Bytes of the original file that are not samples. */
export function readVerbatim(reader: RiceReader): Buffer {
  const bytes: number[] = [];
  for (let left = reader.unsigned(5); left > 0 && !reader.hasOverrun; left--) bytes.push(reader.unsigned(8));
  return Buffer.from(bytes);
}

/** From the WAV or AIFF header that the stream starts with. */
function describeOriginal(
  original: Buffer,
  frameBytes: number,
): { rateHz?: number; declaredFrames?: number } {
  const bodyOf = (id: string, leastBytes: number): number | undefined => {
    const at = original.indexOf(id, 12, 'latin1');
    return at >= 0 && at + 8 + leastBytes <= original.length ? at + 8 : undefined;
  };
  const [format, data, common] = [bodyOf('fmt ', 8), bodyOf('data', 0), bodyOf('COMM', 14)];
  if (format) {
    const declaredFrames = data && Math.floor(original.readUInt32LE(data - 4) / frameBytes);
    return { rateHz: original.readUInt32LE(format + 4), declaredFrames };
  }
  if (!common) return {};
  return {
    rateHz: Math.round(extendedFloatAt(original, common + 8)),
    declaredFrames: original.readUInt32BE(common + 2),
  };
}

/** Undefined for anything but linear PCM in Shorten 1 to 3. */
export function readShortenHeader(file: ByteFile): ShortenHeader | undefined {
  const version = file.read(MAGIC.length, 1)[0] ?? 0;
  if (file.latin1(0, MAGIC.length) !== MAGIC || version < 1 || version > 3) return undefined;
  const reader = new RiceReader(file, 8 * (MAGIC.length + 1));
  const type = SAMPLE_TYPES[reader.sized()];
  const [channels, blockFrames] = [reader.sized(), reader.sized()];
  const [historyLength, meanCount] = [Math.max(COMMAND.lastFixed, reader.sized()), reader.sized()];
  for (let left = reader.sized(); left > 0 && !reader.hasOverrun; left--) reader.unsigned(7);
  if (!type || channels < 1 || channels > MOST_CHANNELS) return undefined;
  if (blockFrames < 1 || blockFrames > MOST_BLOCK_FRAMES) return undefined;
  if (historyLength > MOST_HISTORY || meanCount > MOST_HISTORY) return undefined;

  const firstBitPosition = reader.bitPosition;
  const original =
    reader.unsigned(COMMAND_BITS) === COMMAND.verbatim ? readVerbatim(reader) : Buffer.alloc(0);
  const { rateHz = DEFAULT_RATE_HZ, declaredFrames } = describeOriginal(original, (channels * type.bits) / 8);
  if (!(rateHz >= 1 && rateHz < 2 ** 31)) return undefined;
  const { bits: bitsPerSample, zero } = type;
  const coding = { version, blockFrames, historyLength, meanCount, firstBitPosition };
  return { ...coding, channels, bitsPerSample, zero, rateHz, declaredFrames };
}
