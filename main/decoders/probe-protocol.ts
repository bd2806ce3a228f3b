import type { StreamInfo } from '../../shared/audio-info.ts';

export interface ProbeRequest {
  path: string;
}

/** `working` tells a long file from a hung decoder. One of the others ends each request. */
export type ProbeReply =
  { type: 'working' } | { type: 'info'; info: StreamInfo } | { type: 'failed'; cause: string };
