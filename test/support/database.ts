import { readFileSync, writeFileSync } from 'node:fs';
import Sqlite from 'better-sqlite3';

/** Overwrites the first page of a table in a closed database, which still opens. */
export function damageTable(path, table) {
  const db = new Sqlite(path);
  const page = db.prepare('SELECT rootpage FROM sqlite_schema WHERE name = ?').pluck().get(table);
  const pageBytes = db.pragma('page_size', { simple: true });
  db.close();
  writeFileSync(path, readFileSync(path).fill(0x55, (page - 1) * pageBytes, page * pageBytes));
}
