import type { Bridge } from '../../shared/api.ts';
import type { Chapter } from '../../shared/audio-info.ts';
import { chapterIndexAt, chapterSkipTarget, chaptersOf } from '../../shared/chapters.ts';
import { clamp } from '../../shared/clamp.ts';
import { percentFromVolumeDb, volumeDbFromPercent } from '../../shared/dsp/volume.ts';
import { REPEAT_MODES } from '../../shared/settings.ts';
import type { MainState } from './main-state.svelte.ts';
import type { Summaries } from './summaries.svelte.ts';
import { Winding } from './winding.ts';

/** The player's controls, for buttons and keys alike. */
export class Transport {
  readonly winding = new Winding();
  readonly #bridge: Bridge;
  readonly #main: MainState;
  readonly #summaries: Summaries;

  constructor(bridge: Bridge, main: MainState, summaries: Summaries) {
    this.#bridge = bridge;
    this.#main = main;
    this.#summaries = summaries;
  }

  get durationSeconds(): number | undefined {
    const { durationSeconds, current } = this.#main.player;
    return durationSeconds ?? this.#summaries.of(current)?.durationSeconds;
  }

  get chapters(): Chapter[] {
    return chaptersOf(this.#main.player);
  }

  /** The chapter being heard, or -1. */
  get chapterIndex(): number {
    return chapterIndexAt(this.chapters, this.#main.position.seconds);
  }

  get volumePercent(): number {
    return percentFromVolumeDb(this.#main.settings.volumeDb);
  }

  toggle(): void {
    void this.#bridge.call('player.toggle');
  }

  stop(): void {
    void this.#bridge.call('player.stop');
  }

  toggleStopAfterTrack(): void {
    void this.#bridge.call('player.stopAfterTrack', { isOn: !this.#main.player.stopsAfterTrack });
  }

  /** Turns A-B repeat on if need be, and sets A, then B, then clears both. */
  markLoop(): void {
    if (this.#main.settings.repeat !== 'ab') this.#main.updateSettings({ repeat: 'ab' });
    void this.#bridge.call('player.markLoop');
  }

  next(): void {
    void this.#bridge.call('player.next');
  }

  previous(): void {
    void this.#bridge.call('player.previous');
  }

  seekTo(target: number): void {
    if (!this.#main.player.current) return;
    const seconds = clamp(target, 0, this.durationSeconds ?? Infinity);
    void this.#bridge.call('player.seek', { seconds });
    this.#main.position.set(seconds);
  }

  seekBy(seconds: number): void {
    if (this.#main.player.status !== 'stopped') this.winding.step(seconds);
    this.seekTo(this.#main.position.seconds + seconds);
  }

  /** Past the first or the last chapter, and in a file that has none, it skips a track. */
  skipChapter(step: 1 | -1): void {
    const seconds = chapterSkipTarget(this.chapters, this.#main.position.seconds, step);
    if (seconds !== undefined) this.seekTo(seconds);
    else if (step === 1) this.next();
    else this.previous();
  }

  setVolume(percent: number): void {
    this.#main.updateSettings({ volumeDb: volumeDbFromPercent(clamp(percent, 0, 100)), muted: false });
  }

  changeVolumeBy(percent: number): void {
    this.setVolume(this.volumePercent + percent);
  }

  toggleMute(): void {
    this.#main.updateSettings({ muted: !this.#main.settings.muted });
  }

  toggleShuffle(): void {
    this.#main.updateSettings({ shuffle: !this.#main.settings.shuffle });
  }

  cycleRepeat(): void {
    const following = REPEAT_MODES.indexOf(this.#main.settings.repeat) + 1;
    this.#main.updateSettings({ repeat: REPEAT_MODES[following % REPEAT_MODES.length] });
  }
}
