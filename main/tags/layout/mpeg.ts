import type { ByteFile } from '../../files/byte-file.ts';
import type { Layout } from './layout.ts';

const MPEG1_RATES_HZ = [44100, 48000, 32000];
const VBRI_OFFSET = 36;
const XING_FIELDS = { frames: 1, bytes: 2, index: 4, quality: 8 };
const XING_INDEX_BYTES = 100;
const LAME_DELAY_OFFSET = 21;
/** Encoders differ in whether the stated size counts the header's own frame, or even the tags. */
const SIZE_TOLERANCE = 0.02;
const SIZE_TOLERANCE_BYTES = 2048;

interface StatedLength {
  mpegFrames: number;
  bytes?: number;
  trimmedSamples: number;
}

function xingLength(xing: Buffer): StatedLength | undefined {
  const fields = xing.readUInt32BE(4);
  if (!(fields & XING_FIELDS.frames)) return undefined;
  const hasBytes = (fields & XING_FIELDS.bytes) !== 0;
  const lame = xing.subarray(
    12 +
      (hasBytes ? 4 : 0) +
      (fields & XING_FIELDS.index ? XING_INDEX_BYTES : 0) +
      (fields & XING_FIELDS.quality ? 4 : 0),
  );
  const gaps = /^(LAME|Lav[cf])/.test(lame.toString('latin1', 0, 4))
    ? lame.readUIntBE(LAME_DELAY_OFFSET, 3)
    : 0;
  return {
    mpegFrames: xing.readUInt32BE(8),
    bytes: hasBytes ? xing.readUInt32BE(12) : undefined,
    trimmedSamples: (gaps >> 12) + (gaps & 0xfff),
  };
}

function statedLength(frame: Buffer, xingOffset: number): StatedLength | undefined {
  if (/^(Xing|Info)/.test(frame.toString('latin1', xingOffset, xingOffset + 4))) {
    return xingLength(frame.subarray(xingOffset));
  }
  if (frame.toString('latin1', VBRI_OFFSET, VBRI_OFFSET + 4) !== 'VBRI') return undefined;
  const vbri = frame.subarray(VBRI_OFFSET);
  return { bytes: vbri.readUInt32BE(10), mpegFrames: vbri.readUInt32BE(14), trimmedSamples: 0 };
}

/** Takes the duration from a Xing, Info or VBRI header, unless the file has since been cut or added to. */
export function readMpeg(file: ByteFile, layout: Layout): void {
  const { start, end } = layout.container;
  const frame = file.bytes(start, 192);
  const header = frame.readUInt32BE(0);
  // Version 3 is MPEG 1, 2 is MPEG 2 and 0 is MPEG 2.5. Only layer III has these headers.
  const version = (header >> 19) & 3;
  const baseRateHz = MPEG1_RATES_HZ[(header >> 10) & 3];
  if (((header >> 17) & 3) !== 1 || version === 1 || baseRateHz === undefined) return;
  const isMpeg1 = version === 3;
  const isMono = ((header >> 6) & 3) === 3;
  const sideInfoBytes = isMpeg1 ? (isMono ? 17 : 32) : isMono ? 9 : 17;
  const stated = statedLength(frame, 4 + sideInfoBytes);
  if (!stated) return;
  const audioBytes = end - start;
  const mismatchBytes = Math.abs((stated.bytes ?? audioBytes) - audioBytes);
  if (mismatchBytes > Math.max(SIZE_TOLERANCE_BYTES, audioBytes * SIZE_TOLERANCE)) return;
  const rateHz = baseRateHz / (isMpeg1 ? 1 : version === 2 ? 2 : 4);
  layout.durationSeconds = (stated.mpegFrames * (isMpeg1 ? 1152 : 576) - stated.trimmedSamples) / rateHz;
}
