import { closeSync, fstatSync, writeSync } from 'node:fs';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { openSync } from '../files/file-system.ts';
import type { Sink } from './engine/stream.ts';

const BYTES_PER_FRAME = 8;
const BUFFER_FRAMES = 65_536;
const HEADER_BYTES = 44;
const FORMAT_IEEE_FLOAT = 3;
/** Readers take this size as "up to the end of the file": for a pipe, and beyond 4 GB. */
const UNKNOWN_SIZE = 0xffff_ffff;

/** Writes 32-bit float stereo WAV. A failure to write is kept in `error`, so that it is not blamed on a track. */
export class WavSink implements Sink {
  readonly rateHz: number;
  readonly isFull = false;
  error: unknown;
  readonly #file: number;
  readonly #buffer = new Float32Array(2 * BUFFER_FRAMES);
  readonly #maxFrames: number;
  readonly #onDone: () => void;
  #bufferedLength = 0;
  #frames = 0;

  /** `onDone` is called when nothing more can be taken: at `maxFrames`, or after an error. */
  constructor(path: string, rateHz: number, maxFrames: number, onDone: () => void) {
    this.rateHz = rateHz;
    this.#maxFrames = maxFrames;
    this.#onDone = onDone;
    this.#file = openSync(path, 'w');
    this.#writeBytes(header(rateHz, Infinity));
  }

  get frames(): number {
    return this.#frames;
  }

  write(samples: Float32Array): boolean {
    const wanted = samples.subarray(0, 2 * (this.#maxFrames - this.#frames));
    const needsRoom = this.#bufferedLength + wanted.length > this.#buffer.length;
    if (needsRoom) this.flush();
    if (wanted.length > this.#buffer.length) this.#writeBytes(wanted);
    else {
      this.#buffer.set(wanted, this.#bufferedLength);
      this.#bufferedLength += wanted.length;
    }
    this.#frames += wanted.length / 2;
    if (this.#frames === this.#maxFrames) this.#onDone();
    return !needsRoom;
  }

  begin(): void {}

  ready(): Promise<void> {
    return nextTurn();
  }

  flush(): void {
    this.#writeBytes(this.#buffer.subarray(0, this.#bufferedLength));
    this.#bufferedLength = 0;
  }

  end(): void {}

  close(): void {
    this.flush();
    if (fstatSync(this.#file).isFile()) this.#writeBytes(header(this.rateHz, this.#frames), 0);
    closeSync(this.#file);
  }

  #writeBytes(view: Float32Array | Buffer, position?: number): void {
    try {
      for (let done = 0; done < view.byteLength;) {
        done += writeSync(
          this.#file,
          view,
          done,
          view.byteLength - done,
          position === undefined ? null : position + done,
        );
      }
    } catch (error) {
      this.error ??= error;
      this.#onDone();
    }
  }
}

function header(rateHz: number, frames: number): Buffer {
  const dataBytes = frames * BYTES_PER_FRAME;
  const fits = dataBytes + HEADER_BYTES < UNKNOWN_SIZE;
  const bytes = Buffer.alloc(HEADER_BYTES);
  bytes.write('RIFF', 0);
  bytes.writeUInt32LE(fits ? dataBytes + HEADER_BYTES - 8 : UNKNOWN_SIZE, 4);
  bytes.write('WAVEfmt ', 8);
  bytes.writeUInt32LE(16, 16);
  bytes.writeUInt16LE(FORMAT_IEEE_FLOAT, 20);
  bytes.writeUInt16LE(2, 22);
  bytes.writeUInt32LE(rateHz, 24);
  bytes.writeUInt32LE(rateHz * BYTES_PER_FRAME, 28);
  bytes.writeUInt16LE(BYTES_PER_FRAME, 32);
  bytes.writeUInt16LE(32, 34);
  bytes.write('data', 36);
  bytes.writeUInt32LE(fits ? dataBytes : UNKNOWN_SIZE, 40);
  return bytes;
}
