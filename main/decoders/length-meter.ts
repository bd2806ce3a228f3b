import { BlockStream } from './block-stream.ts';
import type { PacketSource } from './packet-source.ts';
import { SLICE_MS } from './slice.ts';

const TAIL_SECONDS = 0.25;

/** Finds a file's true length by decoding its end from a source of its own, a slice at a time. */
export class LengthMeter {
  readonly #source: PacketSource;
  readonly #blocks: BlockStream;
  #startSeconds: number;
  #state: 'new' | 'landed' | 'reading' = 'new';
  #endFrame = 0;

  /** Takes over the source, whose seeks must be exact. */
  constructor(source: PacketSource, expectedSeconds: number) {
    this.#source = source;
    this.#blocks = new BlockStream(source);
    this.#startSeconds = Math.max(0, expectedSeconds - TAIL_SECONDS);
  }

  /** The length in seconds, or undefined while more remains. */
  measureSome(): number | undefined {
    const deadline = performance.now() + SLICE_MS;
    do {
      const block = this.#blocks.next();
      if (this.#state === 'new') {
        this.#land();
      } else if (block) {
        this.#state = 'reading';
        this.#endFrame = Math.max(this.#endFrame, block.startFrame + block.samples.length / 2);
      } else if (this.#state === 'landed' && this.#startSeconds > 0) {
        // The file is shorter than its header says, or its end is damaged.
        this.#startSeconds = Math.floor(this.#startSeconds / 2);
        this.#land();
      } else {
        return this.#endFrame / this.#blocks.format.sampleRateHz;
      }
    } while (performance.now() < deadline);
    return undefined;
  }

  close(): void {
    this.#blocks.close();
    this.#source.close();
  }

  #land(): void {
    this.#blocks.seek(this.#startSeconds * this.#blocks.format.sampleRateHz);
    this.#state = 'landed';
  }
}
