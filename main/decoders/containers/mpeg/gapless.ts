import type { ItunesGapless } from '../../../files/framing/itunes-gapless.ts';
import { type FrameHeader, TICKS_PER_SECOND } from '../../../files/framing/mpeg-frame.ts';
import type { InfoFrame } from '../../../files/framing/mpeg-info-frame.ts';

/** A layer 3 decoder lags by this much, which encoders leave out of the delay that they note. */
const DECODER_DELAY_FRAMES = 529;

/** What an encoder says of its stream. Times count from the first frame of audio. */
export interface Trim {
  startTicks: number;
  /** Where the padding starts. */
  endTicks?: number;
  /** Where the frames end. A stream that runs on beyond this is not the one described. */
  streamTicks?: number;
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

// Released names. New code imports what they lead to.
export { parseInfoFrame } from '../../../files/framing/mpeg-info-frame.ts';
