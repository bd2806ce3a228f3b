import { Emitter } from '../../shared/emitter.ts';
import type { EngineCommand, EngineReport } from './engine/protocol.ts';
import { Watchdog } from './watchdog.ts';

/** On a busy machine, loading alone can outlast the watchdog, and every new process would be killed in turn. */
export const START_GRACE_SECONDS = 60;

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
  readonly #watchdog = new Watchdog(
    () => this.#process?.post({ kind: 'ping' }),
    () => this.#onHung(),
  );
  #process: EngineProcess | undefined;
  #isClosed = false;

  constructor(spawn: SpawnEngine) {
    this.#spawn = spawn;
  }

  post(command: EngineCommand, port?: Port): void {
    if (!this.#isClosed) (this.#process ??= this.#start()).post(command, port);
  }

  /** Watching costs wake-ups, so it is on only while sound is wanted. */
  watch(isOn: boolean): void {
    this.#watchdog.watch(isOn);
  }

  close(): void {
    this.#isClosed = true;
    this.watch(false);
    this.#kill();
  }

  #start(): EngineProcess {
    const started = this.#spawn({
      onReport: (report) => {
        if (this.#process !== started) return;
        this.#watchdog.feed();
        this.reported.emit(report);
      },
      onExit: () => {
        if (this.#process !== started) return;
        this.#process = undefined;
        this.lost.emit('crashed');
      },
    });
    this.#watchdog.feed(START_GRACE_SECONDS);
    // Answered before any file is opened, so that a file that hangs is not taken for a slow start.
    started.post({ kind: 'ping' });
    return started;
  }

  #onHung(): void {
    if (!this.#process) return;
    this.#kill();
    this.lost.emit('hung');
  }

  #kill(): void {
    const running = this.#process;
    this.#process = undefined;
    running?.kill();
  }
}

// Released names. New code imports what they lead to.
export { HUNG_AFTER_PINGS } from './watchdog.ts';
