import type { Box } from './box.ts';

export function tracksOf(movie: Box): Box[] {
  return [...movie.children()].filter(({ type }) => type === 'trak');
}

/** Reads the field after the creation and modification times, with which these headers all begin. */
function fieldAfterTimes(header: Box | undefined): number {
  return header?.uint32(header.version === 1 ? 20 : 12) ?? 0;
}

export const movieTicksPerSecond = (movie: Box): number => fieldAfterTimes(movie.find('mvhd'));
export const trackTicksPerSecond = (track: Box): number => fieldAfterTimes(track.find('mdia/mdhd'));
export const trackIdOf = (track: Box): number => fieldAfterTimes(track.find('tkhd'));

/** Such as `soun` or `text`. */
export function handlerOf(track: Box): string | undefined {
  return track.find('mdia/hdlr')?.bytes().toString('latin1', 8, 12);
}

/** The first enabled sound track, or else the first. */
export function soundTrackOf(movie: Box): Box | undefined {
  const sound = tracksOf(movie).filter((track) => handlerOf(track) === 'soun');
  return sound.find((track) => (track.find('tkhd')?.uint32(0) ?? 0) & 1) ?? sound[0];
}
