import type { ByteFile } from '../../../files/byte-file.ts';
import { SeekIndex } from '../seek-index.ts';
import { type Link, readLink, secondsAt } from './link.ts';
import { isIntact, type Page, PageCursor } from './page-cursor.ts';

const LEAP_BYTES = { least: 128 * 1024, most: 4 * 1024 * 1024 };
/**
 * A leap is at most this share of the link so far. If it lands in a later link, that link's page
 * numbers and times are then still the lower ones, which gives it away even with the same serial number.
 */
const LEAP_SHARE = 1 / 4;

type TimedPage = Pick<Page, 'offset' | 'sequence'> & { granule: number };

/** Finds a file's links, its length and places to seek to, by one pass that leaps over most of a long link. */
export class ChainIndex {
  readonly #file: ByteFile;
  readonly #links: Link[];
  readonly #cursor: PageCursor;
  readonly #prober: PageCursor;
  readonly #index = new SeekIndex(() => this.#leap() || this.#indexPage());
  #endSeconds = 0;
  /** The last of the last link's pages that the pass has seen. */
  #lastPage: TimedPage | undefined;
  /** A leap to here found no page of the link. */
  #failedOffset = 0;

  constructor(file: ByteFile, first: Link) {
    this.#file = file;
    this.#links = [first];
    this.#cursor = new PageCursor(file, first.audioOffset);
    this.#prober = new PageCursor(file, 0);
  }

  /** Those found so far. */
  get links(): readonly Link[] {
    return this.#links;
  }

  /** Known once `extendSome()` has returned false. */
  get durationSeconds(): number | undefined {
    return this.#index.isComplete ? this.#endSeconds : undefined;
  }

  extendSome(untilSeconds?: number): boolean {
    return this.#index.extendSome(untilSeconds);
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
    const latestSeconds = seconds - link.preRollFrames / link.rateHz;
    const checkpoint = this.#index.find(latestSeconds);
    if (!checkpoint || checkpoint.offset <= link.audioOffset) return { link };

    // Checkpoints lie up to a leap apart, so bisect what follows.
    const endOffset = this.#links[this.#links.indexOf(link) + 1]?.offset ?? this.#file.sizeBytes;
    let { offset } = checkpoint;
    for (let step = LEAP_BYTES.most; step >= LEAP_BYTES.least / 2; step /= 2) {
      const page = offset + step < endOffset ? this.#probe(link, offset + step) : undefined;
      if (page && page.offset < endOffset && secondsAt(link, page.granule) <= latestSeconds)
        offset = page.offset;
    }
    return { link, offset };
  }

  /** The link's first page with a time soon after `offset`, unless that is its last or another link starts. */
  #probe(link: Link, offset: number): TimedPage | undefined {
    const lastOffset = offset + LEAP_BYTES.least;
    this.#prober.offset = offset;
    for (let page = this.#prober.next(lastOffset); page; page = this.#prober.next(lastOffset)) {
      if (page.isFirst || page.isLast) break;
      const { serial, sequence, granule } = page;
      if (serial === link.serial && granule !== undefined && isIntact(page))
        return { offset: page.offset, sequence, granule };
    }
    return undefined;
  }

  #leap(): boolean {
    const [link, from, { offset }] = [this.#links.at(-1)!, this.#lastPage, this.#cursor];
    const limit = this.#failedOffset > offset ? this.#failedOffset : this.#file.sizeBytes;
    const bytes = Math.floor(
      Math.min(LEAP_BYTES.most, LEAP_SHARE * (offset - link.audioOffset), (limit - offset) / 2),
    );
    if (!from || bytes < LEAP_BYTES.least) return false;
    const page = this.#probe(link, offset + bytes);
    if (page && page.sequence > from.sequence && page.granule > from.granule) {
      this.#note(link, page, false);
      this.#cursor.offset = this.#prober.offset;
    } else {
      this.#failedOffset = offset + bytes;
    }
    return true;
  }

  #indexPage(): boolean {
    const page = this.#cursor.next();
    if (!page) return false;
    const link = this.#links.at(-1)!;
    const { offset, sequence, granule } = page;
    if (offset < link.audioOffset) return true;
    if (page.isFirst && offset > link.audioOffset) {
      const next = readLink(this.#file, offset, this.#endSeconds);
      if (next) this.#links.push(next);
      this.#lastPage = undefined;
    } else if (page.serial === link.serial && granule !== undefined && isIntact(page)) {
      this.#note(link, { offset, sequence, granule }, page.isLast);
    }
    return true;
  }

  #note(link: Link, page: TimedPage, isLast: boolean): void {
    this.#lastPage = page;
    this.#endSeconds = Math.max(link.startSeconds, secondsAt(link, page.granule));
    if (!isLast) this.#index.offer(this.#endSeconds, page.offset);
  }
}
