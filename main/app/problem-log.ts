import type { Events, LoggedProblem } from '../../shared/api.ts';
import { Emitter } from '../../shared/emitter.ts';
import type { Problem } from '../../shared/problem.ts';

const MAX_PROBLEMS = 1000;
/** An unplugged drive fails thousands of files at once; the window hears of them in batches. */
const ANNOUNCE_DELAY_MS = 100;

/** The Problems list: one row per file, with its latest cause. */
export class ProblemLog {
  readonly changed = new Emitter<Events['problems']>();
  /** Each one, at once. */
  readonly noted = new Emitter<Problem>();
  readonly #byPath = new Map<string, LoggedProblem>();
  #fresh: Problem | undefined;
  /** The last one reported before the page could show it. */
  #missed: Problem | undefined;
  #hasPage = false;
  #timer: NodeJS.Timeout | undefined;

  /** Newest first. */
  get problems(): LoggedProblem[] {
    return [...this.#byPath.values()].reverse();
  }

  /** Lists the problem and has it shown in a toast. */
  readonly report = (problem: Problem): void => {
    if (this.#hasPage) this.#fresh = problem;
    else this.#missed = problem;
    this.note(problem);
  };

  /** Lists the problem without interrupting. */
  readonly note = (problem: Problem): void => {
    this.noted.emit(problem);
    this.#byPath.delete(problem.path);
    this.#byPath.set(problem.path, { ...problem, atMs: Date.now() });
    if (this.#byPath.size > MAX_PROBLEMS) this.#byPath.delete(this.#byPath.keys().next().value!);
    this.#timer ??= setTimeout(() => this.#announce(), ANNOUNCE_DELAY_MS);
  };

  /** For the page's snapshot, after which it hears events. */
  takeMissed(): Problem | undefined {
    const missed = this.#missed;
    this.#missed = undefined;
    this.#hasPage = true;
    return missed;
  }

  clear(): void {
    this.#byPath.clear();
    this.#fresh = undefined;
    this.#announce();
  }

  #announce(): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    this.changed.emit({ problems: this.problems, fresh: this.#fresh });
    this.#fresh = undefined;
  }
}
