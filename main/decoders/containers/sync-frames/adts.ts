import { type FrameFormat, HEADER_BYTES } from './frame-format.ts';

/** By the index that ADTS and MP4 share. */
export const AAC_RATES_HZ = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350,
];
const BLOCK_FRAMES = 1024;

/** Raw AAC. HE-AAC decodes to twice the frames at twice the rate, so its times are the same. */
export const ADTS: FrameFormat = {
  firstByte: 0xff,
  codecFor: () => ({ decoder: 'aac' }),
  // HE-AAC repeats the header of its high band only about twice a second.
  preRollSeconds: 1,
  parse(header) {
    if ((header.readUInt16BE(0) & 0xfff6) !== 0xfff0) return undefined;
    const rateHz = AAC_RATES_HZ[(header[2]! >> 2) & 15];
    const sizeBytes = (header.readUIntBE(3, 3) >> 5) & 0x1fff;
    if (!rateHz || sizeBytes < HEADER_BYTES) return undefined;
    return { sizeBytes, rateHz, frames: BLOCK_FRAMES * ((header[6]! & 3) + 1) };
  },
};
