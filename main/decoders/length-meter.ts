import type { Decoder } from './decoder.ts';

const SLICE_MS = 3;
const TAIL_SECONDS = 0.25;

/** Finds a file's true length by reading to its end with a decoder of its own, a slice at a time. */
export class LengthMeter {
  /** Known once `measureSome` has returned false. */
  seconds: number | undefined;
  readonly #open: () => Decoder;
  readonly #hasExactSeeks: boolean;
  #decoder: Decoder | undefined;
  #startFrame = 0;
  #framesRead = 0;

  /** With exact seeks, reading the declared end is enough. */
  constructor(open: () => Decoder, hasExactSeeks: boolean) {
    this.#open = open;
    this.#hasExactSeeks = hasExactSeeks;
  }

  /** Returns whether more remains. */
  measureSome(): boolean {
    if (this.seconds !== undefined) return false;
    const deadline = performance.now() + SLICE_MS;
    const decoder = (this.#decoder ??= this.#start());
    do {
      const samples = decoder.read();
      if (samples) {
        this.#framesRead += samples.length / 2;
      } else if (this.#framesRead === 0 && this.#startFrame > 0) {
        // The file is shorter than its header says.
        this.#startFrame = Math.floor(this.#startFrame / 2);
        decoder.seek(this.#startFrame);
      } else {
        this.seconds = (this.#startFrame + this.#framesRead) / decoder.info.sampleRateHz;
        this.close();
        return false;
      }
    } while (performance.now() < deadline);
    return true;
  }

  close(): void {
    this.#decoder?.close();
    this.#decoder = undefined;
  }

  #start(): Decoder {
    const decoder = this.#open();
    if (this.#hasExactSeeks) {
      const { totalFrames = 0, sampleRateHz } = decoder.info;
      this.#startFrame = Math.max(0, totalFrames - Math.round(TAIL_SECONDS * sampleRateHz));
      decoder.seek(this.#startFrame);
    }
    return decoder;
  }
}
