import { dirname, normalize, resolve } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Emitter } from '../../shared/emitter.ts';
import type { LibraryStatus, LibraryTrack, ScanCounts } from '../../shared/library.ts';
import { errorAbout, FileError, type Problem } from '../../shared/problem.ts';
import { statSync } from '../files/file-system.ts';
import { readTextFile, type ReadText } from '../files/text/read-text-file.ts';
import { DEVICE_SHEETS } from '../tags/cuesheets/audio-names.ts';
import { History } from './history.ts';
import { Lists } from './lists/lists.ts';
import { LibraryFile, type LibraryFileOptions } from './safety/library-file.ts';
import type { ScanOptions } from './scan/scan.ts';
import { Scanner } from './scan/scanner.ts';
import type { Statements } from './store/statements.ts';
import { TrackQueries } from './store/track-queries.ts';
import { TrackStore } from './store/track-store.ts';

const PROGRESS_INTERVAL_MS = 250;

export interface LibraryOptions extends LibraryFileOptions, Pick<ScanOptions, 'sliceMs'> {
  /** Stays its owner's to close. */
  reader: ScanOptions['reader'];
  /** For cuesheets. Without it, they are read with the reader's code page. */
  readText?: ReadText;
}

function checkIsFolder(path: string): void {
  try {
    if (statSync(path).isDirectory()) return;
  } catch (error) {
    throw errorAbout(path, error);
  }
  throw new FileError(path, 'Not a folder');
}

/** The index of the user's music folders. Several processes may have it open at once. */
export class Library {
  /** During a scan, a few times a second. */
  readonly changed = new Emitter<LibraryStatus>();
  /** Files and folders that a scan could not read. */
  readonly problems = new Emitter<Problem>();
  readonly lists: Lists;
  readonly history: History;
  readonly file: LibraryFile;
  readonly scanner: Scanner;
  readonly #sql: Statements;
  readonly #store: TrackStore;
  readonly #queries: TrackQueries;
  #announcedAtMs = 0;

  /** Throws a `FileError` when the database cannot be opened, or is from a newer version. */
  constructor({ reader, readText, sliceMs, ...fileOptions }: LibraryOptions) {
    this.file = new LibraryFile(fileOptions);
    this.#sql = this.file.sql;
    this.#store = new TrackStore(this.#sql);
    this.#queries = new TrackQueries(this.#sql);
    this.lists = new Lists(this.#sql, this.#queries, () => this.#store.catchUp());
    this.history = new History({
      sql: this.#sql,
      queries: this.#queries,
      lists: this.lists,
      onChange: () => this.#announce(),
    });
    const scanOptions = {
      store: this.#store,
      reader,
      sliceMs,
      readText:
        readText ?? ((path, options) => readTextFile(path, { ...options, codePage: reader.codePageSetting })),
      onProblem: (problem) => this.problems.emit(problem),
      onProgress: () => {
        if (performance.now() - this.#announcedAtMs >= PROGRESS_INTERVAL_MS) this.#announce();
      },
    } satisfies Partial<ScanOptions>;
    this.scanner = new Scanner(
      scanOptions,
      (run) => this.#aroundScan(run),
      () => this.#announce(),
    );
    this.file.replaced.listen(() => {
      this.lists.forget();
      this.cancelScan();
      this.#announce();
    });
    this.file.changedElsewhere.listen(() => this.#announce());
  }

  status(): LibraryStatus {
    const { progress } = this.scanner;
    const scan = progress && { scan: progress };
    const fault = this.file.fault && { fault: this.file.fault.cause };
    return { folders: this.#store.folders(), ...this.#queries.summary(), ...scan, ...fault };
  }

  /** Adds all of them, or throws a `FileError` and adds none. Their tracks come with the next scan. */
  addFolders(folders: readonly string[]): void {
    if (this.file.fault) throw new FileError(this.file.path, this.file.fault.cause);
    const paths = folders.map((folder) => resolve(folder));
    paths.forEach(checkIsFolder);
    this.#store.write(() => paths.forEach((path) => this.#store.addFolder(path)));
    this.#announce();
  }

  /** Its tracks become unavailable, a large folder's bit by bit, and return with their ids if it is added again. */
  removeFolder(folder: string): Promise<void> {
    this.#store.write(() => this.#store.removeFolder(resolve(folder)));
    return this.#finishRemovals();
  }

  /** Brings all folders up to date, or only what `changedPaths` concern. A call during a scan runs after it. */
  async scan(changedPaths?: readonly string[]): Promise<ScanCounts> {
    try {
      return await this.scanner.scan(changedPaths);
    } catch (error) {
      // A bad file does not end a scan, so this is the database: a full disk, say.
      this.file.noteError(error);
      throw errorAbout(this.file.path, error);
    }
  }

  /** Ends the running scan and any that waits. They resolve with what was done, and that is kept. */
  cancelScan(): void {
    void this.scanner.cancel();
  }

  /** For an image, the file as a whole. */
  trackAt(path: string): LibraryTrack | undefined {
    return this.#queries.at(resolve(path));
  }

  /** The file as one track or, for an image, its tracks. */
  tracksIn(path: string): LibraryTrack[] {
    return [...this.#queries.withIds(this.#queries.idsOf({ path: resolve(path) }))];
  }

  /** How many tracks stand in place of a file that `trackAt` gave: none, unless it is an image. */
  partCountOf({ id }: LibraryTrack): number {
    return this.#queries.partCountOf(id);
  }

  /** Has the next scan read this cuesheet again, though it has not changed. */
  forgetSheet(path: string): void {
    const folder = dirname(path);
    const isOnDevice = folder.endsWith(normalize(`/${DEVICE_SHEETS}`));
    this.#store.write(() => this.#store.forgetSheetsIn(isOnDevice ? dirname(dirname(folder)) : folder));
  }

  async close(): Promise<void> {
    await this.scanner.cancel();
    this.file.close();
  }

  async #aroundScan(run: () => Promise<ScanCounts>): Promise<ScanCounts> {
    this.#announce();
    if (this.#store.isRemoving()) await this.#finishRemovals();
    const counts = await run();
    this.#store.catchUp();
    // A scan fills SQLite's cache with pages that browsing will not ask for.
    this.#sql.db.pragma('shrink_memory');
    return counts;
  }

  /** What closing or a kill leaves undone, the next scan does. */
  async #finishRemovals(): Promise<void> {
    while (this.#sql.db.open) {
      this.#store.write(() => this.#store.continueRemoval());
      const isDone = !this.#store.isRemoving();
      if (isDone || performance.now() - this.#announcedAtMs >= PROGRESS_INTERVAL_MS) this.#announce();
      if (isDone) return;
      await nextTurn();
    }
  }

  #announce(): void {
    this.#announcedAtMs = performance.now();
    this.changed.emit(this.status());
  }
}
