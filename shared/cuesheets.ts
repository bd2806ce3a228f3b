import type { Outcome } from './api.ts';
import type { Tags } from './audio-info.ts';
import type { TextEncoding } from './text-encoding.ts';
import type { Track, TrackPart } from './track.ts';

export interface SheetTrack extends Required<Track> {
  /** Whether its audio file was found. */
  exists: boolean;
}

/** What the viewer shows of a cuesheet. */
export interface SheetView {
  /** The album's: `title` is its name. */
  tags: Tags;
  tracks: SheetTrack[];
  encoding: TextEncoding;
  /** Says which audio file is missing, if any is. */
  missing?: string;
  /** A sentence for each line that was left out. */
  faults: string[];
}

export interface CuesheetCalls {
  'cuesheet.read': (request: { path: string }) => Outcome<SheetView>;
  /** Makes the sheet the queue. With `index`, it starts at that track's INDEX 01; without, with the first sample. */
  'cuesheet.play': (request: { path: string; index?: number }) => boolean;
  /** All the tracks of the file that is playing, in order, whether or not they are queued. */
  'cuesheet.imageParts': () => TrackPart[];
  /** Goes to a time in the file that is playing. The track that is there is queued next, if it is not queued. */
  'cuesheet.seekInImage': (request: { seconds: number }) => void;
}

/** The last of an image's tracks that has begun by then, or else its first. */
export function partAt(parts: readonly TrackPart[], seconds: number): TrackPart | undefined {
  return parts.findLast(({ startSeconds }) => startSeconds <= seconds) ?? parts[0];
}
