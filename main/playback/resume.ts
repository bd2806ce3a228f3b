import { join } from 'node:path';
import * as v from 'valibot';
import type { Problem } from '../../shared/problem.ts';
import type { Track } from '../../shared/track.ts';
import { JsonFile } from '../files/json-file.ts';
import type { Player } from './player.ts';
import { QueueContentSchema } from './queue-schema.ts';
import type { Queue, QueueContent } from './queue.ts';

/** The most listening time that a power cut can lose. */
export const SAVE_EVERY_SECONDS = 5;

const QueueFile = v.object({ version: v.literal(1), ...QueueContentSchema.entries });

const PositionFile = v.object({
  version: v.literal(1),
  current: v.optional(
    v.object({
      index: v.number(),
      path: v.string(),
      part: v.optional(v.number()),
      seconds: v.pipe(v.number(), v.minValue(0)),
    }),
  ),
});

/**
 * Keeps the queue, track and position across restarts. The position has a file of its own,
 * because it changes all the time and the queue may be megabytes.
 */
export class Resume {
  readonly #queue: Queue;
  readonly #player: Player;
  readonly #queueFile: JsonFile<QueueContent & { version: 1 }>;
  readonly #positionFile: JsonFile<v.InferOutput<typeof PositionFile>>;
  #savedRevision = 0;
  #savedSeconds = 0;

  constructor(dataDir: string, queue: Queue, player: Player, report: (problem: Problem) => void) {
    this.#queue = queue;
    this.#player = player;
    this.#queueFile = new JsonFile<QueueContent & { version: 1 }>(
      join(dataDir, 'queue.json'),
      QueueFile,
      report,
    );
    this.#positionFile = new JsonFile(join(dataDir, 'position.json'), PositionFile, report);
  }

  /** Puts the player back where it was, paused, and saves its changes from then on. */
  start(): void {
    this.#queue.replace(this.#queueFile.load() ?? { tracks: [] });
    this.#savedRevision = this.#queue.revision;
    const current = this.#positionFile.load()?.current;
    // The two files are saved one after the other, so a crash can leave the index out of date.
    const { entries } = this.#queue;
    const isCurrent = (entry?: Track): boolean =>
      entry?.path === current?.path && entry?.part?.number === current?.part;
    const index = current && isCurrent(entries[current.index]) ? current.index : entries.findIndex(isCurrent);
    this.#player.cue(index, current?.seconds ?? 0);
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
    const { current, currentIndex, positionSeconds, queueRevision } = this.#player.state;
    if (queueRevision !== this.#savedRevision)
      this.#queueFile.save(() => ({ version: 1, ...this.#queue.content }));
    this.#savedRevision = queueRevision;
    this.#savedSeconds = positionSeconds;
    const place = current && {
      index: currentIndex,
      path: current.path,
      part: current.part?.number,
      seconds: positionSeconds,
    };
    this.#positionFile.save(() => ({ version: 1, current: place }));
  }
}
