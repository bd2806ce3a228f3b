/* eslint-disable svelte/prefer-svelte-reactivity -- nothing on screen depends on the plain collections */
import { MAX_PAGE_ROWS } from '../../shared/api.ts';
import { clamp } from '../../shared/clamp.ts';
import type { Page } from '../../shared/library.ts';
import type { ListState } from './list-state.svelte.ts';

const PAGE_ROWS = 100;
/** A row that has moved further than this in one change is not looked for. */
const MAX_FOLLOWED_ROWS = 5000;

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
  #shown = { first: 0, end: 0 };
  #generation = 0;
  #changesToFollow = 0;
  #isLoading = false;

  constructor(fetch: FetchPage<Row>) {
    this.#fetch = fetch;
  }

  at(index: number): Row | undefined {
    return this.#pageOf(index)?.rows[index % PAGE_ROWS];
  }

  /** The row that the user sees there or, if it has not arrived, the current one. */
  async get(index: number): Promise<Row | undefined> {
    return this.at(index) ?? (await this.collect([index]))[0];
  }

  show(first: number, end: number): void {
    this.#shown = { first, end };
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

  /** As `refresh`, but when rows have come or gone above those in view, the list stays with the ones it shows. */
  async refreshUnder(list: ListState, keyOf: (row: Row) => unknown): Promise<void> {
    if (this.#changesToFollow++ > 0) return;
    try {
      for (let followed = 0; followed < this.#changesToFollow;) {
        followed = this.#changesToFollow;
        if (!(await this.#follow(list, keyOf))) this.refresh();
      }
    } finally {
      this.#changesToFollow = 0;
    }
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

  /** The first match at or after `from`, going round. */
  async findIndex(matches: (row: Row) => boolean, from: number): Promise<number | undefined> {
    const end = this.total ?? 0;
    return (await this.#scan(matches, from, end)) ?? this.#scan(matches, 0, Math.min(from, end));
  }

  /** Replaces the rows and moves the list in one step. False where there was nothing to follow. */
  async #follow(list: ListState, keyOf: (row: Row) => unknown): Promise<boolean> {
    const isInView = list.cursor >= this.#shown.first && list.cursor < this.#shown.end;
    const index = isInView ? list.cursor : this.#shown.first;
    const [row, totalBefore, generation] = [this.at(index), this.total ?? 0, this.#generation];
    // At the very top, the newest rows are what the user is looking at.
    if (!row || index === 0) return false;
    const growth = (await this.#fetch({ offset: 0, limit: 1 })).total - totalBefore;
    if (growth === 0) return false;
    const isSought = (other: Row): boolean => keyOf(other) === keyOf(row);
    const reach = index + clamp(growth, -MAX_FOLLOWED_ROWS, MAX_FOLLOWED_ROWS);
    const near = await this.#scan(isSought, clamp(index, 0, reach), Math.max(index, reach) + PAGE_ROWS);
    if (near === undefined) return false;

    // A scan goes on between calls, so only one answer can say both where the row is and what surrounds it.
    const firstPage = Math.max(0, Math.floor(near / PAGE_ROWS) - 1);
    const offset = firstPage * PAGE_ROWS;
    const { total, rows } = await this.#fetch({ offset, limit: MAX_PAGE_ROWS });
    const found = rows.findIndex(isSought);
    if (found < 0 || generation !== this.#generation || this.at(index) !== row) return false;
    const indices = new Map(rows.map((each, at) => [keyOf(each), offset + at]));
    list.follow(offset + found - index, (before) => {
      const held = this.at(before);
      return held && indices.get(keyOf(held));
    });
    this.#generation++;
    this.#pages = Array.from({ length: MAX_PAGE_ROWS / PAGE_ROWS }, (_, step) => ({
      number: firstPage + step,
      generation: this.#generation,
      rows: rows.slice(step * PAGE_ROWS, (step + 1) * PAGE_ROWS),
    }));
    this.total = total;
    return true;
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
