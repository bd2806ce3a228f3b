import { durationSecondsOf } from '../../shared/audio-info.ts';
import type { PlayoutSettings } from '../../shared/audio-protocol.ts';
import { clamp } from '../../shared/clamp.ts';
import { Emitter } from '../../shared/emitter.ts';
import {
  PREVIOUS_WITHIN_SECONDS,
  type InsertPlace,
  type PlayerState,
  type PlayerStatus,
  type QueueEntry,
} from '../../shared/player.ts';
import type { Problem } from '../../shared/problem.ts';
import type { RepeatMode, Settings } from '../../shared/settings.ts';
import { lengthSecondsOf, startSecondsOf, type Track } from '../../shared/track.ts';
import { AbLoop } from './ab-loop.ts';
import { Pipeline, type Heard, type Output, type PipelineParts } from './pipeline.ts';
import { entryAfterSkip, entryAfterTrack } from './play-order.ts';
import type { Queue, QueueContent, QueueOrigin, QueueSnapshot } from './queue.ts';

const MAX_UNDO_STEPS = 30;

export type PlayerSettings = PlayoutSettings & Pick<Settings, 'repeat'>;

/** A new queue, and where to begin in it. */
export interface QueueLoad extends QueueContent {
  /** An index into `tracks`. Without it, the first in play order. */
  firstIndex?: number;
  /** From the start of that track. */
  startSeconds?: number;
  /** Takes the place of the shuffle setting, which the caller then brings into line. */
  isShuffled?: boolean;
}

/** Where the listener is: all that a bookmark is made from. */
export interface Place {
  queue: QueueSnapshot;
  entry: QueueEntry;
  /** From the start of the entry's track. */
  seconds: number;
  repeat: RepeatMode;
}

interface UndoStep {
  queue: QueueSnapshot;
  entry: QueueEntry | undefined;
  seconds: number;
}

/** The transport: what the user's commands mean for the queue and the sound. Times are the track's own. */
export class Player {
  readonly changed = new Emitter<PlayerState>();
  /** Only the position changed. */
  readonly moved = new Emitter<number>();
  /** Repeat-shuffle has shuffled a queue that was not, so the setting must follow. */
  readonly shuffled = new Emitter();
  /** The user is about to stop, or to replace the queue with one from this origin. `place` is still the old one. */
  readonly leaving = new Emitter<QueueOrigin | undefined>();
  /** A track has been started where it was once left. */
  readonly resumed = new Emitter<number>();
  readonly heard: Emitter<Heard>;
  readonly failed: Emitter<Problem>;
  readonly #queue: Queue;
  readonly #pipeline: Pipeline;
  readonly #loop: AbLoop;
  readonly #resumeSecondsOf: (track: Track) => number;
  #status: PlayerStatus = 'stopped';
  #current: QueueEntry | undefined;
  #repeat: RepeatMode = 'off';
  #isShuffleOn = false;
  #stopsAfterTrack = false;
  #undoSteps: UndoStep[] = [];

  /** `resumeSecondsOf` tells where to begin a track that the user starts without naming a time. */
  constructor(queue: Queue, parts: PipelineParts, resumeSecondsOf: (track: Track) => number = () => 0) {
    this.#queue = queue;
    this.#resumeSecondsOf = resumeSecondsOf;
    this.#pipeline = new Pipeline(parts, (entry, failuresInARow) =>
      this.#stopsAfterTrack && failuresInARow === 0
        ? undefined
        : entryAfterTrack(queue, entry, this.#repeat, failuresInARow),
    );
    this.#loop = new AbLoop(this.#pipeline);
    this.heard = this.#pipeline.heard;
    this.failed = this.#pipeline.failed;
    this.#pipeline.passChanged.listen(() => this.#onPassChanged());
    this.#pipeline.moved.listen(() => this.moved.emit(this.#positionSeconds));
    this.#pipeline.ended.listen(() => this.#onEnded());
  }

  get state(): PlayerState {
    const current = this.#current;
    const { origin } = this.#queue.snapshot;
    return {
      status: this.#status,
      current,
      currentIndex: this.#queue.indexOf(current?.id),
      next: this.#next,
      stream: this.#pipeline.heardPass?.stream,
      positionSeconds: this.#positionSeconds,
      durationSeconds: this.#durationSeconds,
      loop: this.#loop.points,
      stopsAfterTrack: this.#stopsAfterTrack,
      queueLength: this.#queue.entries.length,
      queueRevision: this.#queue.revision,
      playlistPath: origin?.kind === 'playlist' ? origin.path : undefined,
      canUndo: this.#undoSteps.length > 0,
    };
  }

  get place(): Place | undefined {
    const entry = this.#current;
    return (
      entry && { queue: this.#queue.snapshot, entry, seconds: this.#positionSeconds, repeat: this.#repeat }
    );
  }

  connect(output: Output): void {
    this.#pipeline.connect(output);
  }

  configure(settings: PlayerSettings): void {
    const { shuffle, repeat } = settings;
    this.#pipeline.configure(settings);
    this.#isShuffleOn = shuffle;
    if (shuffle === this.#queue.isShuffled && repeat === this.#repeat) return;
    this.#repeat = repeat;
    if (repeat !== 'ab') this.#loop.clear();
    this.#followShuffleSetting();
    this.#orderChanged();
  }

  /** Replaces the queue and plays it. Without an order of its own, it is shuffled as the setting says. */
  load(load: QueueLoad): void {
    this.leaving.emit(load.origin);
    if (this.#current) this.#rememberForUndo();
    this.#isShuffleOn = load.isShuffled ?? this.#isShuffleOn;
    this.#queue.replace(load);
    const first = this.#queue.snapshot.listed[load.firstIndex ?? -1];
    if (this.#isShuffleOn !== this.#queue.isShuffled) this.#queue.setShuffled(this.#isShuffleOn, first);
    this.#go(first ?? this.#queue.entries[0], 'playing', load.startSeconds);
  }

  setOrigin(origin: QueueOrigin | undefined): void {
    this.#queue.setOrigin(origin);
    this.#announce();
  }

  playEntry(entryId: number): void {
    const entry = this.#queue.entries[this.#queue.indexOf(entryId)];
    if (entry) this.#go(entry, 'playing');
  }

  /** Makes this place in the queue the current one, without playing it. */
  cue(index: number, seconds: number): void {
    this.#go(this.#queue.entries[index], 'paused', seconds);
  }

  play(): void {
    if (this.#status === 'stopped') this.#go(this.#current, 'playing');
    else this.#setStatus('playing');
  }

  /** `fadeSeconds` overrules the setting: 0 for a device that is gone, several for falling asleep.
   * The status changes at once, and the position follows the sound to the end of the fade. A second pause can shorten it. */
  pause(fadeSeconds?: number): void {
    if (this.#status === 'playing') this.#setStatus('paused', fadeSeconds);
    else this.#pipeline.setPaused(true, fadeSeconds);
  }

  toggle(): void {
    if (this.#status === 'playing') this.pause();
    else this.play();
  }

  /** Closes the file. Play starts the same track again. */
  stop(): void {
    this.leaving.emit(undefined);
    this.#go(this.#current, 'stopped');
  }

  /** Holds for one track's end. */
  setStopAfterTrack(isOn: boolean): void {
    this.#stopsAfterTrack = isOn;
    this.#orderChanged();
  }

  next(): void {
    const entry = this.#current && entryAfterSkip(this.#queue, this.#current, this.#repeat, 1);
    if (entry) this.#reshuffleOnWrapTo(entry);
    this.#go(entry);
  }

  previous(): void {
    const entry = this.#current && entryAfterSkip(this.#queue, this.#current, this.#repeat, -1);
    if (entry && this.#positionSeconds < PREVIOUS_WITHIN_SECONDS) this.#go(entry);
    else this.seek(0);
  }

  seek(seconds: number): void {
    const target = clamp(seconds, 0, this.#durationSeconds ?? Infinity);
    if (this.#status === 'stopped') return this.#go(this.#current, 'paused', target);
    this.#pipeline.seek(this.#startSeconds + target);
    this.#announce();
  }

  /** Under A-B repeat: sets A at the position, then B, then clears both. */
  markLoop(): void {
    if (this.#repeat !== 'ab') return;
    this.#loop.mark(this.#positionSeconds);
    this.#announce();
  }

  add(tracks: readonly Track[], place: InsertPlace): void {
    const queue = this.#queue;
    const afterCurrent = queue.indexOf(this.#current?.id) + 1;
    this.#edit(() => {
      if (place === 'shuffled') queue.scatter(tracks, afterCurrent);
      else
        queue.insert(
          tracks,
          place === 'next' ? afterCurrent : place === 'last' ? queue.entries.length : place,
        );
    });
  }

  /** Gathers the entries before the one that is at this place in play order. */
  move(entryIds: readonly number[], index: number): void {
    this.#edit(() => this.#queue.move(new Set(entryIds), index));
  }

  /** When the current entry goes, the first that stays after it takes over. */
  remove(entryIds: readonly number[]): void {
    const ids = new Set(entryIds);
    const toCome = this.#queue.entries.slice(this.#queue.indexOf(this.#current?.id));
    const successor = toCome.find((entry) => !ids.has(entry.id));
    this.#edit(() => {
      this.#queue.remove(ids);
      if (successor !== this.#current) this.#go(successor, this.#status);
    });
  }

  /** Takes back the last change of the queue. If the current track goes with it, the earlier place returns too. */
  undo(): void {
    const step = this.#undoSteps.pop();
    if (!step) return;
    this.#queue.restore(step.queue);
    if (this.#queue.indexOf(this.#current?.id) < 0) this.#go(step.entry, undefined, step.seconds);
    this.#followShuffleSetting();
    this.#orderChanged();
  }

  get #next(): QueueEntry | undefined {
    return this.#current && entryAfterTrack(this.#queue, this.#current, this.#repeat, 0);
  }

  get #startSeconds(): number {
    return this.#current ? startSecondsOf(this.#current) : 0;
  }

  get #positionSeconds(): number {
    return Math.max(0, this.#pipeline.positionSeconds - this.#startSeconds);
  }

  get #durationSeconds(): number | undefined {
    const stream = this.#pipeline.heardPass?.stream;
    return this.#current && lengthSecondsOf(this.#current, stream && durationSecondsOf(stream));
  }

  /** Without an entry, stops at the head of the queue. Without a status, sound goes on if it was on. */
  #go(entry: QueueEntry | undefined, status?: PlayerStatus, seconds?: number): void {
    this.#current = entry ?? this.#queue.entries[0];
    if (!entry || status === 'stopped') {
      this.#pipeline.stop();
      return this.#setStatus('stopped');
    }
    const fromSeconds = seconds ?? this.#resumeSecondsOf(entry);
    this.#pipeline.start(entry, startSecondsOf(entry) + fromSeconds);
    this.#setStatus(status ?? (this.#status === 'playing' ? 'playing' : 'paused'));
    if (seconds === undefined && fromSeconds > 0) this.resumed.emit(fromSeconds);
  }

  #onPassChanged(): void {
    const entry = this.#pipeline.heardPass?.entry;
    const hasReshuffled = entry && entry !== this.#current && this.#reshuffleOnWrapTo(entry);
    this.#current = entry;
    if (hasReshuffled) this.#pipeline.replan();
    this.#announce();
  }

  #onEnded(): void {
    const next = this.#stopsAfterTrack ? this.#next : undefined;
    this.#stopsAfterTrack = false;
    if (next) this.#reshuffleOnWrapTo(next);
    this.#go(next, 'stopped');
  }

  #reshuffleOnWrapTo(entry: QueueEntry): boolean {
    const queue = this.#queue;
    const isAtEnd = this.#repeat === 'shuffle' && this.#current === queue.entries.at(-1);
    if (!isAtEnd || entry !== queue.nextRound.shuffled?.entries[0]) return false;
    queue.restore(queue.nextRound);
    this.#current = entry;
    if (!this.#isShuffleOn) this.shuffled.emit();
    return true;
  }

  #followShuffleSetting(): void {
    if (this.#isShuffleOn === this.#queue.isShuffled) return;
    this.#queue.setShuffled(this.#isShuffleOn, this.#current);
  }

  #edit(change: () => void): void {
    const { revision } = this.#queue;
    this.#rememberForUndo();
    change();
    if (this.#queue.revision === revision) this.#undoSteps.pop();
    this.#current ??= this.#queue.entries[0];
    this.#orderChanged();
  }

  #rememberForUndo(): void {
    const step = { queue: this.#queue.snapshot, entry: this.#current, seconds: this.#positionSeconds };
    this.#undoSteps = [...this.#undoSteps.slice(1 - MAX_UNDO_STEPS), step];
  }

  #setStatus(status: PlayerStatus, fadeSeconds?: number): void {
    this.#status = status;
    this.#pipeline.setPaused(status !== 'playing', fadeSeconds);
    this.#announce();
  }

  #orderChanged(): void {
    this.#pipeline.replan();
    this.#announce();
  }

  #announce(): void {
    this.changed.emit(this.state);
  }
}
