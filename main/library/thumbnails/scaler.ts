import { fork, type ChildProcess } from 'node:child_process';
import { entryPointUrl } from '../../entry-points.ts';
import type { Picture } from '../../tags/pictures.ts';

const HANG_MS = 15_000;
const IDLE_MS = 15_000;

export interface ScaleRequest {
  picture: Picture;
  sidePx: number;
}

export interface ScaleReply {
  jpeg?: Uint8Array;
}

/** Shrinks pictures one at a time in a child process, where a native decoder's crash or hang costs one picture. */
export class Scaler {
  readonly #entryUrl: URL;
  #child: ChildProcess | undefined;
  #timer: NodeJS.Timeout | undefined;
  #last: Promise<unknown> = Promise.resolve();
  #settle: ((reply: ScaleReply) => void) | undefined;
  #isClosed = false;

  constructor(entryUrl: URL = entryPointUrl('scale-process')) {
    this.#entryUrl = entryUrl;
  }

  /** A JPEG, or undefined for a picture that cannot be decoded. */
  scale(picture: Picture, sidePx: number): Promise<Uint8Array | undefined> {
    const jpeg = this.#last.then(() => this.#ask({ picture, sidePx })).catch(() => undefined);
    this.#last = jpeg;
    return jpeg;
  }

  close(): void {
    this.#isClosed = true;
    this.#stop();
  }

  async #ask(request: ScaleRequest): Promise<Uint8Array | undefined> {
    if (this.#isClosed) return undefined;
    this.#stopAfter(HANG_MS);
    const { jpeg } = await new Promise<ScaleReply>((resolve) => {
      this.#settle = resolve;
      (this.#child ??= this.#start()).send(request);
    });
    this.#stopAfter(IDLE_MS).unref();
    return jpeg;
  }

  #start(): ChildProcess {
    const child = fork(this.#entryUrl, {
      env: { ...process.env, ELECTRON_RUN_AS_NODE: '1' },
      execArgv: [],
      serialization: 'advanced',
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    });
    const onLoss = (): unknown => child === this.#child && this.#stop();
    child.on('error', onLoss).on('exit', onLoss);
    child.on('message', (reply: ScaleReply) => child === this.#child && this.#settle?.(reply));
    child.unref();
    child.channel?.unref();
    return child;
  }

  #stopAfter(delayMs: number): NodeJS.Timeout {
    clearTimeout(this.#timer);
    return (this.#timer = setTimeout(() => this.#stop(), delayMs));
  }

  #stop(): void {
    clearTimeout(this.#timer);
    this.#child?.kill('SIGKILL');
    this.#child = undefined;
    this.#settle?.({});
  }
}
