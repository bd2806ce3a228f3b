import {
  AbstractRandomAccessTokenizer,
  EndOfStreamError,
  type INormalizedReadChunkOptions,
  type IRandomAccessFileInfo,
} from 'strtok3';
import type { BlockFile, ByteRange } from './block-file.ts';

/** What music-metadata is shown in place of the whole file: `head`, followed by one range of the file. */
export interface FileView {
  /** Chooses the parser. */
  mimeType: string;
  head?: Uint8Array;
  range?: ByteRange;
  /** Ranges of the file, in order, that appear as zeros and are never read. */
  blanks: readonly ByteRange[];
}

/** Serves a view from a `BlockFile`, so that no read waits for the event loop. */
export class BlockTokenizer extends AbstractRandomAccessTokenizer {
  readonly fileInfo: IRandomAccessFileInfo;
  readonly #file: BlockFile;
  readonly #head: Uint8Array;
  readonly #rangeStart: number;
  readonly #blanks: readonly ByteRange[];

  constructor(file: BlockFile, { mimeType, head, range = { start: 0, end: 0 }, blanks }: FileView) {
    super();
    this.#file = file;
    this.#head = head ?? new Uint8Array();
    this.#rangeStart = range.start;
    this.#blanks = blanks;
    this.fileInfo = { mimeType, size: this.#head.length + Math.max(0, range.end - range.start) };
  }

  protected readAt(target: Uint8Array, options: INormalizedReadChunkOptions): Promise<number> {
    const { position, length, mayBeLess } = options;
    const count = Math.max(0, Math.min(length, this.fileInfo.size - position));
    if (count < length && !mayBeLess) return Promise.reject(new EndOfStreamError());
    const fromHead = Math.max(0, Math.min(count, this.#head.length - position));
    if (fromHead > 0) target.set(this.#head.subarray(position, position + fromHead));
    const origin = this.#rangeStart + position - this.#head.length;
    this.#copy(target, origin, origin + fromHead, origin + count);
    return Promise.resolve(count);
  }

  /** `origin` is the place in the file that corresponds to the target's first byte. */
  #copy(target: Uint8Array, origin: number, start: number, end: number): void {
    let next = start;
    for (const blank of this.#blanks) {
      if (blank.end <= next || blank.start >= end) continue;
      if (blank.start > next) target.set(this.#file.bytes(next, blank.start - next), next - origin);
      const blankEnd = Math.min(blank.end, end);
      target.fill(0, Math.max(next, blank.start) - origin, blankEnd - origin);
      next = blankEnd;
    }
    if (next < end) target.set(this.#file.bytes(next, end - next), next - origin);
  }
}
