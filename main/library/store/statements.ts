import type { Database, Statement } from 'better-sqlite3';

/** Prepares each statement when it is first used, which keeps that work off the launch path. */
export class Statements {
  #db: Database;
  readonly #onError?: (error: unknown) => void;
  readonly #prepared = new Map<string, Statement>();

  /** `onError` sees each error before it is thrown. */
  constructor(db: Database, onError?: (error: unknown) => void) {
    this.#db = db;
    this.#onError = onError;
  }

  /** Never keep it: a damaged database is replaced. */
  get db(): Database {
    return this.#db;
  }

  use(db: Database): void {
    this.#db = db;
    this.#prepared.clear();
  }

  get<Row>(sql: string, ...values: unknown[]): Row | undefined {
    return this.#execute(sql, (statement) => statement.get(...values) as Row | undefined);
  }

  all<Row>(sql: string, ...values: unknown[]): Row[] {
    return this.#execute(sql, (statement) => statement.all(...values) as Row[]);
  }

  /** The first column of every row. */
  column<Value>(sql: string, ...values: unknown[]): Value[] {
    return this.#execute(sql, (statement) => statement.pluck().all(...values) as Value[]);
  }

  run(sql: string, ...values: unknown[]): { changes: number; lastInsertRowid: number | bigint } {
    return this.#execute(sql, (statement) => statement.run(...values));
  }

  #execute<Result>(sql: string, call: (statement: Statement) => Result): Result {
    try {
      let statement = this.#prepared.get(sql);
      if (!statement) this.#prepared.set(sql, (statement = this.#db.prepare(sql)));
      return call(statement);
    } catch (error) {
      this.#onError?.(error);
      throw error;
    }
  }
}
