import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import Sqlite from 'better-sqlite3';
import { describe, expect, it } from 'vitest';
import { openDatabase } from '../../../main/library/store/database.ts';
import { FileError } from '../../../shared/problem.ts';
import { tempDir } from '../../support/temp-dir.ts';

const FIRST = 'CREATE TABLE notes (text); INSERT INTO notes VALUES (1)';
const SECOND = 'INSERT INTO notes VALUES (2)';

function stateAfter(path, migrations) {
  const db = openDatabase(path, migrations);
  const notes = db.prepare('SELECT text FROM notes').pluck().all();
  const [version, mode] = ['user_version', 'journal_mode'].map((name) => db.pragma(name, { simple: true }));
  db.close();
  return { notes, version, mode };
}

describe('openDatabase', () => {
  it('takes each migration once, in order', () => {
    const path = join(tempDir(), 'new/folder/a.db');
    expect(stateAfter(path, [FIRST])).toEqual({ notes: [1], version: 1, mode: 'wal' });
    stateAfter(path, [FIRST, SECOND]);
    expect(stateAfter(path, [FIRST, SECOND])).toEqual({ notes: [1, 2], version: 2, mode: 'wal' });
  });

  it('undoes the whole of a migration that fails', () => {
    const path = join(tempDir(), 'a.db');
    expect(() => openDatabase(path, [FIRST, `${SECOND}; nonsense`])).toThrow(FileError);
    expect(stateAfter(path, [FIRST])).toMatchObject({ notes: [1], version: 1 });
  });

  it.each(['delete', 'wal'])('refuses a newer database in %s mode, untouched', (mode) => {
    const path = join(tempDir(), 'a.db');
    new Sqlite(path).exec(`PRAGMA journal_mode = ${mode}; PRAGMA user_version = 2`).close();
    const before = readFileSync(path);
    expect(() => openDatabase(path, [FIRST])).toThrow(`${path}: A newer version of Spindle`);
    expect(readFileSync(path).equals(before)).toBe(true);
    expect(readdirSync(dirname(path))).toEqual(['a.db']);
  });

  it('names a file that is no database', () => {
    const path = join(tempDir(), 'a.db');
    writeFileSync(path, 'text'.repeat(100));
    expect(() => openDatabase(path, [FIRST])).toThrow(new FileError(path, 'file is not a database'));
  });
});
