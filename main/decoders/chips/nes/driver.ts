import type { NsfTune } from '../../../../shared/formats/chips/nsf-tune.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import { type Cpu6502, type CpuRegisters, IRQ_MASK_FLAG } from '../6502/cpu.ts';
import type { Board } from './board.ts';
import { TIMINGS } from './timing.ts';
import type { Timing } from './timing.ts';

/** Routines return to an address where there is no memory. */
const TRAP_ADDRESS = 0x4100;
const SHORTEST_PLAY_PERIOD_CYCLES = 64;
/** What NSF2's two calls of init find in Y. */
const [FIRST_INIT, SECOND_INIT] = [0x80, 0x81];
/** An init that has written nothing for this long is waiting for play, as a game's main loop would. */
const IDLE_SECONDS = 0.25;
/** A routine that still drives the sound chips after this long is the performance itself. */
const SETUP_SECONDS = 0.5;
/** Any other has hung after this long. */
const HANG_SECONDS = 3;

function playPeriodCycles({ playPeriodMicroseconds: period }: NsfTune, timing: Timing): number {
  if (!period || Math.abs(period - timing.nominalFrameMicroseconds) <= 1) return timing.videoFrameCycles;
  return Math.max(SHORTEST_PLAY_PERIOD_CYCLES, (period * timing.clockHz) / 1e6);
}

/** Does what an NSF player's own program does: calls init, and then play at the tune's rate. */
export class Driver {
  readonly #tune: NsfTune;
  readonly #subsongIndex: number;
  readonly #board: Board;
  readonly #cpu: Cpu6502;
  readonly #timing: Timing;
  readonly #periodCycles: number;
  #nextPlayCycle: number;
  #isPlayDue = false;
  #isSecondInitDue: boolean;
  #mayInterruptInit = false;
  /** The cycles at which each was called, while it has not returned. */
  #initCycle: number | undefined;
  #playCycle: number | undefined;
  #interrupted: CpuRegisters | undefined;

  constructor(tune: NsfTune, subsongIndex: number, board: Board) {
    this.#tune = tune;
    this.#subsongIndex = subsongIndex;
    this.#board = board;
    this.#cpu = board.cpu;
    this.#timing = TIMINGS[tune.region];
    this.#periodCycles = this.#nextPlayCycle = playPeriodCycles(tune, this.#timing);
    this.#isSecondInitDue = tune.features.hasEndlessInit;
    this.#cpu.trapAddress = TRAP_ADDRESS;
    this.#callInit(this.#isSecondInitDue ? FIRST_INIT : 0);
  }

  runUntil(untilCycle: number): void {
    const cpu = this.#cpu;
    while (cpu.cycle < untilCycle) {
      cpu.run(Math.min(untilCycle, Math.ceil(this.#nextPlayCycle), this.#board.updateIrq()));
      if (cpu.isJammed) throw new TuneError(t('tune.problem.crashed'));
      if (cpu.isTrapped && !this.#finishRoutine() && !this.#isPlayDue) this.#rest(untilCycle);
      if (cpu.cycle >= this.#nextPlayCycle) this.#tick();
      if (this.#isPlayDue && this.#canPlay()) this.#callPlay();
    }
  }

  /** Waits at the trap for whatever comes first. */
  #rest(untilCycle: number): void {
    const cpu = this.#cpu;
    const irqCycle = this.#board.updateIrq();
    if (cpu.irqLine && !(cpu.status & IRQ_MASK_FLAG)) return;
    cpu.idleUntil(Math.min(untilCycle, this.#nextPlayCycle, irqCycle));
  }

  /** Tells whether a routine was running. */
  #finishRoutine(): boolean {
    if (this.#playCycle !== undefined) {
      this.#playCycle = undefined;
      Object.assign(this.#cpu, this.#interrupted);
      this.#interrupted = undefined;
    } else if (this.#isSecondInitDue) {
      this.#isSecondInitDue = false;
      this.#mayInterruptInit = true;
      this.#callInit(SECOND_INIT);
    } else if (this.#initCycle !== undefined) {
      this.#initCycle = undefined;
    } else return false;
    return true;
  }

  /** A call of play that falls due while another routine runs waits for it. Further ones are lost. */
  #tick(): void {
    this.#nextPlayCycle += this.#periodCycles;
    this.#isPlayDue = !this.#tune.features.suppressesPlay;
    if (this.#playCycle !== undefined) this.#watch('play', this.#playCycle);
    if (this.#initCycle === undefined) return;
    if (!this.#tune.features.hasEndlessInit) {
      this.#mayInterruptInit ||= this.#secondsSince(this.#board.lastWriteCycle) > IDLE_SECONDS;
    } else if (!this.#isSecondInitDue) return;
    this.#watch('init', this.#initCycle);
  }

  #watch(routine: string, calledCycle: number): void {
    const isPerforming = this.#board.lastSoundCycle - calledCycle > SETUP_SECONDS * this.#timing.clockHz;
    if (isPerforming || this.#secondsSince(calledCycle) < HANG_SECONDS) return;
    throw new TuneError(t('tune.problem.hung', { routine }));
  }

  #secondsSince(cycle: number): number {
    return (this.#cpu.cycle - cycle) / this.#timing.clockHz;
  }

  #canPlay(): boolean {
    if (this.#playCycle !== undefined) return false;
    return this.#initCycle === undefined ? this.#cpu.isTrapped : this.#mayInterruptInit;
  }

  #callInit(y: number): void {
    Object.assign(this.#cpu, { a: this.#subsongIndex, x: this.#timing.regionCode, y, sp: 0xff });
    this.#initCycle = this.#cpu.cycle;
    this.#cpu.call(this.#tune.initAddress);
  }

  #callPlay(): void {
    const cpu = this.#cpu;
    if (this.#initCycle !== undefined) {
      this.#interrupted = cpu.copyRegisters();
      cpu.status |= IRQ_MASK_FLAG;
    }
    this.#isPlayDue = false;
    this.#playCycle = cpu.cycle;
    cpu.call(this.#tune.playAddress);
  }
}
