import type { LoopPoints } from '../../shared/player.ts';
import { startSecondsOf } from '../../shared/track.ts';
import type { Pipeline } from './pipeline.ts';
import type { Pass } from './plan.ts';

const SHORTEST_LOOP_SECONDS = 0.1;

/** The points of A-B repeat. They belong to one pass, and go when it does. Times are the track's own. */
export class AbLoop {
  readonly #pipeline: Pipeline;
  #marked: { pass: Pass; points: LoopPoints } | undefined;

  constructor(pipeline: Pipeline) {
    this.#pipeline = pipeline;
  }

  get points(): LoopPoints | undefined {
    return this.#marked?.pass === this.#pipeline.heardPass ? this.#marked?.points : undefined;
  }

  /** Sets A, then B, then clears both. */
  mark(seconds: number): void {
    const { points } = this;
    if (points?.bSeconds !== undefined) this.clear();
    else if (points && seconds >= points.aSeconds + SHORTEST_LOOP_SECONDS)
      this.#set({ ...points, bSeconds: seconds });
    else this.#set({ aSeconds: seconds });
  }

  clear(): void {
    if (this.points) this.#set(undefined);
  }

  #set(points: LoopPoints | undefined): void {
    const pass = this.#pipeline.heardPass;
    this.#marked = pass && points && { pass, points };
    const offset = pass ? startSecondsOf(pass.entry) : 0;
    this.#pipeline.setLoop(
      points?.bSeconds === undefined
        ? undefined
        : { fromSeconds: offset + points.aSeconds, toSeconds: offset + points.bSeconds },
    );
  }
}
