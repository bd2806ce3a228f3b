import { DISTORTION, isTone, PokeyChannel, RELOAD_CYCLES } from './pokey-channel.ts';
import { bitAt, POLY_17, POLY_9 } from './polynomials.ts';

/** Registers. Channel n, from 0, has its AUDF at 2n and its AUDC at 2n + 1. */
export const AUDCTL = 0x08;
const STIMER = 0x09;
const RANDOM = 0x0a;
/** IRQEN when written, and IRQST when read. */
const IRQ = 0x0e;
const SKCTL = 0x0f;

// AUDCTL.
const USE_POLY_9 = 0x80;
const FAST_1 = 0x40;
const FAST_3 = 0x20;
const JOIN_1_2 = 0x10;
const JOIN_3_4 = 0x08;
const FILTER_1 = 0x04;
const FILTER_2 = 0x02;
const USE_15_KHZ = 0x01;

// SKCTL.
const FORCE_BREAK = 0x80;
const AWAIT_START_BIT = 0x10;
const TWO_TONE = 0x08;
const RUNNING = 0x03;

const CYCLES_64_KHZ = 28;
const CYCLES_15_KHZ = 114;
const TWO_TONE_DELAY_CYCLES = 2;

/** Each channel's bit in IRQEN. The third has none. */
const IRQ_BITS = [1, 2, 0, 4];
const ANY_TIMER = 7;

const LOUDEST_SUM = 60;
/** Fits measured chips, on which one full channel reaches 53% of the level of four, and two reach 82%. */
const KNEE_SUM = 27;
const saturate = (sum: number): number => sum / Math.hypot(sum, KNEE_SUM);

/** The channels share one output, which saturates: the level, 0 to 1, for each sum of their volumes. */
const LEVELS = Float64Array.from(
  { length: LOUDEST_SUM + 1 },
  (_, sum) => saturate(sum) / saturate(LOUDEST_SUM),
);

export interface StepSink {
  addStep(cycle: number, delta: number): void;
}

/** The Atari's sound and timer chip. It runs from pulse to pulse, when asked. Cycles never go backwards. */
export class Pokey {
  readonly #outputs: StepSink[];
  readonly #gain: number;
  readonly #channels = [
    new PokeyChannel(0),
    new PokeyChannel(1),
    new PokeyChannel(2),
    new PokeyChannel(3),
  ] as const;
  #audctl = 0;
  #skctl = RUNNING;
  #enabledIrqs = 0;
  #pendingIrqs = 0;
  #level = 0;
  #isMuted = false;

  /** `gain` is the level of all four channels at full volume. */
  constructor(outputs: StepSink[], gain: number) {
    this.#outputs = outputs;
    this.#gain = gain;
    this.#rewire(0);
  }

  /** As of the last cycle that it ran to. */
  get isInterrupting(): boolean {
    return this.#pendingIrqs !== 0;
  }

  /** No timer interrupts before this cycle, unless a register is written. */
  get nextIrqCycle(): number {
    const armed = this.#enabledIrqs & ~this.#pendingIrqs;
    if (armed === 0) return Infinity;
    const channels = this.#channels;
    let cycle = Infinity;
    if (armed & 1 || (armed & 2 && this.#audctl & JOIN_1_2)) cycle = channels[0].due;
    if (armed & 2) cycle = Math.min(cycle, channels[1].due);
    if (armed & 4)
      cycle = Math.min(cycle, channels[3].due, this.#audctl & JOIN_3_4 ? channels[2].due : cycle);
    return cycle;
  }

  /** A muted chip keeps exact time at less cost, and holds its output still. It has run up to `cycle`. */
  setMuted(isMuted: boolean, cycle: number): void {
    this.#isMuted = isMuted;
    this.#emit(cycle);
  }

  read(register: number, cycle: number): number {
    if (register === RANDOM) return this.#random(cycle);
    if (register !== IRQ) return 0xff;
    this.runTo(cycle);
    return 0xff ^ this.#pendingIrqs;
  }

  write(register: number, value: number, cycle: number): void {
    if (register < AUDCTL && register & 1)
      return this.#setControl(this.#channels[register >> 1]!, value, cycle);
    this.runTo(cycle);
    if (register < AUDCTL) {
      this.#channels[register >> 1]!.divisor = value;
    } else if (register === IRQ) {
      this.#enabledIrqs = value & ANY_TIMER;
      this.#pendingIrqs &= value;
    } else if (register === STIMER) {
      for (const channel of this.#channels) {
        channel.reload(cycle);
        channel.flipFlop = 0;
      }
    } else if (register === AUDCTL || register === SKCTL) {
      if (register === AUDCTL) this.#audctl = value;
      else this.#skctl = value;
      this.#rewire(cycle);
    }
    this.#emit(cycle);
  }

  /** Runs through every pulse up to and at this cycle. */
  runTo(cycle: number): void {
    const channels = this.#channels;
    if (this.#nextPulseCycle() > cycle) return;
    const entangled = this.#entangledChannels();
    for (let index = 0; index < channels.length; index++) {
      const channel = channels[index]!;
      if (channel.due > cycle || entangled & (1 << index) || (isTone(channel.control) && !this.#isMuted))
        continue;
      this.#pendingIrqs |= this.#enabledIrqs & IRQ_BITS[index]!;
      channel.runUnheard(cycle);
    }
    for (let now = this.#nextPulseCycle(); now <= cycle; now = this.#nextPulseCycle()) {
      // A filter samples its channel before that channel's own pulse of the same cycle arrives.
      if (channels[2].due === now) this.#pulseLow(2, now);
      if (channels[3].due === now) this.#pulseHigh(3, now);
      if (channels[0].due === now) this.#pulseLow(0, now);
      if (channels[1].due === now) this.#pulseHigh(1, now);
      this.#emit(now);
    }
  }

  /** Samples are played through here, so the counters are left behind while no pulse could tell. */
  #setControl(channel: PokeyChannel, control: number, cycle: number): void {
    const isHeard = !this.#isMuted && (isTone(control) || this.#hasTone());
    if (isHeard || (control ^ channel.control) & DISTORTION) this.runTo(cycle);
    channel.control = control;
    this.#emit(cycle);
  }

  #hasTone(): boolean {
    for (const channel of this.#channels) if (isTone(channel.control)) return true;
    return false;
  }

  #nextPulseCycle(): number {
    const channels = this.#channels;
    const first = channels[0].due < channels[1].due ? channels[0].due : channels[1].due;
    const second = channels[2].due < channels[3].due ? channels[2].due : channels[3].due;
    return first < second ? first : second;
  }

  /** A bit for each channel that acts on another, or is acted on. */
  #entangledChannels(): number {
    const audctl = this.#audctl;
    return (
      (audctl & JOIN_1_2 || this.#skctl & TWO_TONE ? 0b0011 : 0) |
      (audctl & JOIN_3_4 ? 0b1100 : 0) |
      (audctl & FILTER_1 ? 0b0101 : 0) |
      (audctl & FILTER_2 ? 0b1010 : 0)
    );
  }

  /** The first or third channel, which can be the low byte of a 16-bit counter. */
  #pulseLow(index: 0 | 2, cycle: number): void {
    const channel = this.#channels[index];
    this.#pulse(index, cycle);
    if (this.#audctl & (index === 0 ? JOIN_1_2 : JOIN_3_4)) {
      const high = this.#channels[index + 1]!;
      channel.due = cycle + 256 * channel.clockCycles;
      if (--high.countsLeft === 0) high.due = channel.clockCycles === 1 ? cycle + RELOAD_CYCLES : cycle;
    } else {
      channel.due = cycle + channel.periodCycles;
      if (index === 0 && (this.#skctl & (TWO_TONE | FORCE_BREAK)) === TWO_TONE) this.#restartTones(cycle);
    }
  }

  #pulseHigh(index: 1 | 3, cycle: number): void {
    const channel = this.#channels[index];
    this.#pulse(index, cycle);
    if (channel.clockCycles === 0) {
      this.#channels[index - 1]!.reload(cycle);
      channel.reload(cycle);
    } else channel.due = cycle + channel.periodCycles;
    if (index === 1 && this.#skctl & TWO_TONE) this.#restartTones(cycle);
  }

  #pulse(index: number, cycle: number): void {
    this.#channels[index]!.pulse(cycle);
    this.#pendingIrqs |= this.#enabledIrqs & IRQ_BITS[index]!;
    if (index >= 2 && this.#audctl & (index === 2 ? FILTER_1 : FILTER_2)) {
      const filtered = this.#channels[index - 2]!;
      filtered.filterLatch = filtered.flipFlop;
    }
  }

  /** In two-tone mode, a pulse of either of the first two channels restarts both. */
  #restartTones(cycle: number): void {
    const second = this.#channels[1];
    this.#channels[0].reload(cycle + TWO_TONE_DELAY_CYCLES);
    if (second.due !== cycle) second.reload(cycle + TWO_TONE_DELAY_CYCLES);
  }

  /** Connects clocks, noise and filters as AUDCTL and SKCTL say. */
  #rewire(cycle: number): void {
    const [first, second, third, fourth] = this.#channels;
    const audctl = this.#audctl;
    const isRunning = (this.#skctl & RUNNING) !== 0;
    const epoch = isRunning ? Math.min(first.epoch, cycle) : Infinity;
    for (const channel of this.#channels) {
      channel.epoch = epoch;
      channel.noise = audctl & USE_POLY_9 ? POLY_9 : POLY_17;
    }
    const slow = isRunning ? (audctl & USE_15_KHZ ? CYCLES_15_KHZ : CYCLES_64_KHZ) : 0;
    first.setClock(audctl & FAST_1 ? 1 : slow, cycle);
    second.setClock(audctl & JOIN_1_2 ? 0 : slow, cycle);
    // The serial port holds the last two channels while it waits for input.
    const isHeld = this.#skctl & AWAIT_START_BIT;
    third.setClock(isHeld ? 0 : audctl & FAST_3 ? 1 : slow, cycle);
    fourth.setClock(isHeld || audctl & JOIN_3_4 ? 0 : slow, cycle);
    if (!(audctl & FILTER_1)) first.filterLatch = 1;
    if (!(audctl & FILTER_2)) second.filterLatch = 1;
  }

  /** Eight neighbouring bits of the long shift register. */
  #random(cycle: number): number {
    const { noise, epoch } = this.#channels[0];
    if (epoch === Infinity) return 0xff;
    const shifts = cycle - epoch + (noise === POLY_17 ? 8 : 0);
    let value = 0;
    for (let bit = 0; bit < 8; bit++) value |= bitAt(noise, shifts + bit) << bit;
    return value;
  }

  #emit(cycle: number): void {
    if (this.#isMuted) return;
    const channels = this.#channels;
    const level = LEVELS[channels[0].level + channels[1].level + channels[2].level + channels[3].level]!;
    if (level === this.#level) return;
    for (const output of this.#outputs) output.addStep(cycle, (level - this.#level) * this.#gain);
    this.#level = level;
  }
}
