import {
  AbstractRandomAccessTokenizer,
  EndOfStreamError,
  type INormalizedReadChunkOptions,
  type IRandomAccessFileInfo,
} from 'strtok3';
import { clamp } from '../../shared/clamp.ts';
import type { ByteFile, ByteRange } from '../files/byte-file.ts';

/** What music-metadata is shown in place of the whole file. */
export interface FileView {
  /** Chooses the parser. */
  mimeType: string;
  /** Ranges of the file and bytes of our own, which appear end to end. */
  parts: readonly (ByteRange | Uint8Array)[];
}

const lengthOf = (part: ByteRange | Uint8Array): number =>
  part instanceof Uint8Array ? part.length : Math.max(0, part.end - part.start);

/** Serves a view from a `ByteFile`, so that no read waits for the event loop. */
export class BlockTokenizer extends AbstractRandomAccessTokenizer {
  readonly fileInfo: IRandomAccessFileInfo;
  readonly #file: ByteFile;
  readonly #parts: FileView['parts'];
  readonly #blanks: readonly ByteRange[];

  /** `blanks` are ranges of the file, in order, that appear as zeros and are never read. */
  constructor(file: ByteFile, { mimeType, parts }: FileView, blanks: readonly ByteRange[]) {
    super();
    this.#file = file;
    this.#parts = parts;
    this.#blanks = blanks;
    this.fileInfo = { mimeType, size: parts.reduce((sum, part) => sum + lengthOf(part), 0) };
  }

  protected readAt(target: Uint8Array, options: INormalizedReadChunkOptions): Promise<number> {
    const count = clamp(options.length, 0, this.fileInfo.size - options.position);
    if (count < options.length && !options.mayBeLess) return Promise.reject(new EndOfStreamError());
    let skipped = options.position;
    let filled = 0;
    for (const part of this.#parts) {
      const length = Math.min(lengthOf(part) - skipped, count - filled);
      if (length > 0) {
        const slot = target.subarray(filled, (filled += length));
        if (part instanceof Uint8Array) slot.set(part.subarray(skipped, skipped + length));
        else this.#fill(slot, part.start + skipped);
      }
      skipped = Math.max(0, skipped - lengthOf(part));
    }
    return Promise.resolve(count);
  }

  #fill(slot: Uint8Array, start: number): void {
    const end = start + slot.length;
    let next = start;
    for (const blank of this.#blanks) {
      if (blank.end <= next || blank.start >= end) continue;
      if (blank.start > next) slot.set(this.#file.bytes(next, blank.start - next), next - start);
      slot.fill(0, Math.max(next, blank.start) - start, blank.end - start);
      next = blank.end;
    }
    if (next < end) slot.set(this.#file.bytes(next, end - next), next - start);
  }
}
