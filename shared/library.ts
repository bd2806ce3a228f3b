import type { Tags } from './audio-info.ts';
import type { Track } from './track.ts';

export interface LibraryTrack extends Track {
  /** Stays the same when the file is moved, renamed or retagged, or its cuesheet edited. */
  id: number;
  durationSeconds?: number;
  tags: Tags;
  /** From 0 (unrated) to 10. */
  rating: number;
  playCount: number;
  /** Absent until it has been played. */
  lastPlayedMs?: number;
  addedMs: number;
}

/** Field names are part of the command line's JSON. */
export interface ScanCounts {
  added: number;
  updated: number;
  moved: number;
  missing: number;
  failed: number;
}

export interface ScanProgress {
  /** While `finding`, the total still grows. */
  phase: 'finding' | 'reading';
  doneFiles: number;
  totalFiles: number;
}

export interface LibraryStatus {
  folders: string[];
  trackCount: number;
  /** Why there is no library, where it could not be opened. */
  fault?: string;
  /** Present while a scan runs. */
  scan?: ScanProgress;
  /** Grows whenever a list of tracks, a rating or a play count may have changed. */
  revision: number;
}

/** One window onto a long list. */
export interface Page<Row> {
  total: number;
  rows: Row[];
}
