// Finds the frames of a spoken clip, which has no container. Nothing here loads FFmpeg.
import { reverseBits } from '../../../shared/bits.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { id3TagBytes } from '../../files/framing/id3v2.ts';
import { parseFrameHeader, TICKS_PER_SECOND } from '../../files/framing/mpeg-frame.ts';
import { endOfFrame, isWideFrame, splitFrames } from '../containers/ogg/speex.ts';

const SPEEX_FRAME_SECONDS = 0.02;
/** A clip that was cut ends in part of a frame, which is shorter than this. */
const LARGEST_SPEEX_FRAME_BITS = 844;
const MAX_SECONDS = 120;

export interface ClipFrames {
  codec: 'speex' | 'mp3';
  frames: Buffer[];
  seconds: number;
}

function speexFrames(clip: Buffer): ClipFrames | undefined {
  const totalBits = 8 * clip.length;
  let at = 0;
  while (isWideFrame(clip, at) && endOfFrame(clip, at) <= totalBits) at = endOfFrame(clip, at);
  // Other bytes may pass for a frame or two.
  if (totalBits - at >= Math.min(at, LARGEST_SPEEX_FRAME_BITS)) return undefined;
  const frames = splitFrames(clip, at);
  return { codec: 'speex', frames, seconds: frames.length * SPEEX_FRAME_SECONDS };
}

function mp3Frames(clip: Buffer): ClipFrames | undefined {
  const frames: Buffer[] = [];
  let ticks = 0;
  for (let at = id3TagBytes(clip); at + 4 <= clip.length;) {
    const header = parseFrameHeader(clip.readUInt32BE(at));
    if (header?.layer !== 3 || header.sizeBytes === 0 || at + header.sizeBytes > clip.length) break;
    frames.push(clip.subarray(at, (at += header.sizeBytes)));
    ticks += header.durationTicks;
  }
  return frames.length > 0 ? { codec: 'mp3', frames, seconds: ticks / TICKS_PER_SECOND } : undefined;
}

/** Throws an error whose message is the cause, in words for the user. */
export function framesOfClip(bytes: Uint8Array): ClipFrames {
  const clip = Buffer.from(bytes);
  // An Archos voice holds each byte backwards.
  const found = speexFrames(clip) ?? mp3Frames(clip) ?? mp3Frames(Buffer.from(bytes.map(reverseBits)));
  if (!found) throw new Error(t('voice.problem.notClip'));
  if (found.seconds > MAX_SECONDS) throw new Error(t('voice.problem.longClip', { seconds: MAX_SECONDS }));
  return found;
}
