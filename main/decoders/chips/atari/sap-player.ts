import { CYCLES_PER_LINE, type SapProgram, type SapTune } from '../../../../shared/formats/chips/sap.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import { type CpuRegisters, IRQ_MASK_FLAG } from '../6502/cpu.ts';
import { Computer } from './computer.ts';
import type { AtariSound } from './sound.ts';

/**
 * Some real tunes play from a routine that never returns, and count on being called again regardless.
 * So a tune has only hung when, for this long, it has neither returned nor changed its sound.
 */
const LONGEST_STALL_SECONDS = 4;

/** More calls than this, each inside the last, would have overrun the processor's stack. */
const DEEPEST_NESTING = 32;

// The entries and commands of the Chaos Music Composer player that a type C file carries.
const CMC_COMMAND_OFFSET = 3;
const CMC_TICK_OFFSET = 6;
const CMC_SET_MUSIC = 0x70;
const CMC_PLAY_SONG = 0x00;

// The counters that SoftSynth's interrupt would keep.
const SOFTSYNTH_COUNTDOWN = 0x45;
const SOFTSYNTH_BEATS = 0xb07b;

/** A subroutine, and the registers that it is given. */
interface Call {
  address: number;
  a?: number;
  x?: number;
  y?: number;
}

function setUpCalls(program: SapProgram, subsongIndex: number): Call[] {
  if (program.type !== 'C') return [{ address: program.initAddress, a: subsongIndex }];
  const address = (program.playerAddress + CMC_COMMAND_OFFSET) & 0xffff;
  return [
    { address, a: CMC_SET_MUSIC, x: program.musicAddress & 0xff, y: program.musicAddress >> 8 },
    { address, a: CMC_PLAY_SONG, x: subsongIndex },
  ];
}

function playerAddressOf(program: SapProgram): number | undefined {
  if (program.type === 'S') return undefined;
  return program.type === 'C' ? (program.playerAddress + CMC_TICK_OFFSET) & 0xffff : program.playerAddress;
}

/** Calls a SAP file's routines as its type asks: those that set it up, and then the player at every tick. */
export class SapPlayer {
  readonly #computer: Computer;
  readonly #type: SapProgram['type'];
  readonly #playerAddress: number | undefined;
  readonly #tickCycles: number;
  readonly #longestStallCycles: number;
  readonly #callsToMake: Call[];
  /** What each call of the player that has yet to return has interrupted. */
  readonly #interrupted: CpuRegisters[] = [];
  /** The endless INIT routine of types D and S does not count as setting up. */
  #isSettingUp: boolean;
  #nextTickCycle: number;
  #lastHealthyCycle = 0;

  constructor(tune: SapTune, program: SapProgram, subsongIndex: number, sound: AtariSound) {
    this.#computer = new Computer(tune, program.blocks, sound);
    this.#type = program.type;
    this.#playerAddress = playerAddressOf(program);
    this.#nextTickCycle = this.#tickCycles = tune.linesPerTick * CYCLES_PER_LINE;
    this.#longestStallCycles = LONGEST_STALL_SECONDS * tune.television.clockHz;
    this.#callsToMake = setUpCalls(program, subsongIndex);
    this.#isSettingUp = program.type === 'B' || program.type === 'C';
    this.#continueSetUp();
  }

  runTo(untilCycle: number): void {
    const computer = this.#computer;
    while (computer.cycle < untilCycle) {
      if (computer.cpu.isTrapped) this.#finishRoutine();
      if (computer.cycle >= this.#nextTickCycle) this.#tick();
      computer.runTowards(Math.min(untilCycle, this.#nextTickCycle));
    }
  }

  #tick(): void {
    this.#nextTickCycle += this.#tickCycles;
    this.#checkHealth();
    if (this.#isSettingUp) return;
    const { memory } = this.#computer;
    if (this.#type === 'S' && --memory[SOFTSYNTH_COUNTDOWN]! === 0) memory[SOFTSYNTH_BEATS]!++;
    if (this.#playerAddress !== undefined) this.#callPlayer(this.#playerAddress);
  }

  #checkHealth(): void {
    const { cpu, cycle, lastSoundChangeCycle } = this.#computer;
    if (!cpu.isJammed && !this.#isSettingUp && this.#interrupted.length === 0) this.#lastHealthyCycle = cycle;
    if (cycle - Math.max(this.#lastHealthyCycle, lastSoundChangeCycle) < this.#longestStallCycles) return;
    if (cpu.isJammed) throw new TuneError(t('tune.problem.crashed'));
    throw new TuneError(t('tune.problem.hung', { routine: this.#isSettingUp ? 'init' : 'play' }));
  }

  #finishRoutine(): void {
    const registers = this.#interrupted.pop();
    if (!registers) return this.#continueSetUp();
    const { cpu, cycle } = this.#computer;
    // With nothing to go back to, the registers stay as they are: some players keep their state in them.
    if (registers.pc !== cpu.trapAddress) Object.assign(cpu, registers);
    this.#lastHealthyCycle = cycle;
  }

  #continueSetUp(): void {
    const { cpu } = this.#computer;
    const call = this.#callsToMake.shift();
    if (!call) {
      this.#isSettingUp = false;
      return;
    }
    cpu.a = call.a ?? 0;
    cpu.x = call.x ?? 0;
    cpu.y = call.y ?? 0;
    cpu.call(call.address);
  }

  /** A call that is still running is interrupted in type D, and abandoned in the others. */
  #callPlayer(address: number): void {
    const { cpu } = this.#computer;
    if (this.#interrupted.length < (this.#type === 'D' ? DEEPEST_NESTING : 1)) {
      this.#interrupted.push(cpu.copyRegisters());
    }
    // An interrupt that nothing acknowledges would starve this call as it did the last.
    if (this.#interrupted.length > 1 && cpu.irqLine) cpu.status |= IRQ_MASK_FLAG;
    cpu.isJammed = false;
    cpu.call(address);
  }
}
