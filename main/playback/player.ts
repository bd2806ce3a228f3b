import { durationSecondsOf } from '../../shared/audio-info.ts';
import { gainFromDb } from '../../shared/dsp/volume.ts';
import { Emitter } from '../../shared/emitter.ts';
import {
  PREVIOUS_WITHIN_SECONDS,
  type PlayerState,
  type PlayerStatus,
  type QueueEntry,
} from '../../shared/player.ts';
import type { Problem } from '../../shared/problem.ts';
import type { RepeatMode, Settings } from '../../shared/settings.ts';
import { Pipeline, type Output, type PipelineParts } from './pipeline.ts';
import { indexAfterSkip, indexAfterTrack, type QueuePlace } from './play-order.ts';
import type { Queue } from './queue.ts';

export type PlayerSettings = Pick<Settings, 'volumeDb' | 'muted' | 'shuffle' | 'repeat'>;

/** The transport: what the user's commands mean for the queue and the sound. */
export class Player {
  readonly changed = new Emitter<PlayerState>();
  /** Only the position changed. */
  readonly moved = new Emitter<number>();
  readonly failed: Emitter<Problem>;
  readonly #queue: Queue;
  readonly #pipeline: Pipeline;
  #status: PlayerStatus = 'stopped';
  #repeat: RepeatMode = 'off';

  constructor(queue: Queue, parts: PipelineParts) {
    this.#queue = queue;
    this.#pipeline = new Pipeline(parts, (entry, failuresInARow) => this.#entryAfter(entry, failuresInARow));
    this.failed = this.#pipeline.failed;
    this.#pipeline.passChanged.listen(() => this.#announce());
    this.#pipeline.moved.listen(() => this.moved.emit(this.#pipeline.positionSeconds));
    this.#pipeline.ended.listen(() => this.#go(undefined));
  }

  get state(): PlayerState {
    const current = this.#current;
    return {
      status: this.#status,
      current,
      currentIndex: this.#queue.indexOf(current?.id),
      next: current && this.#entryAfter(current, 0),
      stream: this.#pipeline.heardPass?.stream,
      positionSeconds: this.#pipeline.positionSeconds,
      queueLength: this.#queue.entries.length,
      queueRevision: this.#queue.revision,
    };
  }

  connect(output: Output): void {
    this.#pipeline.connect(output);
  }

  configure({ volumeDb, muted, shuffle, repeat }: PlayerSettings): void {
    this.#pipeline.setGain(muted ? 0 : gainFromDb(volumeDb));
    if (shuffle === this.#queue.isShuffled && repeat === this.#repeat) return;
    if (shuffle !== this.#queue.isShuffled) this.#queue.setShuffled(shuffle, this.#pipeline.heardPass?.entry);
    this.#repeat = repeat;
    this.#orderChanged();
  }

  /** Replaces the queue and plays it, from `paths[firstIndex]` if that is given. */
  load(paths: readonly string[], firstIndex?: number, startSeconds?: number): void {
    this.#go(this.#queue.replace(paths, firstIndex), 'playing', startSeconds);
  }

  playEntry(entryId: number): void {
    const entry = this.#entryAt(this.#queue.indexOf(entryId));
    if (entry) this.#go(entry, 'playing');
  }

  /** Makes this place in the queue the current one, paused. */
  cue(index: number, seconds: number): void {
    this.#go(this.#entryAt(index), 'paused', seconds);
  }

  play(): void {
    if (this.#status === 'stopped') this.#go(this.#current, 'playing');
    else this.#setStatus('playing');
  }

  pause(): void {
    if (this.#status === 'playing') this.#setStatus('paused');
  }

  toggle(): void {
    if (this.#status === 'playing') this.pause();
    else this.play();
  }

  next(): void {
    this.#go(this.#entryAt(indexAfterSkip(this.#placeOf(this.#current), 1)));
  }

  previous(): void {
    const entry = this.#entryAt(indexAfterSkip(this.#placeOf(this.#current), -1));
    if (entry && this.#pipeline.positionSeconds < PREVIOUS_WITHIN_SECONDS) this.#go(entry);
    else this.seek(0);
  }

  seek(seconds: number): void {
    const stream = this.#pipeline.heardPass?.stream;
    const target = Math.max(0, Math.min(seconds, (stream && durationSecondsOf(stream)) ?? Infinity));
    if (this.#status === 'stopped') return this.#go(this.#current, 'paused', target);
    this.#pipeline.seek(target);
    this.#announce();
  }

  add(paths: readonly string[], place: 'next' | 'last'): void {
    this.#queue.insert(paths, place === 'next' ? this.#current : undefined);
    this.#orderChanged();
  }

  /** When the current entry goes, the first that stays after it takes over. */
  remove(entryIds: readonly number[]): void {
    const ids = new Set(entryIds);
    const heard = this.#pipeline.heardPass?.entry;
    const successor = this.#queue.entries
      .slice(this.#queue.indexOf(heard?.id))
      .find((entry) => !ids.has(entry.id));
    this.#queue.remove(ids);
    if (heard && ids.has(heard.id)) this.#go(successor);
    else this.#orderChanged();
  }

  /** While stopped, the head of the queue is what Play would start. */
  get #current(): QueueEntry | undefined {
    return this.#pipeline.heardPass?.entry ?? this.#queue.entries[0];
  }

  /** Without an entry, stops. Without a status, sound goes on if it was on. */
  #go(entry: QueueEntry | undefined, status?: 'playing' | 'paused', seconds: number = 0): void {
    if (!entry) {
      this.#pipeline.stop();
      return this.#setStatus('stopped');
    }
    this.#pipeline.start(entry, seconds);
    this.#setStatus(status ?? (this.#status === 'playing' ? 'playing' : 'paused'));
  }

  #setStatus(status: PlayerStatus): void {
    this.#status = status;
    this.#pipeline.setPaused(status !== 'playing');
    this.#announce();
  }

  #orderChanged(): void {
    this.#pipeline.replan();
    this.#announce();
  }

  #announce(): void {
    this.changed.emit(this.state);
  }

  #placeOf(entry: QueueEntry | undefined): QueuePlace {
    return {
      index: this.#queue.indexOf(entry?.id),
      length: this.#queue.entries.length,
      repeat: this.#repeat,
    };
  }

  #entryAt(index: number | undefined): QueueEntry | undefined {
    return this.#queue.entries[index ?? -1];
  }

  #entryAfter(entry: QueueEntry, failuresInARow: number): QueueEntry | undefined {
    return this.#entryAt(indexAfterTrack(this.#placeOf(entry), failuresInARow));
  }
}
