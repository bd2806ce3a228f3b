import type { ReplayGain, Tags } from './audio-info.ts';
import type { QueryItem } from './database.ts';

/** A stretch of an audio file that acts as a track, as a cuesheet's do. Times are the file's. */
export interface TrackPart {
  /** Its place in the file, from 1. A file that is all pregap has 0. */
  readonly number: number;
  readonly startSeconds: number;
  /** Absent where it runs to the end of the file. */
  readonly endSeconds?: number;
  /** How much of its beginning lies before its INDEX 01. Only the first track of a file has any. */
  readonly leadInSeconds?: number;
  /** They take precedence over the file's own. */
  readonly tags: Tags;
  readonly replayGain?: ReplayGain;
}

/** One thing to play: a whole audio file, or a part of one. */
export interface Track {
  readonly path: string;
  readonly part?: TrackPart;
}

/** What the user points at: a track, the path of any file or folder, or a list from the library. */
export type Item = Track | string | QueryItem;

export const isQueryItem = (item: Item): item is QueryItem => typeof item !== 'string' && 'query' in item;

export const pathOf = (item: Track | string): string => (typeof item === 'string' ? item : item.path);

/** A playlist's web address keeps its place in the queue, as a track's path. A drive letter is too short to match. */
export const isAddress = (path: string): boolean => /^[a-z][a-z\d+.-]+:/i.test(path);

export const startSecondsOf = ({ part }: Track): number => part?.startSeconds ?? 0;

export function isSameTrack(a: Track | undefined, b: Track | undefined): boolean {
  return a !== undefined && a.path === b?.path && a.part?.number === b.part?.number;
}

/** The track's own length, given that of its file. */
export function lengthSecondsOf(track: Track, fileSeconds: number | undefined): number | undefined {
  const endSeconds = Math.min(track.part?.endSeconds ?? Infinity, fileSeconds ?? Infinity);
  return endSeconds === Infinity ? undefined : Math.max(0, endSeconds - startSecondsOf(track));
}

/** The track's own tags, given those of its file. A part never takes the whole file's title or number. */
export function tagsOf({ part }: Track, fileTags: Tags | undefined): Tags | undefined {
  return part ? { ...fileTags, title: undefined, track: undefined, ...part.tags } : fileTags;
}

/** The track's own gains, given those of its file. To one of several parts, the whole file is the album. */
export function replayGainOf({ part }: Track, file: ReplayGain | undefined): ReplayGain | undefined {
  if (!part) return file;
  if (part.startSeconds === 0 && part.endSeconds === undefined) return { ...file, ...part.replayGain };
  return {
    albumGainDb: file?.albumGainDb ?? file?.trackGainDb,
    albumPeak: file?.albumPeak ?? file?.trackPeak,
    ...part.replayGain,
  };
}

/** Only what says which track it is. A whole file goes by its path, and so opens as it does in its folder. */
export const itemOf = ({ path, part }: Track): Track | string => (part ? { path, part } : path);
