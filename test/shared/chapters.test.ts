import { expect, it } from 'vitest';
import { chapterIndexAt, chapterSkipTarget } from '../../shared/chapters.ts';

const chapters = [0, 60.123456, 120].map((startSeconds) => ({ startSeconds, endSeconds: startSeconds + 60 }));

it('is in a chapter after a seek to its start, though the sample lies just before it', () => {
  expect(chapterIndexAt(chapters, Math.floor(60.123456 * 8000) / 8000)).toBe(1);
  expect(chapterIndexAt([], 5)).toBe(-1);
});

it.each([
  [10, 1, 60.123456],
  [130, 1, undefined],
  [70, -1, 60.123456],
  [61, -1, 0],
  [1, -1, undefined],
])('skips from %s s by %s to %s', (seconds, step, target) => {
  expect(chapterSkipTarget(chapters, seconds, step)).toBe(target);
});
