import { basename } from 'node:path';
import { groupedBy } from '../grouping/keys.ts';
import type { FileStamp } from '../store/track-store.ts';

export interface Evidence extends Omit<FileStamp, 'sheetStamp'> {
  fingerprint: string;
  tagsJson: string;
}

const stamp = (file: Evidence): string => `${file.sizeBytes} ${file.modifiedMs}`;
const name = (file: Evidence): string => basename(file.path);

/** Ways to tell apart files with the same audio, surest first. */
const CLUES: readonly ((file: Evidence) => string)[] = [
  (file) => file.path,
  (file) => `${stamp(file)} ${name(file)} ${file.tagsJson}`,
  (file) => `${stamp(file)} ${file.tagsJson}`,
  (file) => `${name(file)} ${file.tagsJson}`,
  (file) => (file.tagsJson === '{}' ? name(file) : file.tagsJson),
];

/** These prove less, so they count only where they leave a single file on each side. */
const WEAK_CLUES: readonly ((file: Evidence) => string)[] = [name, () => ''];

/** Pairs files that have appeared with tracks that have gone. The audio must be the same, and each is used once. */
export function matchMoves<Arrival extends Evidence, Departure extends Evidence>(
  arrivals: readonly Arrival[],
  departures: readonly Departure[],
): Map<Arrival, Departure> {
  const moves = new Map<Arrival, Departure>();
  const [newFiles, lostTracks] = [new Set(arrivals), new Set(departures)];
  for (const clue of [...CLUES, ...WEAK_CLUES]) {
    if (newFiles.size === 0 || lostTracks.size === 0) break;
    const keyOf = (file: Evidence): string => `${file.fingerprint} ${clue(file)}`;
    const lostGroups = groupedBy(lostTracks, keyOf);
    for (const [key, files] of groupedBy(newFiles, keyOf)) {
      const tracks = lostGroups.get(key) ?? [];
      if (WEAK_CLUES.includes(clue) && (files.length > 1 || tracks.length > 1)) continue;
      for (const [index, track] of tracks.entries()) {
        const file = files[index];
        if (!file) break;
        moves.set(file, track);
        newFiles.delete(file);
        lostTracks.delete(track);
      }
    }
  }
  return moves;
}
