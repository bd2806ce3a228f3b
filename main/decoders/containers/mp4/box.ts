import { clamp } from '../../../../shared/clamp.ts';
import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import { boxesIn } from '../../../files/framing/mp4.ts';
import type { Bytes } from '../../../files/framing/source.ts';

const LARGEST_READ_BYTES = 1024 * 1024;

/** A box of an MP4 file. Nothing of it is read until asked for. */
export class Box {
  readonly type: string;
  /** Where the body begins. */
  readonly start: number;
  readonly end: number;
  readonly #window: ByteWindow;

  private constructor(window: ByteWindow, type: string, start: number, end: number) {
    this.#window = window;
    this.type = type;
    this.start = start;
    this.end = end;
  }

  /** The file as the parent of its top-level boxes. */
  static root(file: ByteFile): Box {
    return new Box(new ByteWindow(file, 4096), '', 0, file.sizeBytes);
  }

  /** `fieldBytes` is the size of the fields that come before the children. */
  *children(fieldBytes = 0): Generator<Box, void> {
    const source: Bytes = { bytes: (offset, length) => this.#window.view(offset, length) };
    for (const { type, start, end } of boxesIn(source, { start: this.start + fieldBytes, end: this.end }))
      yield new Box(this.#window, type, start, end);
  }

  /** The first box down a path such as `mdia/minf`. */
  find(path: string, fieldBytes = 0): Box | undefined {
    const [type, ...rest] = path.split('/');
    for (const child of this.children(fieldBytes)) {
      if (child.type === type) return rest.length > 0 ? child.find(rest.join('/')) : child;
    }
    return undefined;
  }

  /** Of a full box. Version 1 has 64-bit times where version 0 has 32. */
  get version(): number {
    return this.uint32(0) >>> 24;
  }

  uint32(at: number): number {
    return this.#window.uint32(this.start + at);
  }

  uint64(at: number): number {
    return this.#window.uint64(this.start + at);
  }

  /** A copy of the body from `at` on. */
  bytes(at = 0): Buffer {
    const length = clamp(this.end - this.start - at, 0, LARGEST_READ_BYTES);
    return Buffer.from(this.#window.view(this.start + at, length));
  }
}
