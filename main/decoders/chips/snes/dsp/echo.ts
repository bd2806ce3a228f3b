import { viewOf } from '../../../../../shared/bytes.ts';
import { BLOCK_FRAMES, clamp16, FLG, GLOBAL, ROW, signedByte, wrap16 } from './registers.ts';
import type { SoundRam } from './sound-ram.ts';

const TAPS = 8;
const FRAMES_PER_DELAY_STEP = 512;
/** RAM is divided into slots of one stereo frame. */
const SLOT_BYTES = 4;
const SLOT_COUNT = 0x10000 / SLOT_BYTES;

/** The delay line, which lies in the same RAM as everything else, and its FIR filter. */
export class Echo {
  /** The latest run's filtered echo, left and right, before its volume. */
  readonly outputs = [new Int16Array(BLOCK_FRAMES), new Int16Array(BLOCK_FRAMES)] as const;
  readonly #ram: DataView;
  readonly #registers: Uint8Array;
  /** A dump's delay line is often rubbish, so a slot is silent until it has been written. */
  readonly #isWritten: Uint8Array;
  readonly #isDspPage: Uint8Array;
  readonly #slots = new Uint16Array(BLOCK_FRAMES);
  /** The filter's 15-bit input for each side: the end of the run before, and then this run. */
  readonly #histories = [new Int16Array(TAPS + BLOCK_FRAMES), new Int16Array(TAPS + BLOCK_FRAMES)] as const;
  readonly #taps = new Int8Array(TAPS);
  #position = 0;
  #lengthFrames = 0;

  constructor(ram: SoundRam, registers: Uint8Array) {
    this.#ram = viewOf(ram.bytes);
    this.#isWritten = ram.isWritten;
    this.#isDspPage = ram.isDspPage;
    this.#registers = registers;
  }

  /** Takes the sum of the voices that have echo, left and right. */
  run(frames: number, inputs: readonly [Int16Array, Int16Array]): void {
    for (let tap = 0; tap < TAPS; tap++) this.#taps[tap] = this.#registers[GLOBAL.FIR + tap * ROW]!;
    this.#advance(frames);
    this.#runSide(frames, 0, inputs[0]);
    this.#runSide(frames, 1, inputs[1]);
  }

  /** Moves on as `run` does, but writes silence, so that nothing stale is heard afterwards. */
  skip(frames: number): void {
    this.#advance(frames);
    if (!this.#isWriting) return;
    for (let frame = 0; frame < frames; frame++) this.#ram.setInt32(this.#slots[frame]! * SLOT_BYTES, 0);
  }

  get #isWriting(): boolean {
    return (this.#registers[GLOBAL.FLG]! & FLG.noEchoWrites) === 0;
  }

  /** Lists the slots of the next frames. A new length takes effect only when the line comes round. */
  #advance(frames: number): void {
    const firstSlot = this.#registers[GLOBAL.ESA]! << 6;
    let position = this.#position;
    for (let frame = 0; frame < frames; frame++) {
      if (position === 0) this.#lengthFrames = (this.#registers[GLOBAL.EDL]! & 15) * FRAMES_PER_DELAY_STEP;
      const slot = (firstSlot + position) & (SLOT_COUNT - 1);
      this.#slots[frame] = slot;
      this.#isDspPage[slot >> 6] = 1;
      if (++position >= this.#lengthFrames) position = 0;
    }
    this.#position = position;
  }

  #runSide(frames: number, side: 0 | 1, input: Int16Array): void {
    const ram = this.#ram;
    const isWritten = this.#isWritten;
    const history = this.#histories[side];
    const output = this.outputs[side];
    const feedback = signedByte(this.#registers[GLOBAL.EFB]!);
    const isWriting = this.#isWriting;
    for (let frame = 0; frame < frames; frame++) {
      const slot = this.#slots[frame]!;
      const address = slot * SLOT_BYTES + side * 2;
      if (isWriting && isWritten[slot] === 0) {
        ram.setInt32(slot * SLOT_BYTES, 0);
        isWritten[slot] = 1;
      }
      history[TAPS + frame] = isWritten[slot] === 0 ? 0 : ram.getInt16(address, true) >> 1;
      const echo = filter(history, frame + 1, this.#taps);
      output[frame] = echo;
      if (isWriting)
        ram.setInt16(address, clamp16(input[frame]! + wrap16(Math.imul(echo, feedback) >> 7)) & ~1, true);
    }
    for (let tap = 0; tap < TAPS; tap++) history[tap] = history[frames + tap]!;
  }
}

/** The first tap weighs the oldest sample. The sum wraps round, and only the last addition is clamped. */
function filter(history: Int16Array, at: number, taps: Int8Array): number {
  let sum = 0;
  for (let tap = 0; tap < TAPS - 1; tap++) sum += Math.imul(history[at + tap]!, taps[tap]!) >> 6;
  return clamp16(wrap16(sum) + wrap16(Math.imul(history[at + TAPS - 1]!, taps[TAPS - 1]!) >> 6)) & ~1;
}
