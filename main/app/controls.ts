import type { RadioDeck } from './radio/deck.ts';
import type { VideoDeck } from './video/deck.ts';

type Buttons = Record<'play' | 'pause' | 'toggle' | 'stop' | 'next' | 'previous', () => void>;
type Transport = Buttons & { seek: (seconds: number) => void };

export type DeckName = 'music' | 'radio' | 'video';

export interface Controls extends Transport {
  /** What they act on now. */
  deck: () => DeckName;
}

/**
 * The transport's buttons, wherever they are pressed. They act on a video while it holds them,
 * on the radio from when it is started until it is stopped, and else on the music.
 */
export function sharedControls(player: Transport, radio: RadioDeck, video?: VideoDeck): Controls {
  const decks: Record<DeckName, Partial<Transport>> = {
    music: player,
    radio: {
      play: () => radio.play(),
      pause: () => radio.pause(),
      toggle: () => (radio.status === 'playing' ? radio.pause() : radio.play()),
      stop: () => radio.stop(),
      next: () => radio.skipped.emit(1),
      previous: () => radio.skipped.emit(-1),
    },
    video: {
      play: () => video?.order({ kind: 'play' }),
      pause: () => video?.order({ kind: 'pause' }),
      toggle: () => video?.order({ kind: 'toggle' }),
      stop: () => video?.order({ kind: 'stop' }),
      previous: () => video?.order({ kind: 'seek', seconds: 0 }),
      seek: (seconds) => video?.order({ kind: 'seek', seconds }),
    },
  };
  const deck = (): DeckName => (video?.held ? 'video' : radio.status === 'off' ? 'music' : 'radio');
  const button = (name: keyof Buttons) => (): void => decks[deck()][name]?.();
  return {
    deck,
    play: button('play'),
    pause: button('pause'),
    toggle: button('toggle'),
    stop: button('stop'),
    next: button('next'),
    previous: button('previous'),
    seek: (seconds) => decks[deck()].seek?.(seconds),
  };
}
