import type { Chapter } from './audio-info.ts';
import { PREVIOUS_WITHIN_SECONDS, type PlayerState } from './player.ts';

/** A seek lands on a whole sample, which may lie a hair before the chapter's start. */
const ROUNDING_SECONDS = 0.001;

/** Those of the current track. A part of a file has none: the file's chapters would be on another clock. */
export function chaptersOf({ current, stream }: PlayerState): Chapter[] {
  return current?.part ? [] : (stream?.chapters ?? []);
}

/** The last chapter that has begun by then, or -1. */
export function chapterIndexAt(chapters: readonly Chapter[], seconds: number): number {
  return chapters.findLastIndex((chapter) => chapter.startSeconds <= seconds + ROUNDING_SECONDS);
}

/** Where a skip to the next or the previous chapter leads. Undefined where it leaves the file. */
export function chapterSkipTarget(
  chapters: readonly Chapter[],
  seconds: number,
  step: 1 | -1,
): number | undefined {
  const index = chapterIndexAt(chapters, seconds);
  const isWellIn = seconds - (chapters[index]?.startSeconds ?? 0) >= PREVIOUS_WITHIN_SECONDS;
  return chapters[step === -1 && isWellIn ? index : index + step]?.startSeconds;
}
