import type { ItunesGapless } from '../itunes-gapless.ts';
import { type FrameHeader, TICKS_PER_SECOND } from './frame-header.ts';

/** A layer 3 decoder lags by this much, which encoders leave out of the delay that they note. */
const DECODER_DELAY_FRAMES = 529;
/** The frame count, byte count, seek table and quality of a Xing header, each there if its flag is set. */
const XING_FIELD_BYTES = [4, 4, 100, 4];
const VBRI_OFFSET = 36;

/** What an encoder says of its stream. Times count from the first frame of audio. */
export interface Trim {
  startTicks: number;
  /** Where the padding starts. */
  endTicks?: number;
  /** Where the frames end. A stream that runs on beyond this is not the one described. */
  streamTicks?: number;
}

/** A first frame that holds no audio, but facts about the rest. */
export interface InfoFrame {
  frameCount?: number;
  lame?: { delayFrames: number; paddingFrames: number };
}

export function parseInfoFrame(frame: Buffer, header: FrameHeader): InfoFrame | undefined {
  const has = (at: number, name: RegExp, sizeBytes: number): boolean =>
    at + sizeBytes <= frame.length && name.test(frame.toString('latin1', at, at + 4));
  if (has(VBRI_OFFSET, /VBRI/, 18)) return { frameCount: frame.readUInt32BE(VBRI_OFFSET + 14) };

  const xingAt = 4 + header.sideInfoBytes;
  if (!has(xingAt, /Xing|Info/, 12)) return undefined;
  const flags = frame.readUInt32BE(xingAt + 4);
  const frameCount = flags & 1 ? frame.readUInt32BE(xingAt + 8) : undefined;
  const lameAt = XING_FIELD_BYTES.reduce((at, size, bit) => at + ((flags >> bit) & 1) * size, xingAt + 8);
  if (!has(lameAt, /LAME|L3\.9|Lav[cf]/, 24)) return { frameCount };
  const packed = frame.readUIntBE(lameAt + 21, 3);
  return { frameCount, lame: { delayFrames: packed >> 12, paddingFrames: packed & 0xfff } };
}

/** The encoder's own header comes before a tag, which may have been copied from another file. */
export function trimFrom(header: FrameHeader, info: InfoFrame = {}, itunes?: ItunesGapless): Trim {
  const ticks = (frames: number): number => frames * (TICKS_PER_SECOND / header.rateHz);
  const streamTicks = info.frameCount ? info.frameCount * header.durationTicks : undefined;
  if (info.lame) {
    const paddingTicks = ticks(Math.max(0, info.lame.paddingFrames - DECODER_DELAY_FRAMES));
    const startTicks = ticks(info.lame.delayFrames + DECODER_DELAY_FRAMES);
    return { startTicks, endTicks: streamTicks && streamTicks - paddingTicks, streamTicks };
  }
  if (itunes) {
    const { delayFrames, paddingFrames, totalFrames } = itunes;
    // Where the padding is too short to cover the decoder's lag, the noted delay includes it.
    const lagFrames = paddingFrames >= DECODER_DELAY_FRAMES ? DECODER_DELAY_FRAMES : 0;
    return {
      startTicks: ticks(delayFrames + lagFrames),
      endTicks: ticks(delayFrames + lagFrames + totalFrames),
      streamTicks: ticks(delayFrames + totalFrames + paddingFrames),
    };
  }
  return { startTicks: 0, endTicks: streamTicks, streamTicks };
}
