import {
  ITUNES_GAPLESS_NAME,
  type ItunesGapless,
  parseItunesGapless,
} from '../../../files/framing/itunes-gapless.ts';
import type { Box } from './box.ts';
import { movieTicksPerSecond, trackTicksPerSecond } from './track.ts';

const EMPTY_EDIT = 0xffffffff;
/** An iTunSMPB that misses the track's length by more than this describes another file. */
const ITUNES_TOLERANCE_FRAMES = 4096;

/** The audible part of a track's decoded packets. */
export interface Span {
  startSeconds: number;
  endSeconds: number;
}

export interface TrackLength {
  /** By the table of durations. */
  listedSeconds: number;
  /** The same moment in the decoded packets, which differs when the table is sloppy. */
  decodedSeconds: number;
}

interface Edit {
  /** In the track's time scale. */
  startTicks: number;
  /** In the movie's time scale. */
  durationTicks: number;
}

/** Without the empty edits, which delay a track against its video. */
export function editsOf(track: Box): Edit[] {
  const list = track.find('edts/elst');
  if (!list) return [];
  const fieldBytes = list.version === 1 ? 8 : 4;
  const field = (at: number): number => (fieldBytes === 8 ? list.uint64(at) : list.uint32(at));
  const edits: Edit[] = [];
  for (let at = 8, left = list.uint32(4); left > 0 && list.start + at < list.end; left--) {
    if (list.uint32(at + fieldBytes) !== EMPTY_EDIT) {
      edits.push({ durationTicks: field(at), startTicks: field(at + fieldBytes) });
    }
    at += 2 * fieldBytes + 4;
  }
  return edits;
}

function itunesGaplessOf(movie: Box): ItunesGapless | undefined {
  for (const item of movie.find('udta/meta/ilst')?.children() ?? []) {
    if (item.type !== '----' || item.find('name')?.bytes(4).toString() !== ITUNES_GAPLESS_NAME) continue;
    return parseItunesGapless(item.find('data')?.bytes(8).toString() ?? '');
  }
  return undefined;
}

/** For HE-AAC, some encoders count at the core's rate and some at the output's. */
function itunesSpan(movie: Box, coreRateHz: number, length: TrackLength): Span | undefined {
  const gapless = itunesGaplessOf(movie);
  if (!gapless) return undefined;
  const endFrame = gapless.delayFrames + gapless.totalFrames;
  const rateHz = [coreRateHz, 2 * coreRateHz].find((candidate) => {
    const spareFrames = length.decodedSeconds * candidate - endFrame;
    return spareFrames > -1 && spareFrames < gapless.paddingFrames + ITUNES_TOLERANCE_FRAMES;
  });
  return rateHz ? { startSeconds: gapless.delayFrames / rateHz, endSeconds: endFrame / rateHz } : undefined;
}

function editSpan(movie: Box, track: Box, { listedSeconds, decodedSeconds }: TrackLength): Span {
  const [edit] = editsOf(track);
  const [movieRate, trackRate] = [movieTicksPerSecond(movie), trackTicksPerSecond(track)];
  const startSeconds = (edit?.startTicks ?? 0) / trackRate;
  if (!edit?.durationTicks || !movieRate) return { startSeconds, endSeconds: decodedSeconds };
  const paddingSeconds = listedSeconds - startSeconds - edit.durationTicks / movieRate;
  // The movie's clock is often coarse. Within one of its ticks, the track's own length is the truer.
  const roundingSeconds = movieRate < trackRate ? 1 / movieRate : 0;
  return {
    startSeconds,
    endSeconds: decodedSeconds - (paddingSeconds > roundingSeconds ? paddingSeconds : 0),
  };
}

/** iTunSMPB and the edit list describe the same trim, so only one is used. Only AAC has a `coreRateHz`. */
export function audibleSpan(movie: Box, track: Box, length: TrackLength, coreRateHz?: number): Span {
  return (coreRateHz ? itunesSpan(movie, coreRateHz, length) : undefined) ?? editSpan(movie, track, length);
}
