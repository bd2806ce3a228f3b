import type { CodecSetup } from '../../packet-source.ts';

export const HEADER_BYTES = 8;

export interface FrameHeader {
  sizeBytes: number;
  rateHz: number;
  /** Zero for a frame that adds channels to the one before it. */
  frames: number;
}

/** A stream with no container: frames that each start with a sync word and give their own size. */
export interface FrameFormat {
  /** What every frame starts with, as stored. */
  firstByte: number;
  /** The two bytes of every word are stored the other way round. */
  isSwapped?: boolean;
  preRollSeconds: number;
  codecFor(header: Buffer): CodecSetup;
  /** Given `HEADER_BYTES` bytes. */
  parse(header: Buffer): FrameHeader | undefined;
  /** Whether a whole frame's checksum is right. A format without one is known by its headers being in step. */
  isIntact?(frame: Buffer): boolean;
}
