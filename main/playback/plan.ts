import type { StreamInfo } from '../../shared/audio-info.ts';
import type { QueueEntry } from '../../shared/player.ts';
import type { Segment } from './engine/protocol.ts';

/** One time through one queue entry. A seek stays in the pass; a repeat begins another. */
export interface Pass {
  readonly id: number;
  readonly entry: QueueEntry;
  /** How many passes failed in a row just before this one. */
  readonly earlierFailures: number;
  hasFailed: boolean;
  stream?: StreamInfo;
}

/** A segment that has been handed to the engine. Without a pass, it is the end of the queue. */
export interface Step {
  readonly id: number;
  readonly pass?: Pass;
  readonly startSeconds: number;
}

/** Chooses what comes after an entry; `failuresInARow` counts that entry too. Undefined ends the queue. */
export type ChooseFollowing = (entry: QueueEntry, failuresInARow: number) => QueueEntry | undefined;

export function segmentOf({ id, pass, startSeconds }: Step): Segment {
  return { id, track: pass && { path: pass.entry.path, passId: pass.id, startSeconds } };
}

const failuresThrough = (pass: Pass): number => (pass.hasFailed ? pass.earlierFailures + 1 : 0);

/** The steps from the one being heard to the one being decoded. */
export class Plan {
  readonly #chooseFollowing: ChooseFollowing;
  #steps: Step[] = [];
  #nextId = 1;

  constructor(chooseFollowing: ChooseFollowing) {
    this.#chooseFollowing = chooseFollowing;
  }

  get first(): Step | undefined {
    return this.#steps[0];
  }

  get last(): Step | undefined {
    return this.#steps.at(-1);
  }

  /** Higher than the id of every step so far. */
  get nextId(): number {
    return this.#nextId;
  }

  find(stepId: number | undefined): Step | undefined {
    return this.#steps.findLast((step) => step.id === stepId);
  }

  newPass(entry: QueueEntry, earlierFailures: number = 0): Pass {
    return { id: this.#nextId++, entry, earlierFailures, hasFailed: false };
  }

  append(pass: Pass | undefined, startSeconds: number): Step {
    const step = { id: this.#nextId++, pass, startSeconds };
    this.#steps.push(step);
    return step;
  }

  appendFollowing(pass: Pass): Step {
    const entry = this.#following(pass);
    return this.append(entry && this.newPass(entry, failuresThrough(pass)), 0);
  }

  dropBefore(step: Step): void {
    this.#steps = this.#steps.filter(({ id }) => id >= step.id);
  }

  dropAfter(step: Step): void {
    this.#steps = this.#steps.filter(({ id }) => id <= step.id);
  }

  clear(): void {
    this.#steps = [];
  }

  /** The first step that is followed by something other than what would be chosen now. */
  findLastValid(): Step | undefined {
    return this.#steps.find(({ pass }, index) => {
      const next = this.#steps[index + 1];
      return pass && next && next.pass !== pass && next.pass?.entry !== this.#following(pass);
    });
  }

  #following(pass: Pass): QueueEntry | undefined {
    return this.#chooseFollowing(pass.entry, failuresThrough(pass));
  }
}
