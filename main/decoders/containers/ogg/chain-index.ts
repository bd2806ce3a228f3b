import type { ByteFile } from '../../../files/byte-file.ts';
import { SeekIndex } from '../seek-index.ts';
import { type Link, readLink, secondsAt } from './link.ts';
import { PageCursor } from './page-cursor.ts';

/** Finds a file's links, its length and places to seek to, by one pass over its pages. */
export class ChainIndex {
  readonly #file: ByteFile;
  readonly #links: Link[];
  readonly #cursor: PageCursor;
  readonly #index = new SeekIndex(() => this.#indexPage());
  #endSeconds = 0;

  constructor(file: ByteFile, first: Link) {
    this.#file = file;
    this.#links = [first];
    this.#cursor = new PageCursor(file, first.audioOffset);
  }

  /** Known once `extendSome` has returned false. */
  get durationSeconds(): number | undefined {
    return this.#index.isComplete ? this.#endSeconds : undefined;
  }

  extendSome(): boolean {
    return this.#index.extendSome();
  }

  linkAfter(link: Link): Link | undefined {
    const next = this.#links.indexOf(link) + 1;
    this.#index.extendUntil(() => next < this.#links.length);
    return this.#links[next];
  }

  /** The link that plays at a time, and a page of it that ends early enough for the pre-roll, if one is known. */
  find(seconds: number): { link: Link; offset?: number } {
    this.#index.extendUntil(() => this.#endSeconds > seconds);
    const link = this.#links.findLast(({ startSeconds }) => startSeconds <= seconds) ?? this.#links[0]!;
    const checkpoint = this.#index.find(seconds - link.preRollFrames / link.rateHz);
    return checkpoint && checkpoint.offset > link.audioOffset
      ? { link, offset: checkpoint.offset }
      : { link };
  }

  #indexPage(): boolean {
    const page = this.#cursor.next();
    if (!page) return false;
    const link = this.#links.at(-1)!;
    if (page.offset < link.audioOffset) return true;
    if (page.isFirst && page.offset > link.audioOffset) {
      const next = readLink(this.#file, page.offset, this.#endSeconds);
      if (next) this.#links.push(next);
    } else if (page.serial === link.serial && page.granule !== undefined) {
      this.#endSeconds = Math.max(link.startSeconds, secondsAt(link, page.granule));
      if (!page.isLast) this.#index.offer(this.#endSeconds, page.offset);
    }
    return true;
  }
}
