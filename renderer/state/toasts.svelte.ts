import type { Problem } from '../../shared/problem.ts';

const NOTICE_MS = 3000;
const PROBLEM_MS = 8000;

/** At most one notice and one problem show at a time: a newer one takes the place of the last. */
export class Toasts {
  notice: string | undefined = $state();
  problem: Problem | undefined = $state.raw();
  #noticeTimer: ReturnType<typeof setTimeout> | undefined;
  #problemTimer: ReturnType<typeof setTimeout> | undefined;

  showNotice(text: string): void {
    this.notice = text;
    clearTimeout(this.#noticeTimer);
    this.#noticeTimer = setTimeout(() => (this.notice = undefined), NOTICE_MS);
  }

  showProblem(problem: Problem): void {
    this.problem = problem;
    clearTimeout(this.#problemTimer);
    this.#problemTimer = setTimeout(() => this.dismissProblem(), PROBLEM_MS);
  }

  dismissProblem(): void {
    this.problem = undefined;
  }
}
