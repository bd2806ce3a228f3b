import type { Player } from './player.ts';

/**
 * Tells of the position when a clock would change: at each new second, and whenever it does anything but run on.
 * Most of the worklet's reports then wake no page. Returns the function that stops it.
 */
export function followPositionTicks(
  player: Pick<Player, 'changed' | 'moved'>,
  tell: (seconds: number) => void,
): () => void {
  let isPlaying = true;
  let lastSeconds: number | undefined;
  const stops = [
    player.changed.listen(({ status }) => {
      isPlaying = status === 'playing';
      lastSeconds = undefined;
    }),
    player.moved.listen((seconds) => {
      const runsOn =
        isPlaying &&
        lastSeconds !== undefined &&
        seconds >= lastSeconds &&
        seconds < Math.floor(lastSeconds) + 1;
      lastSeconds = seconds;
      if (!runsOn) tell(seconds);
    }),
  ];
  return () => stops.forEach((stop) => stop());
}
