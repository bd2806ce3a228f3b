import { durationSecondsOf } from '../../shared/audio-info.ts';
import { lengthSecondsOf, type Track } from '../../shared/track.ts';
import type { Heard } from './pipeline.ts';
import type { Pass } from './plan.ts';

const ALWAYS_ENOUGH_SECONDS = 4 * 60;

/** Gives a listener that calls `onPlayed` once in each pass, when half the track or four minutes have been heard. */
export function playCounter(onPlayed: (track: Track) => void): (heard: Heard) => void {
  let current: { pass: Pass; seconds: number; isCounted: boolean } | undefined;
  return ({ pass, seconds }) => {
    if (current?.pass !== pass) current = { pass, seconds: 0, isCounted: false };
    current.seconds += seconds;
    const lengthSeconds =
      lengthSecondsOf(pass.entry, pass.stream && durationSecondsOf(pass.stream)) ?? Infinity;
    if (current.isCounted || current.seconds < Math.min(lengthSeconds / 2, ALWAYS_ENOUGH_SECONDS)) return;
    current.isCounted = true;
    onPlayed(pass.entry);
  };
}
