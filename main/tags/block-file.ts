import { closeSync, constants, fstatSync, openSync, readSync } from 'node:fs';
import { FileError, problemFrom } from '../../shared/problem.ts';

const BLOCK_BYTES = 16 * 1024;
const MAX_CACHED_BLOCKS = 16;

/** From `start` up to but not including `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/** A regular file, read synchronously through a small cache. Every failure is a `FileError`. */
export class BlockFile {
  readonly path: string;
  readonly size: number;
  readonly #descriptor: number;
  readonly #blocks = new Map<number, Buffer>();

  constructor(path: string) {
    this.path = path;
    // Without O_NONBLOCK, opening a FIFO waits for a writer.
    this.#descriptor = this.#attempt(() => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    try {
      const stats = this.#attempt(() => fstatSync(this.#descriptor));
      if (stats.isDirectory()) throw new FileError(path, 'Is a folder, not a file');
      if (!stats.isFile()) throw new FileError(path, 'Not a regular file');
      this.size = stats.size;
    } catch (error) {
      this.close();
      throw error;
    }
  }

  /** Fewer bytes at the file's end, and none outside it. The result may be the cache's own: never change it. */
  bytes(offset: number, length: number): Buffer {
    const count = Math.min(length, this.size - offset);
    if (offset < 0 || !(count > 0)) return Buffer.alloc(0);
    const within = offset % BLOCK_BYTES;
    if (within + count > BLOCK_BYTES) return this.#read(offset, count);
    return this.#blockAt(offset - within).subarray(within, within + count);
  }

  /** One character for each byte, to compare with magic words. */
  latin1(offset: number, length: number): string {
    return this.bytes(offset, length).toString('latin1');
  }

  close(): void {
    closeSync(this.#descriptor);
  }

  #blockAt(offset: number): Buffer {
    let block = this.#blocks.get(offset);
    if (!block) {
      if (this.#blocks.size === MAX_CACHED_BLOCKS) this.#blocks.clear();
      block = this.#read(offset, Math.min(BLOCK_BYTES, this.size - offset));
      this.#blocks.set(offset, block);
    }
    return block;
  }

  #read(offset: number, length: number): Buffer {
    const buffer = Buffer.allocUnsafe(length);
    let filled = 0;
    while (filled < length) {
      const count = this.#attempt(() =>
        readSync(this.#descriptor, buffer, filled, length - filled, offset + filled),
      );
      if (count === 0) return buffer.subarray(0, filled);
      filled += count;
    }
    return buffer;
  }

  #attempt<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      throw new FileError(this.path, problemFrom(this.path, error).cause);
    }
  }
}

export async function withBlockFile<Result>(
  path: string,
  use: (file: BlockFile) => Result | Promise<Result>,
): Promise<Result> {
  const file = new BlockFile(path);
  try {
    return await use(file);
  } finally {
    file.close();
  }
}
