import { closeSync, constants, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { CAUSES } from './causes.ts';

const WINDOW_BYTES = 64 * 1024;

/** A regular file, open for reading at any offset. */
export class ByteFile {
  readonly path: string;
  readonly sizeBytes: number;
  readonly #descriptor: number;
  #isClosed = false;

  /** Refuses folders, pipes, devices and empty files, without blocking. */
  constructor(path: string) {
    const stats = statSync(path);
    if (stats.isDirectory()) throw Object.assign(new Error('Is a folder'), { code: 'EISDIR' });
    if (!stats.isFile()) throw new Error(CAUSES.notRegular);
    if (stats.size === 0) throw new Error(CAUSES.empty);
    this.path = path;
    // Without O_NONBLOCK, a pipe that has just taken the file's place would block the open.
    this.#descriptor = openSync(path, constants.O_RDONLY | constants.O_NONBLOCK);
    this.sizeBytes = fstatSync(this.#descriptor).size;
  }

  /** Bytes of the caller's own, fewer than asked for at the end of the file. */
  read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(Math.max(0, Math.min(length, this.sizeBytes - offset)));
    return bytes.subarray(0, this.readInto(bytes, offset));
  }

  /** Returns how many bytes were read. */
  readInto(target: Buffer, offset: number): number {
    let filled = 0;
    while (filled < target.length && offset + filled < this.sizeBytes) {
      const count = readSync(this.#descriptor, target, filled, target.length - filled, offset + filled);
      if (count === 0) break;
      filled += count;
    }
    return filled;
  }

  close(): void {
    if (!this.#isClosed) closeSync(this.#descriptor);
    this.#isClosed = true;
  }
}

/** Makes many small, nearby reads cheap by keeping one stretch of a file in memory. */
export class ByteWindow {
  readonly #file: ByteFile;
  #bytes: Buffer;
  #start = 0;
  #end = 0;

  constructor(file: ByteFile, sizeBytes: number = WINDOW_BYTES) {
    this.#file = file;
    this.#bytes = Buffer.allocUnsafeSlow(sizeBytes);
  }

  /** Valid until the next call. Shorter than asked for at the end of the file. */
  view(offset: number, length: number): Buffer {
    const at = this.#load(offset, length);
    return this.#bytes.subarray(at, Math.min(at + length, this.#end - this.#start));
  }

  /** Big-endian, and 0 beyond the end of the file. */
  uint32(offset: number): number {
    const at = this.#load(offset, 4);
    return offset + 4 <= this.#end ? this.#bytes.readUInt32BE(at) : 0;
  }

  /** Big-endian, and exact up to 2^53. */
  uint64(offset: number): number {
    return this.uint32(offset) * 2 ** 32 + this.uint32(offset + 4);
  }

  #load(offset: number, length: number): number {
    if (offset < this.#start || Math.min(offset + length, this.#file.sizeBytes) > this.#end) {
      const available = Math.min(length, this.#file.sizeBytes - offset);
      if (available > this.#bytes.length) this.#bytes = Buffer.allocUnsafeSlow(available);
      const count = this.#file.readInto(this.#bytes, offset);
      this.#start = offset;
      this.#end = offset + count;
    }
    return offset - this.#start;
  }
}
