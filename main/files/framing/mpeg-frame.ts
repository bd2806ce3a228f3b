/** Every MPEG audio rate divides this, so time stays whole when the rate changes mid-stream. */
export const TICKS_PER_SECOND = 14_112_000;

/** Sync, version, layer and rate: the bits that stay the same from frame to frame. */
export const STREAM_BITS = 0xfffe0c00 | 0;
export const BITRATE_BITS = 0xf000;

const MPEG1_RATES_HZ = [44100, 48000, 32000];
/** By layer, then by the header's bitrate index less one. */
const MPEG1_KBPS = [
  [32, 64, 96, 128, 160, 192, 224, 256, 288, 320, 352, 384, 416, 448],
  [32, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320, 384],
  [32, 40, 48, 56, 64, 80, 96, 112, 128, 160, 192, 224, 256, 320],
];
const MPEG2_KBPS = [
  [32, 48, 56, 64, 80, 96, 112, 128, 144, 160, 176, 192, 224, 256],
  [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
  [8, 16, 24, 32, 40, 48, 56, 64, 80, 96, 112, 128, 144, 160],
];

export interface FrameHeader {
  /** The header's four bytes. */
  word: number;
  layer: number;
  rateHz: number;
  isMono: boolean;
  /** Zero in free format. */
  kbps: number;
  /** For each channel. */
  samples: number;
  durationTicks: number;
  /** With header and padding. Zero in free format, where the header does not tell. */
  sizeBytes: number;
  paddingBytes: number;
  sideInfoBytes: number;
}

export function parseFrameHeader(word: number): FrameHeader | undefined {
  const version = (word >>> 19) & 3;
  const layer = 4 - ((word >>> 17) & 3);
  const bitrateIndex = (word >>> 12) & 15;
  const baseRateHz = MPEG1_RATES_HZ[(word >>> 10) & 3];
  if (word >>> 21 !== 0x7ff || version === 1 || layer === 4 || bitrateIndex === 15 || !baseRateHz) {
    return undefined;
  }
  const isMpeg1 = version === 3;
  const isMono = ((word >>> 6) & 3) === 3;
  const rateHz = baseRateHz / (isMpeg1 ? 1 : version === 2 ? 2 : 4);
  const samples = layer === 1 ? 384 : layer === 3 && !isMpeg1 ? 576 : 1152;
  const slotBytes = layer === 1 ? 4 : 1;
  const paddingBytes = ((word >>> 9) & 1) * slotBytes;
  const kbps = bitrateIndex && (isMpeg1 ? MPEG1_KBPS : MPEG2_KBPS)[layer - 1]![bitrateIndex - 1]!;
  const slots = Math.floor((samples * kbps * 125) / (rateHz * slotBytes));
  return {
    word,
    layer,
    rateHz,
    isMono,
    kbps,
    samples,
    durationTicks: samples * (TICKS_PER_SECOND / rateHz),
    sizeBytes: slots && slots * slotBytes + paddingBytes,
    paddingBytes,
    sideInfoBytes: isMpeg1 ? (isMono ? 17 : 32) : isMono ? 9 : 17,
  };
}
