import type { CodecSetup } from '../../packet-source.ts';

/** Tells how many sample frames each of a run of packets decodes to, given to a fresh codec in order. */
export type FrameCounter = (packet: Buffer) => number;

/** What a stream's headers say. */
export interface OggStream {
  codec: CodecSetup;
  /** Granule positions count sample frames at this rate. */
  rateHz: number;
  preSkipFrames: number;
  preRollFrames: number;
  /** How much later than its position says the codec gives a sample, and a packet that pushes the last ones out. */
  lag?: { frames: number; flushPacket: Buffer };
  /** A block of Vorbis comments. */
  comments: Buffer;
  newFrameCounter(): FrameCounter;
}

/** How one codec is carried in Ogg. */
export interface OggMapping {
  /** What the first packet starts with. */
  magic: string;
  isAudio(packet: Buffer): boolean;
  /** How many packets are headers, for a codec whose headers cannot be told from audio. They end a page. */
  headerCount?(first: Buffer): number;
  /** Cuts an audio packet into those that the codec is given. */
  split?(packet: Buffer): Buffer[];
  /** Undefined when the header packets are damaged. */
  describe(headers: readonly Buffer[]): OggStream | undefined;
}

/** What the codec is given, of some packets of its stream. */
export function audioIn(mapping: OggMapping, packets: readonly Buffer[]): Buffer[] {
  return packets
    .filter((packet) => mapping.isAudio(packet))
    .flatMap((packet) => mapping.split?.(packet) ?? [packet]);
}
