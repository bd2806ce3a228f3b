// Which place in the queue is played next. Each function gives undefined where playback ends.
import type { RepeatMode } from '../../shared/settings.ts';

export interface QueuePlace {
  index: number;
  length: number;
  repeat: RepeatMode;
}

/** When the user skips. Any repeat mode wraps around, and repeat-one does not hold the user back. */
export function indexAfterSkip({ index, length, repeat }: QueuePlace, step: 1 | -1): number | undefined {
  const target = index + step;
  if (target >= 0 && target < length) return target;
  return repeat === 'off' || length === 0 ? undefined : (target + length) % length;
}

/** When a track ends or fails. A failed track is not repeated, and a queue in which all fail ends. */
export function indexAfterTrack(place: QueuePlace, failuresInARow: number): number | undefined {
  if (failuresInARow >= place.length) return undefined;
  return place.repeat === 'one' && failuresInARow === 0 ? place.index : indexAfterSkip(place, 1);
}
