import { chapterSkipTarget, chaptersOf } from '../../../shared/chapters.ts';
import type { Player } from '../../playback/player.ts';
import type { Controls } from '../controls.ts';

/** A headset has no key for chapters, and its Next should not throw away the rest of a book. */
export function chapterControls(controls: Controls, player: Pick<Player, 'state'>): Controls {
  const skip = (step: 1 | -1, skipTrack: () => void) => (): void => {
    const { state } = player;
    const chapters = controls.deck() === 'music' ? chaptersOf(state) : [];
    const seconds = chapterSkipTarget(chapters, state.positionSeconds, step);
    if (seconds === undefined) skipTrack();
    else controls.seek(seconds);
  };
  return { ...controls, next: skip(1, controls.next), previous: skip(-1, controls.previous) };
}
