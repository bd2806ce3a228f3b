import { bodyOf, FULL_SEGMENT_BYTES, type Page } from './page-cursor.ts';

/** Joins the segments of one stream's pages into packets. A packet that lost a page is dropped. */
export class PacketAssembler {
  #sequence: number | undefined;
  #unfinished: Buffer[] = [];

  /** Whether no page was lost between the last one given to `packetsOf` and this. */
  isNext(page: Page): boolean {
    return page.sequence - 1 === this.#sequence;
  }

  /** The packets that end on the page, valid for as long as its bytes are. */
  packetsOf(page: Page): Buffer[] {
    const body = bodyOf(page);
    let parts = page.isContinuation && this.isNext(page) ? this.#unfinished : [];
    let lacksStart = page.isContinuation && parts.length === 0;
    const packets: Buffer[] = [];
    let [start, end] = [0, 0];
    for (const size of page.segments) {
      end += size;
      if (size === FULL_SEGMENT_BYTES) continue;
      const last = body.subarray(start, end);
      if (!lacksStart) packets.push(parts.length > 0 ? Buffer.concat([...parts, last]) : last);
      if (parts.length > 0) parts = [];
      lacksStart = false;
      start = end;
    }
    if (end > start && !lacksStart) parts.push(Buffer.from(body.subarray(start, end)));
    this.#unfinished = parts;
    this.#sequence = page.sequence;
    return packets;
  }
}
