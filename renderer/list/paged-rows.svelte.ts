import { MAX_PAGE_ROWS } from '../../shared/api.ts';
import type { Page } from '../../shared/library.ts';

const PAGE_ROWS = 100;

type FetchPage<Row> = (request: { offset: number; limit: number }) => Promise<Page<Row>>;

interface HeldPage<Row> {
  number: number;
  generation: number;
  rows: Row[];
}

/** A long list that lives in main. Only the pages on screen are held, and one is asked for at a time. */
export class PagedRows<Row> {
  /** Undefined until the first answer. */
  total: number | undefined = $state();
  readonly #fetch: FetchPage<Row>;
  #pages: HeldPage<Row>[] = $state.raw([]);
  #shownPages = [0];
  #generation = 0;
  #isLoading = false;

  constructor(fetch: FetchPage<Row>) {
    this.#fetch = fetch;
  }

  at(index: number): Row | undefined {
    return this.#pageOf(index)?.rows[index % PAGE_ROWS];
  }

  show(first: number, end: number): void {
    const firstPage = Math.floor(first / PAGE_ROWS);
    const length = Math.max(1, Math.ceil(end / PAGE_ROWS) - firstPage);
    this.#shownPages = Array.from({ length }, (_, step) => firstPage + step);
    void this.#load();
  }

  /** The old rows stay on screen until the new ones arrive. */
  refresh(): void {
    this.#generation++;
    void this.#load();
  }

  /** The current rows at these ascending indices, on screen or not. */
  async collect(indices: number[]): Promise<Row[]> {
    const rows: Row[] = [];
    let batch = { offset: -Infinity, rows: [] as Row[] };
    for (const index of indices) {
      const isHeld = this.#pageOf(index)?.generation === this.#generation;
      if (!isHeld && index >= batch.offset + MAX_PAGE_ROWS) {
        batch = { offset: index, rows: (await this.#fetch({ offset: index, limit: MAX_PAGE_ROWS })).rows };
      }
      const row = isHeld ? this.at(index) : batch.rows[index - batch.offset];
      if (row) rows.push(row);
    }
    return rows;
  }

  /** The first match at or after `from`, going round within the rows from `start` to before `end`. */
  async findIndex(
    matches: (row: Row) => boolean,
    from: number,
    start = 0,
    end = this.total ?? 0,
  ): Promise<number | undefined> {
    const middle = Math.max(start, Math.min(end, from));
    return (await this.#scan(matches, middle, end)) ?? this.#scan(matches, start, middle);
  }

  /** How many rows lead the list, given that all for which `leads` holds come first. */
  async countLeading(leads: (row: Row) => boolean): Promise<number> {
    let [low, high] = [0, this.total ?? 0];
    while (low < high) {
      const offset = (low + high) >> 1;
      const [row] = (await this.#fetch({ offset, limit: 1 })).rows;
      if (row && leads(row)) low = offset + 1;
      else high = offset;
    }
    return low;
  }

  async #scan(matches: (row: Row) => boolean, start: number, end: number): Promise<number | undefined> {
    for (let offset = start; offset < end; offset += MAX_PAGE_ROWS) {
      const { rows } = await this.#fetch({ offset, limit: Math.min(MAX_PAGE_ROWS, end - offset) });
      const found = rows.findIndex(matches);
      if (found >= 0) return offset + found;
    }
    return undefined;
  }

  #pageOf(index: number): HeldPage<Row> | undefined {
    return this.#pages.find((page) => page.number === Math.floor(index / PAGE_ROWS));
  }

  #nextMissingPage(): number | undefined {
    return this.#shownPages.find(
      (number) => this.#pageOf(number * PAGE_ROWS)?.generation !== this.#generation,
    );
  }

  async #load(): Promise<void> {
    if (this.#isLoading) return;
    this.#isLoading = true;
    try {
      // Leaves the caller's effect, which must not come to depend on the pages.
      await Promise.resolve();
      for (let number; (number = this.#nextMissingPage()) !== undefined;) {
        const page = { number, generation: this.#generation };
        const { total, rows } = await this.#fetch({ offset: number * PAGE_ROWS, limit: PAGE_ROWS });
        const kept = this.#pages.filter(
          (held) => held.number !== page.number && this.#shownPages.includes(held.number),
        );
        this.#pages = [...kept, { ...page, rows }];
        this.total = total;
      }
    } finally {
      this.#isLoading = false;
    }
  }
}
