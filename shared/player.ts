import type { StreamInfo } from './audio-info.ts';

/** Later in a track or a chapter than this, "previous" goes back to its start. */
export const PREVIOUS_WITHIN_SECONDS = 3;

export type PlayerStatus = 'stopped' | 'playing' | 'paused';

/** The same file may be queued twice; the id tells the entries apart. */
export interface QueueEntry {
  readonly id: number;
  readonly path: string;
}

export interface PlayerState {
  status: PlayerStatus;
  /** Absent only when the queue is empty. */
  current?: QueueEntry;
  /** The current entry's place in play order, from 0; -1 when there is none. */
  currentIndex: number;
  /** What will follow the current entry, given shuffle and repeat. */
  next?: QueueEntry;
  /** Present once the current entry has been opened. */
  stream?: StreamInfo;
  /** What has been heard, not what has been decoded. */
  positionSeconds: number;
  queueLength: number;
  /** Grows whenever the queue's entries or their order change. */
  queueRevision: number;
}
