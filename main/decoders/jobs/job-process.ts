import { type ChildProcess, fork, type SerializationType } from 'node:child_process';
import { constants, setPriority } from 'node:os';
import { t } from '../../../shared/messages/catalogue.ts';
import { problemFrom } from '../../../shared/problem.ts';
import type { Failed, Working } from './protocol.ts';

export interface JobProcessOptions {
  /** The program to run, which calls `serveJobs`. */
  entryUrl: URL;
  /** A process that shows no progress for this long is hung. */
  hangTimeoutMs?: number;
  /** A process that has had no work for this long is stopped. */
  idleTimeoutMs?: number;
  /** `advanced` carries typed arrays. */
  serialization?: SerializationType;
  isLowPriority?: boolean;
}

interface Job<Answer, Progress> {
  request: object;
  settle: (reply: Answer | Failed) => void;
  onProgress?: (progress: Progress) => void;
}

function lowerPriority({ pid }: ChildProcess): void {
  try {
    if (pid) setPriority(pid, constants.priority.PRIORITY_LOW);
  } catch {
    // Where the system refuses, the work is done at the usual priority.
  }
}

/**
 * Runs jobs one at a time in a child process, where a native decoder's crash or hang costs that job alone.
 * The process starts on demand, and does not keep its parent alive while idle.
 */
export class JobProcess<Request extends object, Answer extends object, Progress extends Working = Working> {
  readonly #options: JobProcessOptions;
  /** The first is in progress. */
  readonly #jobs: Job<Answer, Progress>[] = [];
  #child: ChildProcess | undefined;
  #timer: NodeJS.Timeout | undefined;

  constructor(options: JobProcessOptions) {
    this.#options = options;
  }

  /** Never rejects. */
  run(request: Request, onProgress?: (progress: Progress) => void): Promise<Answer | Failed> {
    return new Promise((settle) => {
      if (this.#jobs.push({ request, settle, onProgress }) === 1) this.#startNext();
    });
  }

  /** Ends the process and fails every job as cancelled. A later job starts another. */
  stop(): void {
    this.#stopChild();
    for (const { settle } of this.#jobs.splice(0))
      settle({ type: 'failed', cause: t('audio.problem.cancelled') });
  }

  #startNext(): void {
    const job = this.#jobs[0];
    if (!job) {
      this.#setTimer(() => this.#stopChild(), this.#options.idleTimeoutMs ?? 10_000).unref();
      return;
    }
    this.#watchForHang();
    try {
      this.#child ??= this.#startChild();
      this.#child.send(job.request);
    } catch (error) {
      this.#abandonJob(problemFrom(this.#options.entryUrl.href, error).cause);
    }
  }

  #startChild(): ChildProcess {
    const { entryUrl, serialization, isLowPriority } = this.#options;
    const child = fork(entryUrl, {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [],
      serialization,
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    if (isLowPriority) lowerPriority(child);
    const onLoss = (): void => {
      if (child === this.#child) this.#abandonJob(t('audio.problem.crashed'));
    };
    child.on('error', onLoss).on('exit', onLoss);
    child.on('message', (reply: Answer | Progress) => {
      if (child !== this.#child) return;
      if ('type' in reply && reply.type === 'working') this.#onProgress(reply);
      else this.#finishJob(reply as Answer);
    });
    // While there is work, the hang timer keeps the parent alive.
    child.unref();
    child.channel?.unref();
    return child;
  }

  #onProgress(progress: Progress): void {
    this.#watchForHang();
    this.#jobs[0]?.onProgress?.(progress);
  }

  #finishJob(reply: Answer | Failed): void {
    this.#jobs.shift()?.settle(reply);
    this.#startNext();
  }

  #abandonJob(cause: string): void {
    this.#stopChild();
    this.#finishJob({ type: 'failed', cause });
  }

  #watchForHang(): void {
    this.#setTimer(() => this.#abandonJob(t('audio.problem.hung')), this.#options.hangTimeoutMs ?? 15_000);
  }

  #setTimer(action: () => void, delayMs: number): NodeJS.Timeout {
    clearTimeout(this.#timer);
    return (this.#timer = setTimeout(action, delayMs));
  }

  #stopChild(): void {
    clearTimeout(this.#timer);
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
  }
}
