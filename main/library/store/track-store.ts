import type { Tags } from '../../../shared/audio-info.ts';
import { withTrailingSeparator } from '../../files/paths.ts';
import type { FingerprintedTagInfo } from '../../tags/read-tags.ts';
import { type OrderKeys, orderKeysOf, settleAlbum } from './album-order.ts';
import { indexedWords } from './search-words.ts';
import type { Statements } from './statements.ts';

/** A file as its folder lists it. While these stay the same, it is not read again. */
export interface FileStamp {
  path: string;
  sizeBytes: number;
  modifiedMs: number;
}

export interface ScannedFile extends FileStamp {
  info: FingerprintedTagInfo;
}

export interface StoredTrack extends FileStamp {
  id: number;
  available: 0 | 1;
  fingerprint: string;
  /** Null where none of its text depends on the default code page. */
  codePageSetting: string | null;
}

const STORED = `id, path, available, size_bytes AS sizeBytes, modified_ms AS modifiedMs, fingerprint,
  code_page_setting AS codePageSetting`;

const FILE_COLUMNS = `path, available, size_bytes, modified_ms, fingerprint, duration_seconds, has_cover, tags,
  code_page_setting, folder_key, credit_key, artist_key, album_key, edition_key, place_key, name_key`;
const FILE_VALUES = '?, 1, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?';

function fileValues({ path, sizeBytes, modifiedMs, info }: ScannedFile, keys: OrderKeys): unknown[] {
  return [
    ...[path, sizeBytes, modifiedMs, info.fingerprint, info.durationSeconds ?? null],
    ...[Number(info.hasCover), JSON.stringify(info.tags), info.codePageSetting ?? null],
    ...[
      keys.folderKey,
      keys.creditKey,
      keys.creditKey,
      keys.albumKey,
      keys.editionKey,
      keys.placeKey,
      keys.nameKey,
    ],
  ];
}

/** Changes the library, keeping its search index, album order and summary in step. Change it only within `write`. */
export class TrackStore {
  readonly #sql: Statements;
  readonly #touchedAlbums = new Map<string, OrderKeys>();
  #trackCountChange = 0;
  #hasChanged = false;

  constructor(sql: Statements) {
    this.#sql = sql;
  }

  /** One transaction. It takes the lock first, so what `change` reads cannot go stale before it writes. */
  write(change: () => void): void {
    this.#touchedAlbums.clear();
    this.#trackCountChange = 0;
    this.#hasChanged = false;
    this.#sql.db
      .transaction(() => {
        change();
        for (const keys of this.#touchedAlbums.values()) settleAlbum(this.#sql, keys);
        if (!this.#hasChanged) return;
        const update = 'UPDATE summary SET track_count = track_count + ?, revision = revision + 1';
        this.#sql.run(update, this.#trackCountChange);
      })
      .immediate();
  }

  /** Many look-ups are much quicker in one transaction than each in its own. */
  read<Result>(lookUp: () => Result): Result {
    return this.#sql.db.transaction(lookUp)();
  }

  folders(): string[] {
    return this.#sql.column('SELECT path FROM folders ORDER BY rowid');
  }

  addFolder(path: string): void {
    this.#sql.run('INSERT OR IGNORE INTO folders VALUES (?)', path);
  }

  /** Its tracks become unavailable, but for those that another of the folders holds. */
  removeFolder(path: string): void {
    if (this.#sql.run('DELETE FROM folders WHERE path = ?', path).changes === 0) return;
    const isHeld = this.folderTest();
    const prefix = withTrailingSeparator(path);
    const below = 'SELECT id, path FROM tracks WHERE available AND path > ? AND path < ?';
    const tracks = this.#sql.all<{ id: number; path: string }>(below, prefix, `${prefix}\u{10ffff}`);
    this.#unlist(tracks.filter((track) => !isHeld(track.path)).map(({ id }) => id));
  }

  /** Tells whether a path lies in one of the folders as they are now. */
  folderTest(): (path: string) => boolean {
    const prefixes = this.folders().map((folder) => withTrailingSeparator(folder));
    return (path) => prefixes.some((prefix) => path.startsWith(prefix));
  }

  newestId(): number {
    return this.#sql.column<number | null>('SELECT max(id) FROM tracks')[0] ?? 0;
  }

  /** The track that has this path, or else the newest that had it. */
  at(path: string): StoredTrack | undefined {
    // Without the plus, SQLite plans the second query again for every path.
    return (
      this.#sql.get(`SELECT ${STORED} FROM tracks WHERE available AND path = ?`, path) ??
      this.#sql.get(`SELECT ${STORED} FROM tracks WHERE NOT available AND path = +? ORDER BY id DESC`, path)
    );
  }

  withId(id: number): (StoredTrack & { tagsJson: string }) | undefined {
    return this.#sql.get(`SELECT ${STORED}, tags AS tagsJson FROM tracks WHERE id = ?`, id);
  }

  /** Whether any track up to `newestId` has this audio. */
  hasFingerprint(fingerprint: string, newestId: number): boolean {
    const query = 'SELECT 1 FROM tracks WHERE fingerprint = ? AND id <= ? LIMIT 1';
    return this.#sql.get(query, fingerprint, newestId) !== undefined;
  }

  insert(file: ScannedFile): void {
    const { lastInsertRowid } = this.#sql.run(
      `INSERT INTO tracks (${FILE_COLUMNS}, added_ms) VALUES (${FILE_VALUES}, ?)`,
      fileValues(file, this.#touchAlbum(file.path, file.info.tags)),
      Date.now(),
    );
    this.#list(Number(lastInsertRowid), file.path, file.info.tags);
  }

  /** Makes `file` the track's file. Whichever track had that path becomes unavailable. */
  assign(track: StoredTrack, file: ScannedFile): void {
    this.markUnavailable(track);
    const occupant = this.at(file.path);
    if (occupant) this.markUnavailable(occupant);
    this.#sql.run(
      `UPDATE tracks SET (${FILE_COLUMNS}) = (${FILE_VALUES}) WHERE id = ?`,
      fileValues(file, this.#touchAlbum(file.path, file.info.tags)),
      track.id,
    );
    this.#list(track.id, file.path, file.info.tags);
  }

  /** Does nothing to a track that has moved since it was looked up. */
  markUnavailable({ id, path }: StoredTrack): void {
    const now = this.withId(id);
    if (now?.available && now.path === path) this.#unlist([id]);
  }

  /** Takes the ids of available tracks. The search index is far quicker with many in one statement. */
  #unlist(ids: readonly number[]): void {
    if (ids.length === 0) return;
    const list = JSON.stringify(ids);
    this.#sql.run('UPDATE tracks SET available = 0 WHERE id IN (SELECT value FROM json_each(?))', list);
    this.#sql.run('DELETE FROM track_words WHERE rowid IN (SELECT value FROM json_each(?))', list);
    this.#trackCountChange -= ids.length;
    this.#hasChanged = true;
  }

  #list(id: number, path: string, tags: Tags): void {
    this.#sql.run('INSERT INTO track_words (rowid, words) VALUES (?, ?)', id, indexedWords(path, tags));
    this.#trackCountChange++;
    this.#hasChanged = true;
  }

  #touchAlbum(path: string, tags: Tags): OrderKeys {
    const keys = orderKeysOf(path, tags);
    this.#touchedAlbums.set(`${keys.folderKey}\0${keys.albumKey}`, keys);
    return keys;
  }
}
