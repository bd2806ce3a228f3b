import { coverUrl, type Bridge } from '../../shared/api.ts';
import type { MediaButton, MediaSessionState } from '../../shared/desktop.ts';

const BUTTONS: Partial<Record<MediaSessionAction, MediaButton>> = {
  play: 'play',
  pause: 'pause',
  stop: 'stop',
  nexttrack: 'next',
  previoustrack: 'previous',
};
const SEEK_STEP_SECONDS = 10;
/** Chromium takes a sound of five seconds or less for an alert, and gives it no controls. */
const SILENCE_SECONDS = 60;
const SILENCE_RATE_HZ = 8000;

/** A WAV file of 16-bit mono zeros, which leave the system's mix as it is. */
function silence(): Blob {
  const dataBytes = 2 * SILENCE_RATE_HZ * SILENCE_SECONDS;
  const words = (...values: number[]): Uint32Array<ArrayBuffer> => Uint32Array.from(values);
  const format = [Uint16Array.of(1, 1), words(SILENCE_RATE_HZ, 2 * SILENCE_RATE_HZ), Uint16Array.of(2, 16)];
  const chunks = ['fmt ', words(16), ...format, 'data', words(dataBytes), new Uint8Array(dataBytes)];
  return new Blob(['RIFF', words(36 + dataBytes), 'WAVE', ...chunks], { type: 'audio/wav' });
}

/**
 * Shows what plays in the controls of Windows and macOS, and takes their media keys. Chromium offers
 * those only to a media element, never to Web Audio, so a silent one plays whenever Spindle does.
 */
export class SystemControls {
  readonly #element = Object.assign(new Audio(), { loop: true });
  readonly #silenceUrl = URL.createObjectURL(silence());
  #state: MediaSessionState | undefined;
  #toldAtMs = 0;
  #artworkUrl: string | undefined;

  constructor(bridge: Bridge) {
    const session = navigator.mediaSession;
    for (const [action, button] of Object.entries(BUTTONS))
      session.setActionHandler(
        action as MediaSessionAction,
        () => void bridge.call('desktop.press', { button }),
      );
    const seek = (seconds: number): void => void bridge.call('desktop.seek', { seconds });
    const seekBy = (step: 1 | -1, seconds: number = SEEK_STEP_SECONDS): void =>
      seek(this.#positionSeconds + step * seconds);
    session.setActionHandler('seekto', ({ seekTime = 0 }) => seek(seekTime));
    session.setActionHandler('seekforward', ({ seekOffset }) => seekBy(1, seekOffset));
    session.setActionHandler('seekbackward', ({ seekOffset }) => seekBy(-1, seekOffset));
  }

  show(state: MediaSessionState | undefined): void {
    const before = this.#state;
    this.#state = state;
    this.#toldAtMs = performance.now();
    if (state?.coverOf !== before?.coverOf) void this.#fetchArtwork(state?.coverOf);
    this.#showMetadata();
    const session = navigator.mediaSession;
    session.playbackState = !state ? 'none' : state.isPlaying ? 'playing' : 'paused';
    if (!state) return this.#release();
    // Without a length, the system would be shown that of the silence.
    const { durationSeconds: duration = Infinity, positionSeconds, speed } = state;
    session.setPositionState({
      duration,
      position: Math.min(positionSeconds, duration),
      playbackRate: speed,
    });
    if (!state.isPlaying) return this.#element.pause();
    if (!this.#element.src) this.#element.src = this.#silenceUrl;
    // A pause that comes before it has started rejects this.
    this.#element.play().catch(() => undefined);
  }

  get #positionSeconds(): number {
    const { positionSeconds = 0, isPlaying, speed = 1 } = this.#state ?? {};
    return positionSeconds + (isPlaying ? (speed * (performance.now() - this.#toldAtMs)) / 1000 : 0);
  }

  #release(): void {
    this.#element.removeAttribute('src');
    this.#element.load();
  }

  #showMetadata(): void {
    const session = navigator.mediaSession;
    if (!this.#state) return void (session.metadata = null);
    const { title, artist, album } = this.#state;
    const shown = session.metadata;
    const isSame = shown?.title === title && shown.artist === artist && shown.album === album;
    if (isSame && shown.artwork[0]?.src === this.#artworkUrl) return;
    const artwork = this.#artworkUrl ? [{ src: this.#artworkUrl }] : [];
    session.metadata = new MediaMetadata({ title, artist, album, artwork });
  }

  /** Chromium takes no artwork from the app's own scheme, but does from a blob. */
  async #fetchArtwork(path: string | undefined): Promise<void> {
    if (this.#artworkUrl) URL.revokeObjectURL(this.#artworkUrl);
    this.#artworkUrl = undefined;
    const response = path ? await fetch(coverUrl(path, 'tile')) : undefined;
    const picture = response?.ok ? await response.blob() : undefined;
    if (!picture || path !== this.#state?.coverOf || this.#artworkUrl) return;
    this.#artworkUrl = URL.createObjectURL(picture);
    this.#showMetadata();
  }
}
