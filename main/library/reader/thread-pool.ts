import { Worker } from 'node:worker_threads';
import { FileError } from '../../../shared/problem.ts';

export interface PoolOptions {
  entry: URL;
  maxThreads: number;
  /** Requests sent ahead to each thread, so that it never waits for this one. */
  depth: number;
  /** A thread that spends longer than this on one file is given up. */
  hangMs: number;
  idleMs: number;
}

/** A thread answers each request with one of these, in the order asked. */
export type Reply = { value: unknown } | { cause: string };

interface Job<Request> {
  request: Request;
  resolve(value: unknown): void;
  reject(error: FileError): void;
}

interface Thread<Request> {
  worker: Worker;
  /** The first is the one being worked on. */
  jobs: Job<Request>[];
  timer?: NodeJS.Timeout;
}

const CLOSED = 'Reading was stopped';

/** Threads that start when needed and stop when idle. One that dies or hangs fails one request. */
export class ThreadPool<Request extends { path: string }> {
  readonly #options: PoolOptions;
  readonly #threads = new Set<Thread<Request>>();
  #waiting: Job<Request>[] = [];
  #isClosed = false;

  constructor(options: PoolOptions) {
    this.#options = options;
  }

  /** Rejects only with a `FileError` for the request's path. */
  run(request: Request): Promise<unknown> {
    if (this.#isClosed) return Promise.reject(new FileError(request.path, CLOSED));
    return new Promise((resolve, reject) => {
      this.#waiting.push({ request, resolve, reject });
      this.#dispatch();
    });
  }

  /** Fails whatever is unanswered. */
  close(): void {
    this.#isClosed = true;
    const jobs = [...this.#threads].flatMap((thread) => this.#retire(thread)).concat(this.#waiting.splice(0));
    for (const job of jobs) job.reject(new FileError(job.request.path, CLOSED));
  }

  #dispatch(): void {
    for (let job; (job = this.#waiting[0]); this.#waiting.shift()) {
      const thread = this.#threadWithRoom();
      if (!thread) return;
      thread.jobs.push(job);
      thread.worker.postMessage(job.request);
      if (thread.jobs.length === 1) this.#watch(thread);
    }
  }

  #threadWithRoom(): Thread<Request> | undefined {
    let best: Thread<Request> | undefined;
    for (const thread of this.#threads) {
      if (thread.jobs.length < (best?.jobs.length ?? this.#options.depth)) best = thread;
    }
    return best ?? (this.#threads.size < this.#options.maxThreads ? this.#start() : undefined);
  }

  #start(): Thread<Request> {
    const thread: Thread<Request> = { worker: new Worker(this.#options.entry), jobs: [] };
    let cause = 'The tag reader stopped unexpectedly';
    thread.worker
      .on('message', (reply: Reply) => this.#answer(thread, reply))
      .on('error', (error: Error) => (cause = `The tag reader failed: ${error.message}`))
      // Replies still on their way arrive before `exit`, so the blame falls on the right file.
      .on('exit', () => this.#giveUp(thread, cause))
      .unref();
    this.#threads.add(thread);
    return thread;
  }

  #answer(thread: Thread<Request>, reply: Reply): void {
    const job = thread.jobs.shift();
    if (!job) return;
    if ('cause' in reply) job.reject(new FileError(job.request.path, reply.cause));
    else job.resolve(reply.value);
    this.#watch(thread);
    this.#dispatch();
  }

  /** The timer of a busy thread is also what keeps the process alive. */
  #watch(thread: Thread<Request>): void {
    clearTimeout(thread.timer);
    thread.timer =
      thread.jobs.length > 0
        ? setTimeout(() => this.#giveUp(thread, 'Reading its tags took too long'), this.#options.hangMs)
        : setTimeout(() => this.#retire(thread), this.#options.idleMs).unref();
  }

  #giveUp(thread: Thread<Request>, cause: string): void {
    const [culprit, ...others] = this.#retire(thread);
    culprit?.reject(new FileError(culprit.request.path, cause));
    this.#waiting = others.concat(this.#waiting);
    this.#dispatch();
  }

  /** Returns the thread's unanswered jobs. Does not wait for its end, which a dead drive can put off for ever. */
  #retire(thread: Thread<Request>): Job<Request>[] {
    clearTimeout(thread.timer);
    if (this.#threads.delete(thread)) void thread.worker.terminate();
    return thread.jobs.splice(0);
  }
}
