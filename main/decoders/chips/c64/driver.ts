import type { SidTune } from '../../../../shared/formats/chips/sid.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import { type CpuRegisters, IRQ_MASK_FLAG } from '../6502/cpu.ts';
import type { Board } from './board.ts';
import { KERNAL_START, RAM_VECTORS, RAM_VECTORS_ADDRESS, REST_ADDRESS } from './firmware.ts';
import { TIMINGS } from './video-standards.ts';

const ALL_ROMS_BANK = 0x37;
/** The driver looks at a routine that is still running once in so many cycles, about a quarter of a second. */
const WATCH_CYCLES = 250_000;
/** How many looks in a row may find no SID written to. An init routine may have to unpack the tune first. */
const PLAY_PATIENCE = 8;
const INIT_PATIENCE = 40;
/** An init routine that has caused more writes than this has played music, and may fall silent at its end. */
const SETUP_WRITES = 256;

/** The memory layout that the file format prescribes for calling a PSID's routine. */
function bankFor(address: number): number {
  if (address < 0xa000) return ALL_ROMS_BANK;
  if (address < 0xd000) return 0x36;
  return address < KERNAL_START ? 0x34 : 0x35;
}

/**
 * Sets the computer up as the SID file format prescribes, and calls the tune's routines. It works from outside the
 * computer, so it takes no memory from the tune and has no use for the header's free pages.
 */
export class Driver {
  readonly #board: Board;
  readonly #tune: SidTune;
  readonly #isTimerPaced: boolean;
  #routine: 'init' | 'play' | 'none' = 'init';
  /** An init routine that does not return, while the play routine interrupts it. */
  #interrupted: (CpuRegisters & { bank: number }) | undefined;
  #watchCycle = WATCH_CYCLES;
  #watchedWrites = 0;
  #quietLooks = 0;

  constructor(board: Board, tune: SidTune, subsongIndex: number) {
    this.#board = board;
    this.#tune = tune;
    this.#isTimerPaced = tune.isTimerPaced[subsongIndex] ?? false;
    const isPsid = tune.kind === 'psid';
    board.isIrqConnected = tune.playAddress === 0;
    board.write(0, 0x2f);
    board.write(1, ALL_ROMS_BANK);
    // An RSID finds the raster compare at line $137, and a PSID at a line below $100.
    board.write(0xd011, isPsid ? 0x1b : 0x9b);
    board.write(0xd012, isPsid ? 0x00 : 0x37);
    this.#startPacing();
    board.ram.set(RAM_VECTORS, RAM_VECTORS_ADDRESS);
    board.ram[0x02a6] = tune.video === 'PAL' ? 1 : 0;
    board.ram.set(tune.program, tune.loadAddress);
    board.write(1, isPsid ? bankFor(tune.initAddress) : ALL_ROMS_BANK);
    this.#call(tune.initAddress, subsongIndex, isPsid ? IRQ_MASK_FLAG : 0);
  }

  runUntil(cycle: number): void {
    const board = this.#board;
    const { cpu } = board;
    while (cpu.cycle < cycle) {
      board.run(Math.min(cycle, this.#watchCycle));
      if (cpu.isJammed)
        throw new TuneError(board.isRunningBasic ? t('tune.problem.needsBasic') : t('tune.problem.crashed'));
      if (cpu.isTrapped && this.#routine !== 'none') this.#finishRoutine();
      if (cpu.cycle >= this.#watchCycle) this.#watch();
      if (board.isIrqRaised && !board.isIrqConnected && this.#canPlay()) this.#play();
    }
  }

  #startPacing(): void {
    const board = this.#board;
    const { jiffyLatch } = TIMINGS[this.#tune.video];
    board.write(0xdc04, jiffyLatch & 0xff);
    board.write(0xdc05, jiffyLatch >> 8);
    board.write(0xdc0e, 0x11);
    if (this.#isTimerPaced) board.write(0xdc0d, 0x81);
    else board.write(0xd01a, 0x01);
  }

  #canPlay(): boolean {
    const { cpu } = this.#board;
    if (this.#routine === 'none') return cpu.isTrapped;
    return this.#routine === 'init' && cpu.cycle > WATCH_CYCLES && !(cpu.status & IRQ_MASK_FLAG);
  }

  #play(): void {
    const board = this.#board;
    if (this.#routine === 'init') {
      this.#interrupted = { ...board.cpu.copyRegisters(), bank: board.read(1) };
    }
    this.#routine = 'play';
    board.acknowledgeIrq();
    board.write(1, bankFor(this.#tune.playAddress));
    this.#call(this.#tune.playAddress, 0, IRQ_MASK_FLAG);
  }

  /** Below the return address goes enough for a routine that leaves through the KERNAL's interrupt exit instead. */
  #call(address: number, accumulator: number, status: number): void {
    const { cpu, ram } = this.#board;
    if (!this.#interrupted) cpu.sp = 0xff;
    for (const byte of [REST_ADDRESS >> 8, REST_ADDRESS & 0xff, status, 0]) {
      ram[0x100 | cpu.sp] = byte;
      cpu.sp = (cpu.sp - 1) & 0xff;
    }
    cpu.a = accumulator;
    cpu.x = cpu.y = 0;
    cpu.status = status;
    cpu.call(address);
  }

  #finishRoutine(): void {
    const board = this.#board;
    if (this.#routine === 'init' && this.#tune.kind === 'psid') this.#finishPsidInit();
    this.#routine = this.#interrupted ? 'init' : 'none';
    this.#quietLooks = 0;
    if (!this.#interrupted) return;
    const { bank, ...registers } = this.#interrupted;
    Object.assign(board.cpu, registers);
    board.write(1, bank);
    this.#interrupted = undefined;
  }

  #finishPsidInit(): void {
    const board = this.#board;
    const { cpu, vic, cia1 } = board;
    cpu.status &= ~IRQ_MASK_FLAG;
    const isPaced = board.isIrqRaised || Math.min(vic.nextInterruptCycle, cia1.nextInterruptCycle) < Infinity;
    if (isPaced || board.isIrqConnected) return;
    // Code left over from a game has switched off the interrupt that the play routine depends on.
    board.write(1, ALL_ROMS_BANK);
    this.#startPacing();
  }

  /** A routine may run for ever, as sample players do, so long as it makes sound. */
  #watch(): void {
    const { sidWrites } = this.#board;
    this.#watchCycle += WATCH_CYCLES;
    this.#quietLooks = sidWrites === this.#watchedWrites ? this.#quietLooks + 1 : 0;
    this.#watchedWrites = sidWrites;
    const isPlayStuck = this.#routine === 'play' && this.#quietLooks >= PLAY_PATIENCE;
    const isInitStuck =
      this.#routine === 'init' && this.#quietLooks >= INIT_PATIENCE && sidWrites <= SETUP_WRITES;
    if (isPlayStuck || isInitStuck) throw new TuneError(t('tune.problem.hung', { routine: this.#routine }));
  }
}
