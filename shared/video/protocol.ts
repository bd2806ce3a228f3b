// What the page, main and the video's process tell each other.
// Each seek starts a take, numbered by the page. What belongs to an earlier take is dropped.
import type { Picture, VideoInfo } from './media.ts';

export const VIDEO_PORT_CHANNEL = 'spindle:video-port';

export type FeedRequest =
  /** Sound comes unbroken from `seconds`, at `rateHz`. Without a rate, none does. */
  | { kind: 'seek'; take: number; seconds: number; rateHz?: number }
  /** How far the video has played. The process keeps a little ahead of that. */
  | { kind: 'reached'; seconds: number };

export type FeedItem =
  | { kind: 'opened'; info: VideoInfo }
  | { kind: 'failed'; cause: string }
  | { kind: 'picture'; take: number; picture: Picture }
  /** Interleaved stereo. */
  | { kind: 'sound'; take: number; samples: Float32Array }
  /** Enough of the take has been sent to start. */
  | { kind: 'ready'; take: number };

export interface OpenVideo {
  path: string;
  isPlaying: boolean;
  hasSound: boolean;
  /** When the page last told main. */
  seconds: number;
  durationSeconds: number;
}

export type VideoOrder = { kind: 'play' | 'pause' | 'toggle' | 'stop' } | { kind: 'seek'; seconds: number };

/** `id` is the page's name for one opening of a file. */
export interface VideoCalls {
  /** Posts the page a port to a process that reads the file. Answers where the video was left. */
  'video.open': (request: { id: number; path: string }) => number;
  /** Playing keeps the screen awake, and sound pauses the music and the radio. `resumeSeconds` is kept for the next opening. */
  'video.note': (request: Omit<OpenVideo, 'path'> & { id: number; resumeSeconds: number }) => void;
  'video.close': (request: { id: number }) => void;
}

export interface VideoEvents {
  /** From the transport's buttons, or because something else sounds now, or nothing should. */
  videoOrder: VideoOrder;
  /** The video that the transport's buttons act on, if any. */
  heldVideo: OpenVideo | undefined;
  videoLost: { id: number; cause: string };
}
