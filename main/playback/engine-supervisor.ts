import { Emitter } from '../../shared/emitter.ts';
import type { EngineCommand, EngineReport } from './engine/protocol.ts';

const PING_EVERY_MS = 1000;
/** Long enough for a sleeping disk to spin up. Counted in pings, so that system sleep is not taken for a hang. */
export const HUNG_AFTER_PINGS = 8;

export type EngineLoss = 'crashed' | 'hung';

/** One end of a message channel, passed along unopened. */
export type Port = object;

export interface EngineProcess {
  post(command: EngineCommand, port?: Port): void;
  /** Must end a process that is stuck in native code. */
  kill(): void;
}

export type SpawnEngine = (listeners: {
  onReport: (report: EngineReport) => void;
  onExit: () => void;
}) => EngineProcess;

/** Starts the decoder process when it is needed, and notices when it dies or stops answering. */
export class EngineSupervisor {
  readonly reported = new Emitter<EngineReport>();
  /** The next `post` starts a new process, which knows nothing of the old one's work. */
  readonly lost = new Emitter<EngineLoss>();
  readonly #spawn: SpawnEngine;
  #process: EngineProcess | undefined;
  #watchdog: NodeJS.Timeout | undefined;
  #unansweredPings = 0;
  #isClosed = false;

  constructor(spawn: SpawnEngine) {
    this.#spawn = spawn;
  }

  post(command: EngineCommand, port?: Port): void {
    if (!this.#isClosed) (this.#process ??= this.#start()).post(command, port);
  }

  /** Watching costs wake-ups, so it is on only while sound is wanted. */
  watch(isOn: boolean): void {
    if (isOn === (this.#watchdog !== undefined)) return;
    clearInterval(this.#watchdog);
    this.#unansweredPings = 0;
    this.#watchdog = isOn ? setInterval(() => this.#ping(), PING_EVERY_MS) : undefined;
  }

  close(): void {
    this.#isClosed = true;
    this.watch(false);
    this.#kill();
  }

  #start(): EngineProcess {
    this.#unansweredPings = 0;
    const started = this.#spawn({
      onReport: (report) => {
        if (this.#process !== started) return;
        this.#unansweredPings = 0;
        this.reported.emit(report);
      },
      onExit: () => {
        if (this.#process !== started) return;
        this.#process = undefined;
        this.lost.emit('crashed');
      },
    });
    return started;
  }

  #ping(): void {
    if (!this.#process) return;
    if (this.#unansweredPings++ < HUNG_AFTER_PINGS) return this.#process.post({ kind: 'ping' });
    this.#kill();
    this.lost.emit('hung');
  }

  #kill(): void {
    const running = this.#process;
    this.#process = undefined;
    running?.kill();
  }
}
