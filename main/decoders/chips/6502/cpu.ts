import type { Bus } from './bus.ts';
import { Instructions, IRQ_VECTOR } from './instructions.ts';

const NMI_VECTOR = 0xfffa;
/** The bit of `status` that holds interrupts off. */
export const IRQ_MASK_FLAG = 0x04;

export type CpuRegisters = Pick<Cpu6502, 'a' | 'x' | 'y' | 'sp' | 'pc' | 'status'>;

/**
 * An NMOS 6502 that runs a whole instruction at a time. It starts with interrupts masked.
 * Its registers are `a`, `x`, `y`, `sp`, `pc` and `status`; see also `cycle` and `isJammed`.
 */
export class Cpu6502 extends Instructions {
  /** A level: the machine holds it true until the tune has acknowledged every source. */
  irqLine = false;
  /** Where the processor rests between routines, without reading from there. -1 for nowhere. */
  trapAddress = -1;
  readonly #bus: Bus;
  #untilCycle = 0;
  #isNmiPending = false;
  #heldMaskCycle = -1;
  #wasIrqMasked = true;

  /** The NES's processor has the D flag, but no decimal arithmetic. */
  constructor(bus: Bus, { hasDecimalMode }: { hasDecimalMode: boolean }) {
    super(bus, hasDecimalMode);
    this.#bus = bus;
  }

  get isTrapped(): boolean {
    return this.pc === this.trapAddress;
  }

  /** Assigning the copy to the processor resumes a routine that another interrupted. */
  copyRegisters(): CpuRegisters {
    const { a, x, y, sp, pc, status } = this;
    return { a, x, y, sp, pc, status };
  }

  /**
   * Runs until `cycle` reaches the finite `untilCycle`, which the last instruction may overshoot. It returns
   * early at the trap, unless an interrupt is due: that is served, and returns to the trap in its turn.
   * A jammed processor, or an instruction that jumps to itself, uses up the time at no cost.
   */
  run(untilCycle: number): void {
    this.#untilCycle = untilCycle;
    while (this.cycle < this.#untilCycle) {
      if (this.isJammed) return this.idleUntil(this.#untilCycle);
      if (this.#isNmiPending || (this.irqLine && this.#acceptsIrq())) this.#interrupt();
      else if (this.pc === this.trapAddress) return;
      else this.execute();
    }
  }

  /** For a bus handler that has brought an event forward: makes the current `run` end by then. */
  stopAt(cycle: number): void {
    if (cycle < this.#untilCycle) this.#untilCycle = cycle;
  }

  /** Lets time go by without running: at the trap, or while halted by DMA or WSYNC. Never goes back. */
  idleUntil(cycle: number): void {
    if (cycle > this.cycle) this.cycle = Math.ceil(cycle);
  }

  /** Enters a routine, in no time, so that its RTS leads to the trap. */
  call(address: number): void {
    const pushed = (this.trapAddress - 1) & 0xffff;
    this.#bus.write(0x100 | this.sp, pushed >> 8);
    this.#bus.write(0x100 | ((this.sp - 1) & 0xff), pushed & 0xff);
    this.sp = (this.sp - 2) & 0xff;
    this.pc = address;
  }

  /** An edge: one interrupt follows the current instruction. */
  nmi(): void {
    this.#isNmiPending = true;
  }

  protected spin(periodCycles: number): void {
    if (this.#isNmiPending || (this.irqLine && !this.isIrqMasked) || this.cycle >= this.#untilCycle) return;
    this.idleUntil(this.cycle + Math.ceil((this.#untilCycle - this.cycle) / periodCycles) * periodCycles);
  }

  protected holdIrqMask(): void {
    this.#heldMaskCycle = this.cycle;
    this.#wasIrqMasked = this.isIrqMasked;
  }

  #acceptsIrq(): boolean {
    return !(this.cycle === this.#heldMaskCycle ? this.#wasIrqMasked : this.isIrqMasked);
  }

  #interrupt(): void {
    const vector = this.#isNmiPending ? NMI_VECTOR : IRQ_VECTOR;
    this.#isNmiPending = false;
    this.cycle += 2;
    this.enterHandler(vector, this.status);
  }
}
