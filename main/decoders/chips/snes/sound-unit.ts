import type { SpcTune } from '../../../../shared/formats/chips/spc.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import { runCpu } from './cpu/execute.ts';
import { Spc700, type Spc700Bus } from './cpu/state.ts';
import { Dsp } from './dsp/dsp.ts';
import { BLOCK_FRAMES, changesByItself } from './dsp/registers.ts';
import { SoundRam } from './dsp/sound-ram.ts';
import { IdleLoop } from './idle-loop.ts';
import { BOOT_ROM_AT, loadMemory } from './memory.ts';
import { Timer } from './timer.ts';

/** A frame lasts 32 cycles of the 1.024 MHz clock. */
const FRAME_SHIFT = 5;
const BLOCK_CYCLES = BLOCK_FRAMES << FRAME_SHIFT;
const TIMER_STEP_CYCLES = [128, 128, 16];

const IO = { control: 0xf1, dspAddress: 0xf2, dspData: 0xf3, ports: 0xf4, targets: 0xfa, counts: 0xfd };
const PORT_COUNT = 4;
const CONTROL = { clearLowPorts: 0x10, clearHighPorts: 0x20, bootRom: 0x80 };
/** Below this lie the variables and the stack, so a write there need not wait for the DSP. */
const SAMPLE_MEMORY_AT = 0x200;

/**
 * The processor, timers, ports and DSP round their 64 KiB of RAM. The processor runs ahead, and the DSP catches up
 * before anything that concerns it. Time goes by in fixed blocks, each of which counts its cycles from 0.
 */
export class SoundUnit implements Spc700Bus {
  readonly #cpu: Spc700;
  readonly #soundRam: SoundRam;
  readonly #idleLoop = new IdleLoop();
  readonly #ram: Uint8Array;
  readonly #bootRom: Uint8Array;
  readonly #dsp: Dsp;
  readonly #timers: Timer[];
  /** What the console last sent. The driver's own writes go the other way, and cannot be read back. */
  readonly #ports: Uint8Array;
  #showsBootRom: boolean;

  constructor(tune: SpcTune) {
    const { ram, bootRom } = loadMemory(tune);
    const control = ram[IO.control]!;
    this.#cpu = new Spc700(this, ram);
    this.#ram = ram;
    this.#soundRam = new SoundRam(ram);
    this.#bootRom = bootRom;
    this.#showsBootRom = (control & CONTROL.bootRom) !== 0;
    this.#dsp = new Dsp(this.#soundRam, tune.dspRegisters);
    this.#ports = ram.slice(IO.ports, IO.ports + PORT_COUNT);
    this.#timers = TIMER_STEP_CYCLES.map(
      (cycles, index) =>
        new Timer(cycles, {
          isOn: ((control >> index) & 1) === 1,
          target: ram[IO.targets + index]!,
          count: ram[IO.counts + index]!,
        }),
    );
    Object.assign(this.#cpu, tune.registers);
  }

  /** Runs `BLOCK_FRAMES` frames, into an array of interleaved samples if their sound is wanted. */
  runBlock(output: Int16Array | undefined): void {
    const cpu = this.#cpu;
    this.#dsp.beginBlock(output);
    runCpu(cpu, BLOCK_CYCLES);
    // Blank memory is full of this instruction.
    if (cpu.haltedBy === 'stop') throw new TuneError(t('tune.problem.crashed'));
    this.#dsp.runTo(BLOCK_FRAMES);
    for (const timer of this.#timers) timer.rebase(BLOCK_CYCLES);
    cpu.cycle -= BLOCK_CYCLES;
    this.#idleLoop.disturb();
  }

  write(address: number, value: number): void {
    if (address >= IO.control && address < IO.counts) this.#writeIo(address, value);
    if (address >= SAMPLE_MEMORY_AT) {
      if (this.#soundRam.isDspPage[address >> 8] === 1) this.#catchUpDsp();
      this.#soundRam.isWritten[address >> 2] = 1;
    }
    if (this.#ram[address] !== value) this.#idleLoop.disturb();
    this.#ram[address] = value;
  }

  readMapped(address: number): number {
    if (address >= BOOT_ROM_AT) {
      return this.#showsBootRom ? this.#bootRom[address - BOOT_ROM_AT]! : this.#ram[address]!;
    }
    if (address >= IO.counts) return this.#readTimer(this.#timers[address - IO.counts]!);
    if (address >= IO.targets || address <= IO.control) return 0;
    if (address === IO.dspData) return this.#readDsp(this.#ram[IO.dspAddress]! & 0x7f);
    const isPort = address >= IO.ports && address < IO.ports + PORT_COUNT;
    return isPort ? this.#ports[address - IO.ports]! : this.#ram[address]!;
  }

  #catchUpDsp(): void {
    this.#dsp.runTo(Math.min(this.#cpu.cycle >> FRAME_SHIFT, BLOCK_FRAMES));
  }

  #readTimer(timer: Timer): number {
    const count = timer.read(this.#cpu.cycle);
    if (count === 0) this.#idleLoop.poll(this.#cpu, timer.nextCountCycle(BLOCK_CYCLES));
    else this.#idleLoop.disturb();
    return count;
  }

  #readDsp(register: number): number {
    if (changesByItself(register)) {
      this.#catchUpDsp();
      this.#idleLoop.disturb();
    }
    return this.#dsp.read(register);
  }

  #writeIo(address: number, value: number): void {
    if (address === IO.dspData) this.#writeDsp(this.#ram[IO.dspAddress]!, value);
    else if (address === IO.control) this.#writeControl(value);
    else if (address >= IO.targets) {
      this.#timers[address - IO.targets]!.setTarget(this.#cpu.cycle, value);
    }
  }

  #writeDsp(register: number, value: number): void {
    if (!this.#dsp.isChangedBy(register, value)) return;
    this.#catchUpDsp();
    this.#dsp.write(register, value);
    this.#idleLoop.disturb();
  }

  #writeControl(value: number): void {
    for (let index = 0; index < this.#timers.length; index++) {
      this.#timers[index]!.setOn(this.#cpu.cycle, ((value >> index) & 1) === 1);
    }
    if (value & CONTROL.clearLowPorts) this.#ports.fill(0, 0, 2);
    if (value & CONTROL.clearHighPorts) this.#ports.fill(0, 2);
    this.#showsBootRom = (value & CONTROL.bootRom) !== 0;
    this.#idleLoop.disturb();
  }
}
