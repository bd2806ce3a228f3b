import type { Chapter } from '../../shared/audio-info.ts';
import type { ChapterMark } from './packet-source.ts';

/** Orders the marks, gives each an end, and drops those that lie beyond the audio. */
export function chaptersFrom(marks: readonly ChapterMark[], durationSeconds: number | undefined): Chapter[] {
  const limit = durationSeconds ?? Infinity;
  return marks
    .filter(({ startSeconds }) => startSeconds < limit)
    .sort((a, b) => a.startSeconds - b.startSeconds)
    .map(({ title, startSeconds, endSeconds = 0 }, index, ordered) => {
      const next = ordered[index + 1]?.startSeconds ?? durationSeconds ?? startSeconds;
      const end = endSeconds > startSeconds ? Math.min(endSeconds, limit) : next;
      return { ...(title ? { title } : {}), startSeconds: Math.max(0, startSeconds), endSeconds: end };
    });
}
