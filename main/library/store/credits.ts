import type { Database } from 'better-sqlite3';
import type { NameKind } from '../../../shared/database.ts';
import type { Named } from '../grouping/artists.ts';
import { nameKey, sortKey } from '../grouping/keys.ts';
import { searchableWords } from './search-words.ts';
import type { Statements } from './statements.ts';

/** The credit of a track that has no such tag. */
export const NO_CREDIT = 0;
const MAX_REMEMBERED = 10_000;

/** One name of a credit, as stored. */
export interface CreditedName {
  name: string;
  key: string;
  sortKey: string;
  hasSortTag: boolean;
  words: string;
}

/** Numbers each list of names that a track has, so that albums hold only numbers. A credit never changes. */
export class Credits {
  readonly #sql: Statements;
  readonly #ids = new Map<string, number>();
  /** Whose ids they are: a damaged database is replaced. */
  #db: Database | undefined;

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  idOf(kind: NameKind, credit: readonly Named[]): number {
    if (credit.length === 0) return NO_CREDIT;
    if (this.#db !== this.#sql.db) this.forget();
    const source = credit.reduce((text, { name, sort = '' }) => `${text}\0${name}\0${sort}`, kind as string);
    let id = this.#ids.get(source);
    if (id !== undefined) return id;
    if (this.#ids.size >= MAX_REMEMBERED) this.#ids.clear();
    this.#ids.set(source, (id = this.#store(kind, credit)));
    return id;
  }

  /** Call it when a transaction fails, which takes its numbers back. */
  forget(): void {
    this.#db = this.#sql.db;
    this.#ids.clear();
  }

  #store(kind: NameKind, credit: readonly Named[]): number {
    const names = JSON.stringify(
      credit.map(({ name, sort }): CreditedName => ({
        name,
        key: nameKey(name),
        sortKey: sortKey(sort ?? name),
        hasSortTag: sort !== undefined,
        words: searchableWords(name),
      })),
    );
    const [id] = this.#sql.column<number>('SELECT id FROM credits WHERE kind = ? AND names = ?', kind, names);
    return (
      id ??
      Number(this.#sql.run('INSERT INTO credits (kind, names) VALUES (?, ?)', kind, names).lastInsertRowid)
    );
  }
}
