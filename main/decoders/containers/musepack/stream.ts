import type { CodecSetup } from '../../packet-source.ts';

export interface MusepackPacket {
  /** Where the search for the next packet begins. */
  nextPosition: number;
  sizeBytes: number;
  /** Valid until the next call on the stream. */
  bytes(): Buffer;
}

/** What differs between stream versions 7 and 8. A position is in the version's own unit. */
export interface MusepackStream {
  codec: CodecSetup & { sampleRateHz: number };
  packetFrames: number;
  delayFrames: number;
  /** Without delay and padding. Zero when the encoder could not go back to write it. */
  totalFrames: number;
  firstPosition: number;
  /** `ordinal` is the number of packets before it. Undefined at the end, and where the file is cut. */
  packetAt(position: number, ordinal: number): MusepackPacket | undefined;
}
