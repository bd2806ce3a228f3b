import { Emitter } from '../../../shared/emitter.ts';
import { PAUSE_FADE_SECONDS } from '../../../shared/playout/pause-fader.ts';
import type { OpenVideo, VideoOrder } from '../../../shared/video/protocol.ts';
import type { Player } from '../../playback/player.ts';
import type { RadioDeck } from '../radio/deck.ts';
import type { VideoPlaces } from './places.ts';

export interface VideoDeckParts {
  player: Pick<Player, 'changed' | 'pause' | 'state'>;
  radio: Pick<RadioDeck, 'changed' | 'pause' | 'status'>;
  places: VideoPlaces;
}

/** Whether a video sounds, which it never does together with the music or the radio, and whether it holds the controls. */
export class VideoDeck {
  readonly changed = new Emitter();
  /** For the page, which does the playing. */
  readonly ordered = new Emitter<VideoOrder>();
  readonly places: VideoPlaces;
  readonly #parts: VideoDeckParts;
  #video: OpenVideo | undefined;
  #notedAtMs = 0;
  #holdsControls = false;

  constructor(parts: VideoDeckParts) {
    this.#parts = parts;
    this.places = parts.places;
    parts.player.changed.listen(({ status }) => status === 'playing' && this.#giveWay());
    parts.radio.changed.listen(() => parts.radio.status === 'playing' && this.#giveWay());
  }

  get isPlaying(): boolean {
    return this.#video?.isPlaying ?? false;
  }

  get isSounding(): boolean {
    return this.isPlaying && this.#video!.hasSound;
  }

  /** The video that holds the controls. It takes them by playing while nothing else does, and keeps them until something does. */
  get held(): OpenVideo | undefined {
    return this.#holdsControls ? this.#video : undefined;
  }

  /** Carried on from what the page last said. */
  get positionSeconds(): number {
    const { seconds = 0, durationSeconds = 0 } = this.#video ?? {};
    const sinceSeconds = this.isPlaying ? (performance.now() - this.#notedAtMs) / 1000 : 0;
    return Math.min(durationSeconds, seconds + sinceSeconds);
  }

  /** Takes the page's word for the open video, or that there is none. */
  note(video: OpenVideo | undefined): void {
    const { player, radio } = this.#parts;
    if (video?.isPlaying && video.hasSound && !this.isSounding) {
      player.pause(PAUSE_FADE_SECONDS);
      radio.pause();
    }
    const wasPlaying = this.isPlaying;
    this.#video = video;
    this.#notedAtMs = performance.now();
    if (!video) this.#holdsControls = false;
    else if (video.isPlaying && !wasPlaying)
      this.#holdsControls = player.state.status !== 'playing' && radio.status !== 'playing';
    this.changed.emit();
  }

  order(order: VideoOrder): void {
    this.ordered.emit(order);
  }

  /** A video without sound plays on. */
  pause(): void {
    if (!this.isSounding) return;
    this.order({ kind: 'pause' });
    this.note({ ...this.#video!, isPlaying: false, seconds: this.positionSeconds });
  }

  #giveWay(): void {
    this.pause();
    if (!this.#holdsControls) return;
    this.#holdsControls = false;
    this.changed.emit();
  }
}
