import type { Demuxer } from './demuxer.ts';

/** Where a seek has put a demuxer, whose `packet` is the first to decode. */
export interface Landing {
  /** How many packets only warm the codec up. */
  preRollPackets: number;
  /** When the samples of the packet after those begin. Without it, the packet's own time holds. */
  startSeconds?: number;
}

/** Finds places, to the sample, in a stream that one of FFmpeg's demuxers reads. */
export interface Navigator {
  /** About how long the stream is, where that is known better than the header tells. */
  readonly roughSeconds?: number;

  /** Undefined when the way to `seconds` is from the start. */
  land(demuxer: Demuxer, seconds: number): Landing | undefined;

  /** When the demuxer's packet begins, if the container tells that exactly. */
  timeOf(demuxer: Demuxer): number | undefined;

  /** As `PacketSource.indexSome`. */
  indexSome(untilSeconds?: number): boolean;

  close(): void;
}

/** Demuxers land late or fail near the end of a damaged file, so each aim lies further back. The last is 0. */
export function* aimsBefore(seconds: number): Generator<number, void> {
  for (let back = 0; seconds - back > 0; back = back * 4 + 0.5) yield seconds - back;
  yield 0;
}
