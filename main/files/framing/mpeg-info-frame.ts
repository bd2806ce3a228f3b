import type { FrameHeader } from './mpeg-frame.ts';

export const VBRI_OFFSET = 36;
/** The frame count, byte count, seek table and quality of a Xing header, each there if its flag is set. */
const XING_FIELD_BYTES = [4, 4, 100, 4];

/** A first frame that holds no audio, but facts about the rest. */
export interface InfoFrame {
  frameCount?: number;
  streamBytes?: number;
  lame?: { delayFrames: number; paddingFrames: number };
}

/** Reads a Xing, Info or VBRI header. */
export function parseInfoFrame(frame: Buffer, header: FrameHeader): InfoFrame | undefined {
  const has = (at: number, name: RegExp, sizeBytes: number): boolean =>
    at + sizeBytes <= frame.length && name.test(frame.toString('latin1', at, at + 4));
  if (has(VBRI_OFFSET, /VBRI/, 18))
    return {
      streamBytes: frame.readUInt32BE(VBRI_OFFSET + 10),
      frameCount: frame.readUInt32BE(VBRI_OFFSET + 14),
    };

  const xingAt = 4 + header.sideInfoBytes;
  if (!has(xingAt, /Xing|Info/, 12)) return undefined;
  const flags = frame.readUInt32BE(xingAt + 4);
  const frameCount = flags & 1 ? frame.readUInt32BE(xingAt + 8) : undefined;
  const bytesAt = xingAt + 8 + 4 * (flags & 1);
  const streamBytes = flags & 2 && bytesAt + 4 <= frame.length ? frame.readUInt32BE(bytesAt) : undefined;

  const lameAt = XING_FIELD_BYTES.reduce((at, size, bit) => at + ((flags >> bit) & 1) * size, xingAt + 8);
  if (!has(lameAt, /LAME|L3\.9|Lav[cf]/, 24)) return { frameCount, streamBytes };
  const packed = frame.readUIntBE(lameAt + 21, 3);
  return { frameCount, streamBytes, lame: { delayFrames: packed >> 12, paddingFrames: packed & 0xfff } };
}
