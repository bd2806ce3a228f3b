import type { Problem } from '../../shared/problem.ts';

const NOTICE_MS = 3000;
/** For a toast with a button. */
const LONG_MS = 8000;

interface Notice {
  text: string;
  action?: { label: string; run: () => unknown };
}

/** At most one notice and one problem show at a time: a newer one takes the place of the last. */
export class Toasts {
  notice: Notice | undefined = $state.raw();
  problem: Problem | undefined = $state.raw();
  /** While this says that the user is reaching for a toast, none leaves by itself. */
  isHeld: () => boolean = () => false;
  readonly #timers: Partial<Record<'notice' | 'problem', ReturnType<typeof setTimeout>>> = {};

  showNotice(text: string, action?: Notice['action']): void {
    this.notice = { text, action };
    this.#expire('notice', action ? LONG_MS : NOTICE_MS);
  }

  /** For an action that ends with its screen. A later notice stays. */
  withdraw(action: Notice['action']): void {
    if (action && this.notice?.action === action) this.notice = undefined;
  }

  showProblem(problem: Problem): void {
    this.problem = problem;
    this.#expire('problem', LONG_MS);
  }

  dismissProblem(): void {
    this.problem = undefined;
  }

  #expire(toast: 'notice' | 'problem', afterMs: number): void {
    clearTimeout(this.#timers[toast]);
    this.#timers[toast] = setTimeout(() => {
      if (this.isHeld()) this.#expire(toast, NOTICE_MS);
      else this[toast] = undefined;
    }, afterMs);
  }
}
