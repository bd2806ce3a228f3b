import type { FrameFormat, FrameHeader } from './frame-format.ts';

// Fields and tables are those of ATSC A/52, section 5.4.1 and annex E.
const SYNC_WORD = 0x0b77;
const RATES_HZ = [48000, 44100, 32000];
const BITRATES_KBPS = [
  32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384, 448, 512, 576, 640,
];
const BLOCK_FRAMES = 256;
const BLOCKS_PER_FRAME = [1, 2, 3, 6];
const FULL_FRAME = 6 * BLOCK_FRAMES;
const DEPENDENT_STREAM = 1;

const CRC_TABLE = Uint16Array.from({ length: 256 }, (_, byte) => {
  let remainder = byte << 8;
  for (let bit = 0; bit < 8; bit++) remainder = (remainder << 1) ^ (remainder & 0x8000 ? 0x8005 : 0);
  return remainder;
});

function versionOf(header: Buffer): number {
  return header[5]! >> 3;
}

function parsePlain(header: Buffer): FrameHeader | undefined {
  if (header.readUInt16BE(0) !== SYNC_WORD || versionOf(header) > 10) return undefined;
  const code = header[4]!;
  const [rateHz, kbps] = [RATES_HZ[code >> 6], BITRATES_KBPS[(code & 0x3f) >> 1]];
  if (!rateHz || !kbps) return undefined;
  const words = Math.floor((kbps * 1000 * FULL_FRAME) / (16 * rateHz)) + (rateHz === 44100 ? code & 1 : 0);
  // Versions 9 and 10 run at a half and a quarter of the rate.
  return { sizeBytes: 2 * words, rateHz: rateHz >> Math.max(0, versionOf(header) - 8), frames: FULL_FRAME };
}

function parseEnhanced(header: Buffer): FrameHeader | undefined {
  if (header.readUInt16BE(0) !== SYNC_WORD || versionOf(header) <= 10 || versionOf(header) > 16)
    return undefined;
  const [rateCode, secondCode] = [header[4]! >> 6, (header[4]! >> 4) & 3];
  const isHalfRate = rateCode === 3;
  const rateHz = RATES_HZ[isHalfRate ? secondCode : rateCode];
  const sizeBytes = 2 * ((header.readUInt16BE(2) & 0x7ff) + 1);
  if (!rateHz || sizeBytes < header.length) return undefined;
  const isMain = header[2]! >> 6 !== DEPENDENT_STREAM && ((header[2]! >> 3) & 7) === 0;
  const frames = isHalfRate ? FULL_FRAME : BLOCK_FRAMES * BLOCKS_PER_FRAME[secondCode]!;
  return { sizeBytes, rateHz: isHalfRate ? rateHz / 2 : rateHz, frames: isMain ? frames : 0 };
}

function isIntact(frame: Buffer): boolean {
  let crc = 0;
  let seen = 0;
  for (let at = 2; at < frame.length; at++) {
    crc = ((crc << 8) & 0xffff) ^ CRC_TABLE[(crc >> 8) ^ frame[at]!]!;
    seen |= crc;
  }
  // Silence has a checksum of zero too.
  return crc === 0 && seen !== 0;
}

const AC3: FrameFormat = {
  firstByte: SYNC_WORD >> 8,
  codecFor: (header) => ({
    decoder: parsePlain(header) ? 'ac3' : 'eac3',
    options: { err_detect: 'crccheck' },
  }),
  preRollSeconds: 0.1,
  parse: (header) => parsePlain(header) ?? parseEnhanced(header),
  isIntact,
};

export const AC3_FORMATS: readonly FrameFormat[] = [
  AC3,
  { ...AC3, firstByte: SYNC_WORD & 0xff, isSwapped: true },
];
