// The messages on the worklet's ports: samples from the engine, control from main, and a live input.
// A segment is one unbroken run of one track. Main numbers segments, and the numbers only rise.

import type { ReplayGain } from './audio-info.ts';
import type { SoundSettings } from './settings/sound.ts';

export const WORKLET_PROCESSOR_NAME = 'spindle-output';

/** A place in a track, in sample frames at the output rate. */
export interface StreamPoint {
  segmentId: number;
  frame: number;
}

/** ReplayGain and crossfade have modes that depend on `shuffle`. */
export type PlayoutSettings = SoundSettings & { shuffle: boolean };

/** Facts, not decisions: the settings are applied as the sound is played, so a change reaches what is buffered. */
export interface SegmentTraits {
  replayGain?: ReplayGain;
  /** It begins a track that follows by itself, and is not the next stretch of the same recording. */
  mayCrossfade?: boolean;
  /** It goes on in the track of the segment before it: round an A-B loop, or where a lost engine left off. */
  isSequel?: boolean;
}

export interface SampleBlock extends StreamPoint {
  kind: 'block';
  traits: SegmentTraits;
  /** Interleaved stereo. */
  samples: Float32Array;
  /** All frames sent on this port, up to this block's end. The worklet's receipts count in these. */
  sentFrames: number;
}

/** The queue ends here. */
export interface EndMark extends StreamPoint {
  kind: 'end';
}

export type StreamItem = SampleBlock | EndMark;

/** What a live source sends, at its own pace. It is heard from `play` to the end of a `pause`'s fade. */
export type LiveItem =
  | { kind: 'sound'; rateHz: number; left: Float32Array; right: Float32Array }
  | { kind: 'play' }
  | { kind: 'pause'; fadeSeconds: number };

export type VideoSoundItem =
  /** Stops, drops what is waiting, and counts from 0 again. */
  | { kind: 'cue'; take: number }
  /** Interleaved stereo at the output's rate. */
  | { kind: 'sound'; samples: Float32Array }
  | { kind: 'play' }
  | { kind: 'pause' };

/** Told when a video's sound starts or stops, and several times a second in between. */
export interface VideoSoundProgress {
  take: number;
  playedFrames: number;
  isRunning: boolean;
}

export interface VideoSoundReport extends VideoSoundProgress {
  /** When the last of those frames ends, on the audio context's clock. */
  contextSeconds: number;
}

/** For spoken menus. */
export type SpeechItem =
  /** Mono, at the output's rate. It follows the clips that are waiting. */
  | { kind: 'clip'; samples: Float32Array }
  /** Keeps the music down for speech that does not pass through the worklet. */
  | { kind: 'hold'; isHeld: boolean }
  /** Ends the clips and the hold. */
  | { kind: 'cut' };

/** What the page sends on the worklet's own port. */
export type PageItem =
  /** Comes with the port to main, to a live source or to a video. */
  | { kind: 'control' | 'live' | 'video' }
  | SpeechItem
  /** A game's tone lasts this long from now. */
  | { kind: 'beep'; seconds: number }
  /** Chromium keeps a closed output's worklet for as long as the page lives, so it must let go of what it holds. */
  | { kind: 'release' };

/** All up to here has been played. */
export interface Receipt {
  sentFrames: number;
}

export type OutputCommand =
  /** Comes with the port on which samples arrive from now on. */
  | { kind: 'attach'; linkId: number }
  /** Drops these segments, whether buffered or still on their way. From 0, it leaves the present sound too. */
  | { kind: 'discard'; fromSegmentId: number; beforeSegmentId: number; isSkip?: boolean }
  /** `fadeSeconds` overrules the setting. The sound goes on, and is reported, until the fade has ended. */
  | { kind: 'pause'; isPaused: boolean; fadeSeconds?: number }
  | { kind: 'sound'; settings: PlayoutSettings };

export type OutputReport =
  /** `received` is where the samples from the earlier port stop. */
  | { kind: 'attached'; linkId: number; received?: StreamPoint }
  /** Sent for a segment's first sample, on pause, and several times a second. */
  | ({ kind: 'played'; atMs: number; underruns: number } & StreamPoint)
  | { kind: 'ended'; segmentId: number };
