import { join } from 'node:path';
import * as v from 'valibot';
import type { Problem } from '../../shared/problem.ts';
import { JsonFile } from '../files/json-file.ts';
import type { Player } from './player.ts';
import type { Queue } from './queue.ts';

/** The most listening time that a power cut can lose. */
const SAVE_EVERY_SECONDS = 5;

const QueueFile = v.object({
  version: v.literal(1),
  paths: v.array(v.string()),
  shuffledOrder: v.optional(v.array(v.number())),
});

const PositionFile = v.object({
  version: v.literal(1),
  current: v.optional(
    v.object({ index: v.number(), path: v.string(), seconds: v.pipe(v.number(), v.minValue(0)) }),
  ),
});

/**
 * Keeps the queue, track and position across restarts. The position has a file of its own,
 * because it changes all the time and the queue may be megabytes.
 */
export class Resume {
  readonly #queue: Queue;
  readonly #player: Player;
  readonly #queueFile: JsonFile<v.InferOutput<typeof QueueFile>>;
  readonly #positionFile: JsonFile<v.InferOutput<typeof PositionFile>>;
  #savedRevision = 0;
  #savedSeconds = 0;

  constructor(dataDir: string, queue: Queue, player: Player, report: (problem: Problem) => void) {
    this.#queue = queue;
    this.#player = player;
    this.#queueFile = new JsonFile(join(dataDir, 'queue.json'), QueueFile, report);
    this.#positionFile = new JsonFile(join(dataDir, 'position.json'), PositionFile, report);
  }

  /** Puts the player back where it was, paused, and saves its changes from then on. */
  start(): void {
    this.#queue.restore(this.#queueFile.load() ?? { paths: [] });
    this.#savedRevision = this.#queue.revision;
    const current = this.#positionFile.load()?.current;
    if (current) {
      // The two files are saved one after the other, so a crash can leave the index out of date.
      const { entries } = this.#queue;
      const isRight = entries[current.index]?.path === current.path;
      this.#player.cue(
        isRight ? current.index : entries.findIndex(({ path }) => path === current.path),
        current.seconds,
      );
    }
    this.#player.changed.listen(() => this.#save());
    this.#player.moved.listen((seconds) => {
      if (Math.abs(seconds - this.#savedSeconds) >= SAVE_EVERY_SECONDS) this.#save();
    });
  }

  async flush(): Promise<void> {
    this.#save();
    await Promise.all([this.#queueFile.flush(), this.#positionFile.flush()]);
  }

  #save(): void {
    const { status, current, currentIndex, positionSeconds, queueRevision } = this.#player.state;
    if (queueRevision !== this.#savedRevision)
      this.#queueFile.save(() => ({ version: 1, ...this.#queue.save() }));
    this.#savedRevision = queueRevision;
    this.#savedSeconds = positionSeconds;
    const place = current && { index: currentIndex, path: current.path, seconds: positionSeconds };
    this.#positionFile.save(() => ({ version: 1, current: status === 'stopped' ? undefined : place }));
  }
}
