import type { StreamInfo } from '../../shared/audio-info.ts';

/** Asks for the stream's info, unless it asks for a place. */
export interface ProbeRequest {
  path: string;
  offsetAtSeconds?: number;
  secondsAtOffset?: number;
}

/** `working` tells a long file from a hung decoder. One of the others ends each request. */
export type ProbeReply =
  | { type: 'working' }
  | { type: 'info'; info: StreamInfo }
  | { type: 'place'; place: number }
  | { type: 'failed'; cause: string };
