import type { FileSummary } from '../../../shared/browser.ts';
import { chapterIndexAt, chaptersOf } from '../../../shared/chapters.ts';
import { Emitter } from '../../../shared/emitter.ts';
import { roundedSpeedOf } from '../../../shared/pitch-and-speed.ts';
import type { PlayerStatus } from '../../../shared/player.ts';
import type { FmPresetRow } from '../../../shared/radio/presets.ts';
import type { DeckName } from '../controls.ts';
import type { Services } from '../services.ts';
import type { FindCover } from './covers.ts';
import { stationItem, trackItem, videoItem, type Item } from './items.ts';

/** Lets a new track's sound go first, and makes one change of a burst. */
const SETTLE_MS = 80;
/** Tags and a cover that take longer follow as a change of their own. */
const DETAILS_WAIT_MS = 400;
/** The system counts the position on by itself, and is told when it would be this wrong. */
const JUMP_SECONDS = 0.6;

export interface Playing {
  deck: DeckName;
  status: PlayerStatus;
  /** Absent when there is nothing to play. */
  item?: Item;
  coverFile?: string;
  /** Whether the tags and the cover have been looked for. */
  isComplete: boolean;
  positionSeconds: number;
  speed: number;
}

type Sources =
  'controls' | 'fmPresets' | 'languages' | 'player' | 'radio' | 'settings' | 'summaries' | 'video';
export type NowPlayingParts = Pick<Services, Sources> & { findCover: FindCover };

interface Details {
  /** What they are about. */
  key: string;
  file?: FileSummary;
  coverFile?: string;
  isComplete: boolean;
}

/** One account of the music, the radio or the video for all that the system shows. It reads nothing while nobody follows it. */
export class NowPlaying {
  readonly #parts: NowPlayingParts;
  readonly #changed = new Emitter<{ playing: Playing; hasJumped: boolean }>();
  #followerCount = 0;
  #details: Details | undefined;
  #presets: FmPresetRow[] | undefined;
  #told: { playing: Playing; atMs: number } | undefined;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(parts: NowPlayingParts) {
    this.#parts = parts;
    const { fmPresets, languages, player, radio, settings, video } = parts;
    const tellSoon = (): void => this.#tellIn(SETTLE_MS);
    for (const { changed } of [player, radio, video, settings, languages]) changed.listen(tellSoon);
    radio.noted.listen(tellSoon);
    fmPresets.changed.listen(({ presets }) => {
      this.#presets = presets;
      tellSoon();
    });
    player.moved.listen((seconds) => this.#isNews(seconds) && tellSoon());
  }

  get current(): Playing {
    const { controls, player, radio, settings, video } = this.#parts;
    const deck = controls.deck();
    const details = this.#details?.key === this.#detailsKey ? this.#details : undefined;
    const common = {
      deck,
      coverFile: details?.coverFile,
      isComplete: details?.isComplete ?? false,
      speed: 1,
    };
    if (deck === 'video') {
      const status = video.isPlaying ? 'playing' : 'paused';
      return { ...common, status, item: videoItem(video.held!), positionSeconds: video.positionSeconds };
    }
    if (deck === 'radio') {
      const status = radio.status === 'playing' ? 'playing' : 'paused';
      return { ...common, status, item: this.#station, positionSeconds: 0 };
    }
    const { state } = player;
    const { status, positionSeconds } = state;
    const speed = roundedSpeedOf(settings.current);
    return { ...common, status, item: trackItem(state, details?.file), positionSeconds, speed };
  }

  /** `follower` is called soon, and after whatever may have changed something. Returns the function that ends that. */
  follow(follower: (playing: Playing, hasJumped: boolean) => void): () => void {
    const unlisten = this.#changed.listen(({ playing, hasJumped }) => follower(playing, hasJumped));
    this.#followerCount++;
    this.#tellIn(SETTLE_MS);
    return () => {
      unlisten();
      this.#followerCount--;
    };
  }

  close(): void {
    this.#isClosed = true;
    clearTimeout(this.#timer);
  }

  get #station(): Item {
    const { session, stationName } = this.#parts.radio;
    return stationItem(session.frequencyHz, stationName, this.#presets ?? []);
  }

  /** The file that has the tags and the cover, or nothing. */
  get #detailsKey(): string {
    const deck = this.#parts.controls.deck();
    if (deck === 'video') return '';
    return (deck === 'radio' ? this.#station : trackItem(this.#parts.player.state, undefined))?.coverOf ?? '';
  }

  #isNews(seconds: number): boolean {
    const told = this.#told?.playing;
    if (this.#followerCount === 0 || told?.deck !== 'music') return false;
    const chapterIndex = told.item?.chapterIndex;
    const chapters = chaptersOf(this.#parts.player.state);
    if (chapters.length > 1 && chapterIndexAt(chapters, seconds) !== (chapterIndex ?? -1)) return true;
    return Math.abs(seconds - this.#countedSeconds) > JUMP_SECONDS;
  }

  /** Where the system takes the position to be. */
  get #countedSeconds(): number {
    if (!this.#told) return 0;
    const { playing, atMs } = this.#told;
    const playedSeconds = playing.status === 'playing' ? (performance.now() - atMs) / 1000 : 0;
    return playing.positionSeconds + playedSeconds * playing.speed;
  }

  #tellIn(delayMs: number): void {
    if (this.#followerCount === 0 || this.#isClosed) return;
    this.#timer ??= setTimeout(() => {
      this.#timer = undefined;
      this.#tell();
    }, delayMs);
  }

  #tell(): void {
    if (!this.#presets && this.#parts.controls.deck() === 'radio') void this.#readPresets();
    if (this.#details?.key !== this.#detailsKey) {
      this.#tellIn(DETAILS_WAIT_MS);
      return void this.#readDetails(this.#detailsKey);
    }
    const playing = this.current;
    const isSameItem = playing.item?.id === this.#told?.playing.item?.id;
    const gapSeconds = playing.positionSeconds - (isSameItem ? this.#countedSeconds : 0);
    this.#told = { playing, atMs: performance.now() };
    this.#changed.emit({
      playing,
      hasJumped: playing.deck !== 'radio' && Math.abs(gapSeconds) > JUMP_SECONDS,
    });
  }

  async #readPresets(): Promise<void> {
    this.#presets = [];
    this.#presets = (await this.#parts.fmPresets.current()).state.presets;
    this.#tellIn(SETTLE_MS);
  }

  /** A file that cannot be read goes by its name here. Playing it reports the cause. */
  async #readDetails(key: string): Promise<void> {
    const { findCover, summaries } = this.#parts;
    const details: Details = (this.#details = { key, isComplete: false });
    if (key)
      await Promise.allSettled([
        summaries.of(key).then((file) => (details.file = file)),
        findCover(key).then((coverFile) => (details.coverFile = coverFile)),
      ]);
    details.isComplete = true;
    if (details !== this.#details) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.#tellIn(0);
  }
}
