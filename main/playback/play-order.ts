// Which entry is played next. Each function gives undefined where playback ends.
import type { QueueEntry } from '../../shared/player.ts';
import type { RepeatMode } from '../../shared/settings.ts';
import type { Queue } from './queue.ts';

/** When the user skips. Repeat-one does not hold the user back, and wraps around as repeat-all does. */
export function entryAfterSkip(
  queue: Queue,
  from: QueueEntry,
  repeat: RepeatMode,
  step: 1 | -1,
): QueueEntry | undefined {
  const neighbour = queue.entries[queue.indexOf(from.id) + step];
  if (neighbour || repeat === 'off' || repeat === 'ab') return neighbour;
  if (step === -1) return queue.entries.at(-1);
  return (repeat === 'shuffle' ? queue.nextRound.shuffled! : queue).entries[0];
}

/** When a track ends or fails. A failed track is not repeated, and a queue in which all fail ends. */
export function entryAfterTrack(
  queue: Queue,
  from: QueueEntry,
  repeat: RepeatMode,
  failuresInARow: number,
): QueueEntry | undefined {
  if (failuresInARow >= queue.entries.length) return undefined;
  return repeat === 'one' && failuresInARow === 0 ? from : entryAfterSkip(queue, from, repeat, 1);
}
