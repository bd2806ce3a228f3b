// Complex symbols ► data bits: a Costas loop for the subcarrier's phase, then differential decoding.

import { clamp } from '../../clamp.ts';
import { BIT_RATE_HZ, type BasebandSink } from './subcarrier.ts';

const PHASE_GAIN = 0.1;
const FREQUENCY_GAIN = 0.003;
/** The standard allows 6 Hz, and a receiver's clock adds 5.7 Hz for each 100 ppm. */
const MAX_OFFSET_HZ = 25;
const MAX_RADIANS_PER_SYMBOL = (2 * Math.PI * MAX_OFFSET_HZ) / BIT_RATE_HZ;
const LEVEL_SYMBOLS = 32;

export interface BitSink {
  /** `strength` is that of the later of the two symbols that make the bit: 1 is usual, 0 a mere guess. */
  push(bit: number, strength: number): void;
}

export class BitSlicer implements BasebandSink {
  readonly #sink: BitSink;
  #radians = 0;
  #radiansPerSymbol = 0;
  #level = 0;
  #wasPositive = false;

  constructor(sink: BitSink) {
    this.#sink = sink;
  }

  push(i: number, q: number): void {
    const size = Math.hypot(i, q);
    this.#level += (size - this.#level) / LEVEL_SYMBOLS;
    const cos = Math.cos(this.#radians);
    const sin = Math.sin(this.#radians);
    const along = i * cos + q * sin;
    const across = q * cos - i * sin;
    const scale = Math.max(size, this.#level) ** 2;
    this.#steer(scale > 0 ? (along * across) / scale : 0);
    // The loop may settle half a turn off. That inverts every symbol, and leaves their changes alone.
    const isPositive = along > 0;
    this.#sink.push(isPositive === this.#wasPositive ? 0 : 1, scale > 0 ? Math.abs(along) / this.#level : 0);
    this.#wasPositive = isPositive;
  }

  #steer(errorRadians: number): void {
    const speed = this.#radiansPerSymbol + FREQUENCY_GAIN * errorRadians;
    this.#radiansPerSymbol = clamp(speed, -MAX_RADIANS_PER_SYMBOL, MAX_RADIANS_PER_SYMBOL);
    this.#radians = (this.#radians + this.#radiansPerSymbol + PHASE_GAIN * errorRadians) % (2 * Math.PI);
  }
}
