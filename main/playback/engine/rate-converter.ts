import type { CreateResampler, Resampler } from '../../decoders/decoder.ts';

const NO_SAMPLES = new Float32Array(0);

/** Brings tracks to the output rate. Tracks of one rate share one resampler, so their join is seamless. */
export class RateConverter {
  readonly #outputRateHz: number;
  readonly #createResampler: CreateResampler;
  #inputRateHz: number;
  /** Absent at equal rates: the samples then pass untouched. */
  #resampler: Resampler | undefined;

  constructor(outputRateHz: number, createResampler: CreateResampler) {
    this.#outputRateHz = outputRateHz;
    this.#inputRateHz = outputRateHz;
    this.#createResampler = createResampler;
  }

  /** Returns what was still held back at the earlier rate. */
  setInputRate(rateHz: number): Float32Array {
    if (rateHz === this.#inputRateHz) return NO_SAMPLES;
    const next =
      rateHz === this.#outputRateHz ? undefined : this.#createResampler(rateHz, this.#outputRateHz);
    const heldBack = this.#resampler?.flush().slice() ?? NO_SAMPLES;
    this.close();
    this.#resampler = next;
    this.#inputRateHz = rateHz;
    return heldBack;
  }

  convert(samples: Float32Array): Float32Array {
    return this.#resampler?.process(samples) ?? samples;
  }

  flush(): Float32Array {
    return this.setInputRate(this.#outputRateHz);
  }

  close(): void {
    this.#resampler?.close();
    this.#resampler = undefined;
  }
}
