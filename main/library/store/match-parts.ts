import type { TrackPart } from '../../../shared/track.ts';
import { groupedBy } from '../grouping/keys.ts';

/** Ways to know a track again after an edit of its sheet, surest first. */
const CLUES: readonly ((part: TrackPart) => string)[] = [
  ({ subsong, startSeconds, tags }) => (subsong ? `${subsong.number}` : `${startSeconds} ${tags.title}`),
  ({ startSeconds, endSeconds }) => `${startSeconds} ${endSeconds}`,
  ({ number, tags }) => `${number} ${tags.title}`,
  ({ tags }) => `${tags.title}`,
  ({ startSeconds }) => `${startSeconds}`,
  ({ number }) => `${number}`,
];

/** Pairs an image's tracks with those that it has had, each used once. Of equals, the earlier in `known` wins. */
export function matchParts<Known extends { part: TrackPart }>(
  parts: readonly TrackPart[],
  known: readonly Known[],
): Map<TrackPart, Known> {
  const matches = new Map<TrackPart, Known>();
  const unmatched = new Set(known);
  for (const clue of CLUES) {
    const groups = groupedBy(unmatched, ({ part }) => clue(part));
    for (const part of parts) {
      const match = matches.has(part) ? undefined : groups.get(clue(part))?.shift();
      if (!match) continue;
      matches.set(part, match);
      unmatched.delete(match);
    }
  }
  return matches;
}
