import type { CodecParameters, Packet } from 'node-av/lib';
import type { StreamInfo } from '../../shared/audio-info.ts';

/** What FFmpeg needs to open a codec for one of Spindle's own container readers. */
export interface CodecSetup {
  /** The name of FFmpeg's decoder, such as `mp3float`. */
  decoder: string;
  extradata?: Buffer;
  sampleRateHz?: number;
  channels?: number;
  /** Which speakers the channels feed, as in WAV. Without it they have the usual order for their number. */
  speakerMask?: number;
  blockAlignBytes?: number;
  bitsPerCodedSample?: number;
  /** The decoder's own options. */
  options?: Record<string, string>;
  /** What the file holds, where the reader has already decoded it to PCM. */
  reportedAs?: Pick<StreamInfo, 'codec' | 'bitsPerSample'>;
}

/** Times are seconds from the first audible sample, so the encoder's delay lies below zero. */
export interface SourcePacket {
  /** Valid until the next call on the source. */
  data: Buffer | Packet;

  /** A different object from the last packet's starts a new codec, as at a link of an Ogg chain. */
  codec: CodecSetup | CodecParameters;

  /**
   * When this packet's samples begin. Without it they follow the last packet's. After a seek or
   * a change of codec, packets are pre-roll until one has a time.
   */
  startSeconds?: number;

  /** Samples from this time on are the encoder's padding. */
  endSeconds?: number;

  /** Where to start reading the file to get this packet: at the packet itself, or at its Ogg page. */
  fileOffset?: number;

  /** Given where the packet is a row of equal blocks, any of which is a place to start. */
  block?: { seconds: number; sizeBytes: number };
}

/** A chapter ends where the next begins, unless it says otherwise. */
export interface ChapterMark {
  title?: string;
  startSeconds: number;
  endSeconds?: number;
}

/** What one of FFmpeg's demuxers knows, but node-av does not pass on. */
export interface ContainerFacts {
  chapters: readonly ChapterMark[];
  audioBytes?: number;
}

/** The packets of one audio stream. All that differs between containers lies behind this. */
export interface PacketSource {
  /** The best known so far. It is true once `indexSome()` has returned false. */
  readonly durationSeconds: number | undefined;
  readonly chapters: readonly ChapterMark[];

  /** The size of the audio alone, where the container tells it apart from tags and pictures. */
  readonly audioBytes: number | undefined;

  /** When the last packet read ends. Given where packets are long, so that a seek within one reads on. */
  readonly packetEndSeconds?: number;

  read(): SourcePacket | undefined;

  /** Goes back far enough before `seconds` for a fresh codec to have settled by then. */
  seek(seconds: number): void;

  /** As `Decoder.indexSome`. */
  indexSome(untilSeconds?: number): boolean;

  close(): void;
}
