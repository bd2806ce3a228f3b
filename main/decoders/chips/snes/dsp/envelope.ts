import { CLOCK_FRAMES, framesToStep } from './rates.ts';
import { VOICE } from './registers.ts';

const MAX_LEVEL = 0x7ff;
const BEND_LEVEL = 0x600;
const LINEAR_STEP = 32;
const RELEASE_STEP = 8;
const FASTEST_RATE = 31;
const PHASE = { attack: 0, decay: 1, sustain: 2, release: 3 } as const;
const GAIN_MODE = { linearFall: 4, exponentialFall: 5, linearRise: 6, bentRise: 7 } as const;

/** A voice's 11-bit level, under ADSR or GAIN. */
export class Envelope {
  level = 0;
  #phase: number = PHASE.release;
  #isPastBend = false;
  /** Frames in which nothing can happen, unless a register changes. */
  #restFrames = 0;
  readonly #registers: Uint8Array;

  /** Takes the voice's own row of registers. */
  constructor(registers: Uint8Array) {
    this.#registers = registers;
  }

  /** Only a key-on brings it back. */
  get hasEnded(): boolean {
    return this.level === 0 && this.#phase === PHASE.release;
  }

  start(): void {
    this.level = 0;
    this.#isPastBend = false;
    this.#phase = PHASE.attack;
    this.wake();
  }

  release(): void {
    this.#phase = PHASE.release;
    this.wake();
  }

  cut(): void {
    this.level = 0;
    this.release();
  }

  /** To be called when one of its registers changes. */
  wake(): void {
    this.#restFrames = 0;
  }

  /** Lets one frame go by. */
  tick(clock: number): void {
    if (this.#restFrames > 0) this.#restFrames--;
    else this.#step(clock);
  }

  /** Lets many frames go by, at the cost of only those in which something happens. */
  run(frames: number, clock: number): void {
    let frame = this.#restFrames;
    for (; frame < frames; frame += 1 + this.#restFrames) {
      this.#restFrames = 0;
      this.#step(clock + frame);
    }
    this.#restFrames = frame - frames;
  }

  #step(clock: number): void {
    const { level } = this;
    if (this.#phase === PHASE.release) {
      this.level = Math.max(0, level - RELEASE_STEP);
      if (level === 0) this.#restFrames = CLOCK_FRAMES;
      return;
    }
    const adsr1 = this.#registers[VOICE.ADSR1]!;
    if (adsr1 < 0x80) return this.#stepGain(clock, this.#registers[VOICE.GAIN]!);

    const adsr2 = this.#registers[VOICE.ADSR2]!;
    if (this.#phase === PHASE.attack) {
      const rate = (adsr1 & 15) * 2 + 1;
      this.#approach(level + (rate === FASTEST_RATE ? 1024 : LINEAR_STEP), rate, clock, adsr2);
    } else {
      const rate = this.#phase === PHASE.decay ? ((adsr1 >> 4) & 7) * 2 + 16 : adsr2 & 31;
      this.#approach(fallen(level), rate, clock, adsr2);
    }
  }

  #stepGain(clock: number, gain: number): void {
    const mode = gain >> 5;
    if (mode < GAIN_MODE.linearFall) return this.#approach(gain << 4, FASTEST_RATE, clock, gain);
    let next = this.level + LINEAR_STEP;
    if (mode === GAIN_MODE.linearFall) next = this.level - LINEAR_STEP;
    else if (mode === GAIN_MODE.exponentialFall) next = fallen(this.level);
    else if (mode === GAIN_MODE.bentRise && this.#isPastBend) next = this.level + LINEAR_STEP / 4;
    this.#approach(next, gain & 31, clock, gain);
  }

  /**
   * The level takes its next value only when the rate steps, but the phase and the bend follow that value at once.
   * The sustain level is the top of `setting`, even when that is the GAIN register.
   */
  #approach(next: number, rate: number, clock: number, setting: number): void {
    const phase = this.#phase;
    const wasPastBend = this.#isPastBend;
    const level = Math.max(0, Math.min(MAX_LEVEL, next));
    if (phase === PHASE.decay && next >> 8 === setting >> 5) this.#phase = PHASE.sustain;
    if (phase === PHASE.attack && level !== next) this.#phase = PHASE.decay;
    this.#isPastBend = next < 0 || next >= BEND_LEVEL;

    const isSettled = phase === this.#phase && wasPastBend === this.#isPastBend;
    const waitFrames = level === this.level ? CLOCK_FRAMES : framesToStep(rate, clock);
    if (waitFrames === 0) this.level = level;
    else if (isSettled) this.#restFrames = waitFrames - 1;
  }
}

/** One step of an exponential fall. */
function fallen(level: number): number {
  return level - 1 - ((level - 1) >> 8);
}
