import { clamp } from '../../../shared/clamp.ts';
import type { LyricLine, Lyrics } from '../../../shared/formats/lrc.ts';
import type { TrackPart } from '../../../shared/track.ts';

/** LRC counts hundredths, so a line that opens a cuesheet's track may be stamped a hair before it. */
const SLACK_SECONDS = 0.02;
/** Of a book's transcript, only this many lines around the current one are in the page. */
const MAX_SHOWN_LINES = 900;

/** The lines that belong to a track, with the file's times. */
export function linesOf({ isTimed, lines }: Lyrics, part: TrackPart | undefined): LyricLine[] {
  if (!isTimed || !part) return lines;
  const [from, to] = [part.startSeconds - SLACK_SECONDS, (part.endSeconds ?? Infinity) - SLACK_SECONDS];
  return lines.filter(({ seconds = 0 }) => seconds >= from && seconds < to);
}

/** The first of the lines being sung at this time of the file, or -1. */
export function lineIndexAt(lines: readonly LyricLine[], fileSeconds: number): number {
  const sung = lines.findLast(({ seconds = Infinity }) => seconds <= fileSeconds + SLACK_SECONDS);
  return sung ? lines.findIndex(({ seconds }) => seconds === sung.seconds) : -1;
}

/** The lines to draw, as a start and an end. They change seldom, and never near the current one. */
export function shownRange(count: number, currentIndex: number): [number, number] {
  const step = MAX_SHOWN_LINES / 3;
  const from = clamp((Math.floor(currentIndex / step) - 1) * step, 0, count - MAX_SHOWN_LINES);
  return [from, Math.min(count, from + MAX_SHOWN_LINES)];
}
