import { closeSync, constants, readSync } from 'node:fs';
import { toNamespacedPath } from 'node:path';
import { hasEscapedBytes } from '../../shared/escaped-path.ts';
import { errorAbout, FileError } from '../../shared/problem.ts';
import { openSync, statSync } from './file-system.ts';

/** Under 4096, so that Node cuts each from its pool. Allocating a larger one costs more than reading it. */
const BLOCK_BYTES = 4000;
const MAX_CACHED_BLOCKS = 64;
const WINDOW_BYTES = 64 * 1024;

/** From `start` up to but not including `end`. */
export interface ByteRange {
  start: number;
  end: number;
}

/**
 * A regular file, open for reading at any offset. No read allocates more than the file holds, whatever
 * length a damaged header asks for. Every failure is a `FileError`.
 */
export class ByteFile {
  readonly path: string;
  readonly sizeBytes: number;
  readonly startOffset: number;
  readonly #descriptor: number;
  readonly #blocks = new Map<number, Buffer>();
  #isClosed = false;

  /** Refuses folders, pipes, devices and empty files, without blocking. What lies before `startOffset` is hidden. */
  constructor(path: string, startOffset: number = 0) {
    this.path = path;
    this.startOffset = startOffset;
    const stats = this.#attempt(() => statSync(path));
    if (stats.isDirectory()) throw new FileError(path, 'Is a folder, not a file');
    if (!stats.isFile()) throw new FileError(path, 'Is a device, pipe or socket, not a file');
    if (stats.size === 0) throw new FileError(path, 'The file is empty');
    // Without O_NONBLOCK, a pipe that has just taken the file's place would block the open.
    this.#descriptor = this.#attempt(() => openSync(path, constants.O_RDONLY | constants.O_NONBLOCK));
    this.sizeBytes = stats.size - startOffset;
  }

  /** For a library that takes only UTF-8 paths. Valid while this is open. */
  get utf8Path(): string {
    // As Node opens it. Otherwise Windows drops the dot from a folder such as "R.E.M.", and finds nothing.
    if (process.platform === 'win32') return toNamespacedPath(this.path);
    if (!hasEscapedBytes(this.path)) return this.path;
    return `${process.platform === 'linux' ? '/proc/self/fd' : '/dev/fd'}/${this.#descriptor}`;
  }

  /** Bytes of the caller's own: fewer than asked for at the end of the file, and none outside it. */
  read(offset: number, length: number): Buffer {
    const bytes = Buffer.allocUnsafe(this.#available(offset, length));
    const count = this.readInto(bytes, offset);
    return count === bytes.length ? bytes : bytes.subarray(0, count);
  }

  /** Returns how many bytes were read. */
  readInto(target: Buffer, offset: number): number {
    const wanted = this.#available(offset, target.length);
    let filled = 0;
    while (filled < wanted) {
      const count = this.#attempt(() =>
        readSync(this.#descriptor, target, filled, wanted - filled, this.startOffset + offset + filled),
      );
      if (count === 0) break;
      filled += count;
    }
    return filled;
  }

  /** As `read`, through a small cache, for hopping between headers. The result may be the cache's own: never change it. */
  bytes(offset: number, length: number): Buffer {
    const count = this.#available(offset, length);
    const within = offset % BLOCK_BYTES;
    if (count === 0 || within + count > BLOCK_BYTES) return this.read(offset, count);
    return this.#blockAt(offset - within).subarray(within, within + count);
  }

  /** One character for each byte, to compare with magic words. */
  latin1(offset: number, length: number): string {
    return this.bytes(offset, length).toString('latin1');
  }

  close(): void {
    if (!this.#isClosed) closeSync(this.#descriptor);
    this.#isClosed = true;
  }

  #available(offset: number, length: number): number {
    const count = Math.min(length, this.sizeBytes - offset);
    return offset >= 0 && count > 0 ? count : 0;
  }

  #blockAt(offset: number): Buffer {
    let block = this.#blocks.get(offset);
    if (!block) {
      if (this.#blocks.size === MAX_CACHED_BLOCKS) this.#blocks.clear();
      block = this.read(offset, BLOCK_BYTES);
      this.#blocks.set(offset, block);
    }
    return block;
  }

  #attempt<Result>(call: () => Result): Result {
    try {
      return call();
    } catch (error) {
      throw errorAbout(this.path, error);
    }
  }
}

export async function withByteFile<Result>(
  path: string,
  use: (file: ByteFile) => Result | Promise<Result>,
): Promise<Result> {
  const file = new ByteFile(path);
  try {
    return await use(file);
  } finally {
    file.close();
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
