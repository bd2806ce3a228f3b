import type { ByteFile } from '../../../files/byte-file.ts';
import { COMMAND, COMMAND_BITS, MOST_BLOCK_FRAMES, readVerbatim, type ShortenHeader } from './header.ts';
import { RiceReader } from './rice-reader.ts';

/** Weights are in units of 1/32. */
const WEIGHT_BITS = 5;
/** Commands 0 to 3 continue the polynomial through that many earlier samples. */
const FIXED_WEIGHTS = [
  [0, 0, 0],
  [1, 0, 0],
  [2, -1, 0],
  [3, -3, 1],
] as const;
const MOST_RESIDUAL_BITS = 30;

/** All that one block hands on to the next. */
export interface ShortenState {
  frame: number;
  bitPosition: number;
  blockFrames: number;
  /** How many low bits are zero in every sample, and left out. */
  shift: number;
  channels: { history: number[]; means: number[] }[];
}

export function firstState(header: ShortenHeader): ShortenState {
  const channels = Array.from({ length: header.channels }, () => ({
    history: new Array<number>(header.historyLength).fill(0),
    means: new Array<number>(header.meanCount).fill(header.zero),
  }));
  return {
    frame: 0,
    bitPosition: header.firstBitPosition,
    blockFrames: header.blockFrames,
    shift: 0,
    channels,
  };
}

/** Decodes Shorten from any saved state. FFmpeg's codec can only start at the beginning. */
export class BlockDecoder {
  /** Up to date between blocks. Clone it to keep it. */
  readonly state: ShortenState;
  readonly #header: ShortenHeader;
  readonly #reader: RiceReader;
  /** One channel's history, and then its block. */
  readonly #work: Int32Array;
  readonly #output: Int16Array;
  #hasEnded = false;

  constructor(file: ByteFile, header: ShortenHeader, state: ShortenState) {
    this.state = structuredClone(state);
    this.#header = header;
    this.#reader = new RiceReader(file, state.bitPosition);
    this.#work = new Int32Array(header.historyLength + MOST_BLOCK_FRAMES);
    this.#output = new Int16Array(header.channels * MOST_BLOCK_FRAMES);
  }

  /** Interleaved 16-bit samples, valid until the next call. The stream cannot be followed beyond damage. */
  next(): Int16Array | undefined {
    const { state } = this;
    for (let channel = 0; channel < state.channels.length && !this.#hasEnded;) {
      const command = this.#reader.unsigned(COMMAND_BITS);
      const isAudio = command <= COMMAND.lastFixed || command === COMMAND.linear || command === COMMAND.zero;
      const isSound = isAudio ? this.#decodeChannel(command, channel++) : this.#obey(command);
      this.#hasEnded = !isSound || this.#reader.hasOverrun;
    }
    if (this.#hasEnded) return undefined;
    state.frame += state.blockFrames;
    state.bitPosition = this.#reader.bitPosition;
    return this.#output.subarray(0, state.blockFrames * state.channels.length);
  }

  /** Returns whether the stream goes on. */
  #obey(command: number): boolean {
    switch (command) {
      case COMMAND.blockSize:
        this.state.blockFrames = this.#reader.sized();
        return this.state.blockFrames > 0 && this.state.blockFrames <= this.#header.blockFrames;
      case COMMAND.shift:
        this.state.shift = this.#reader.unsigned(2);
        return this.state.shift <= 32;
      case COMMAND.verbatim:
        readVerbatim(this.#reader);
        return true;
      default:
        return false;
    }
  }

  #decodeChannel(command: number, channel: number): boolean {
    const { history, means } = this.state.channels[channel]!;
    const [work, start, end] = [this.#work, history.length, history.length + this.state.blockFrames];
    work.set(history);
    if (command === COMMAND.zero) {
      work.fill(0, start, end);
    } else {
      const residualBits = this.#reader.unsigned(3);
      if (residualBits > MOST_RESIDUAL_BITS) return false;
      const offset = this.#offsetFrom(means);
      if (command !== COMMAND.linear) this.#predictFixed(command, residualBits, offset, start, end);
      else if (!this.#predictLinear(residualBits, offset, start, end)) return false;
    }
    for (let index = 0; index < start; index++) history[index] = work[end - start + index]!;
    const sum = this.#emit(channel, start, end);
    if (means.length > 0) {
      means.shift();
      means.push(this.#average(sum, end - start) << this.#meanShift());
    }
    return true;
  }

  #predictFixed(order: number, residualBits: number, offset: number, start: number, end: number): void {
    const [work, reader] = [this.#work, this.#reader];
    const [first, second, third] = FIXED_WEIGHTS[order]!;
    const base = order === 0 ? offset : 0;
    for (let at = start; at < end; at++) {
      const predicted = base + first * work[at - 1]! + second * work[at - 2]! + third * work[at - 3]!;
      work[at] = predicted + reader.signed(residualBits);
    }
  }

  #predictLinear(residualBits: number, offset: number, start: number, end: number): boolean {
    const [work, reader] = [this.#work, this.#reader];
    const order = reader.unsigned(2);
    if (order > start) return false;
    const weights = Int32Array.from({ length: order }, () => reader.signed(WEIGHT_BITS));
    const bias = this.#header.version > 1 ? 1 << WEIGHT_BITS : 0;
    for (let at = start; at < end; at++) {
      let sum = bias;
      for (let lag = 0; lag < order; lag++) sum += Math.imul(weights[lag]!, work[at - 1 - lag]! - offset);
      work[at] = offset + (sum >> WEIGHT_BITS) + reader.signed(residualBits);
    }
    return true;
  }

  /** Interleaves a channel's block into the output, and returns its sum. */
  #emit(channel: number, start: number, end: number): number {
    const [work, output, scale] = [this.#work, this.#output, 2 ** this.state.shift];
    const { channels, zero, bitsPerSample } = this.#header;
    let sum = 0;
    for (let at = start, to = channel; at < end; at++, to += channels) {
      sum += work[at]!;
      output[to] = (work[at]! * scale - zero) << (16 - bitsPerSample);
    }
    return sum;
  }

  #offsetFrom(means: readonly number[]): number {
    if (means.length === 0) return this.#header.zero;
    const sum = means.reduce((total, mean) => total + mean, 0);
    return this.#average(sum, means.length) >> this.#meanShift();
  }

  /** Version 2 began to round its means, and to keep them unshifted. */
  #average(sum: number, count: number): number {
    return Math.trunc((sum + (this.#header.version > 1 ? count >> 1 : 0)) / count);
  }

  #meanShift(): number {
    return this.#header.version > 1 ? Math.min(31, this.state.shift) : 0;
  }
}
