import type { Tags } from '../../../shared/audio-info.ts';
import { isChipMusic } from '../../../shared/file-types.ts';
import type { ScanCounts } from '../../../shared/library.ts';
import type { CodePageSetting } from '../../../shared/settings.ts';
import { isAbsence, realpath } from '../../files/file-system.ts';
import type { FileStamp, ScannedFile, StoredTrack, TrackChanges, TrackStore } from '../store/track-store.ts';
import { type Evidence, matchMoves } from './match-moves.ts';
import type { Scope } from './scope.ts';
import { inSlices } from './slices.ts';

type Arrival = ScannedFile & Evidence;
type Departure = StoredTrack & Evidence;

/** A file that has to be looked at. */
export interface ChangedFile extends FileStamp {
  /** It is one track, and only the sheets around it have changed: unless one names it, it need not be read. */
  isUntouchedTrack?: boolean;
}

function isCurrent(track: StoredTrack | undefined, file: FileStamp): boolean {
  return track?.available === 1 && track.sizeBytes === file.sizeBytes && track.modifiedMs === file.modifiedMs;
}

/** Undefined for a file that is gone. One that is merely out of reach has not gone anywhere. */
function whereIs(path: string): Promise<string | undefined> {
  return realpath(path).catch((error: unknown) => (isAbsence(error) ? undefined : path));
}

function* idsUpTo(newestId: number): Generator<number> {
  for (let id = 1; id <= newestId; id++) yield id;
}

/**
 * Decides, for one scan, which track each file is. Another process may be scanning too, so every
 * write looks again under the lock. Stopping at any point leaves the rest for the next scan.
 */
export class Reconciler {
  readonly counts: ScanCounts = { added: 0, updated: 0, moved: 0, missing: 0, failed: 0 };
  readonly #store: TrackStore;
  readonly #signal: AbortSignal;
  readonly #sliceMs?: number;
  /** Later tracks were added while this scan ran, so they can be neither moved nor missing. */
  readonly #newestId: number;
  /** Tracks whose files are accounted for. */
  readonly #present = new Set<number>();
  /** Files that may be known tracks under new paths. Only the end of the scan tells a move from a copy. */
  readonly #arrivals: Arrival[] = [];
  /** By the folders that this scan walks. Another process may add more meanwhile. */
  readonly #isWalked: (path: string) => boolean;
  #isInLibrary: (path: string) => boolean;

  constructor(store: TrackStore, signal: AbortSignal, sliceMs?: number) {
    this.#sliceMs = sliceMs;
    this.#store = store;
    this.#signal = signal;
    this.#newestId = store.newestId();
    this.#isWalked = this.#isInLibrary = store.folderTest();
  }

  /** Notes the files that have not changed, and returns the others, which have to be read. */
  notice(files: readonly FileStamp[], codePageSetting: CodePageSetting): ChangedFile[] {
    // In a first scan there is nothing to compare with.
    if (this.#newestId === 0) return [...files];
    const changed: ChangedFile[] = [];
    this.#store.read(() => {
      for (const file of files) {
        const track = this.#store.at(file.path);
        const isStale = (track?.codePageSetting ?? codePageSetting) !== codePageSetting;
        if (!track || !isCurrent(track, file) || isStale) changed.push(file);
        else if (track.sheetStamp === (file.sheetStamp ?? null)) this.#present.add(track.id);
        else changed.push({ ...file, isUntouchedTrack: !track.isImage && !isChipMusic(file.path) });
      }
    });
    return changed;
  }

  /** For a file that is there, and is not to be read yet. */
  leaveAlone(path: string): void {
    const track = this.#store.at(path);
    if (track?.available) this.#present.add(track.id);
  }

  /** For untouched tracks that no sheet names. */
  restamp(files: readonly FileStamp[]): Promise<void> {
    return this.#write(files, (file) => {
      const track = this.#store.at(file.path);
      if (!track) return;
      this.#present.add(track.id);
      if (!track.isImage) this.#store.restamp(track, file.sheetStamp);
    });
  }

  record(files: readonly ScannedFile[]): Promise<void> {
    return this.#write(files, (file) => {
      const { fingerprint, tags } = file.info;
      const track = this.#store.at(file.path);
      const mayHaveMoved = track
        ? track.fingerprint !== fingerprint
        : this.#newestId > 0 && this.#store.hasFingerprint(fingerprint, this.#newestId);
      if (mayHaveMoved) this.#arrivals.push({ ...file, fingerprint, tagsJson: JSON.stringify(tags) });
      else this.#saveOver(track, file);
    });
  }

  /** Settles moves and missing tracks. Call it only once every file has been noticed and recorded. */
  async finish(failedPaths: ReadonlySet<string>, scope?: Scope): Promise<void> {
    const absent: Departure[] = [];
    const collect = (id: number): void => {
      const track = this.#present.has(id) ? undefined : this.#store.withId(id);
      if (track) absent.push(track);
    };
    await inSlices(scope ? this.#idsConcerned(scope) : idsUpTo(this.#newestId), collect, this.#signal);

    const moves = await this.#findMoves(absent);
    // Moves go first, so that a file which took over a moved track's path does not take its id too.
    await this.#write(moves, ([file, track]) => this.#move(track, file));
    await this.#write(
      this.#arrivals.filter((file) => !moves.has(file)),
      (file) => this.#save(file),
    );
    await this.#write(
      absent.filter(({ id, available, path }) => available && !this.#present.has(id) && this.#isWalked(path)),
      (track) => {
        const trackCount = track.isImage ? this.#store.partsOf(track).length : 1;
        this.#store.markUnavailable(track);
        const isLost = this.#store.withId(track.id)?.available === 0;
        if (isLost && !failedPaths.has(track.path)) this.counts.missing += trackCount;
      },
    );
  }

  /** The tracks that a partial walk should have met, and the lost ones that an arrival may be. */
  *#idsConcerned(scope: Scope): Generator<number> {
    for (const folder of scope.outermostFolders()) {
      for (const { id, path } of this.#store.filesBelow(folder))
        if (id <= this.#newestId && scope.holdsFile(path)) yield id;
    }
    for (const fingerprint of new Set(this.#arrivals.map((file) => file.fingerprint)))
      yield* this.#store.lostIdsWith(fingerprint);
  }

  async #findMoves(absent: readonly Departure[]): Promise<Map<Arrival, Departure>> {
    const groups = new Map<string, { files: Arrival[]; tracks: Departure[] }>();
    for (const file of this.#arrivals) {
      const group = groups.get(file.fingerprint) ?? { files: [], tracks: [] };
      groups.set(file.fingerprint, group);
      group.files.push(file);
    }
    const candidates = absent.filter(({ fingerprint }) => groups.has(fingerprint));
    for (const track of await this.#departed(candidates)) groups.get(track.fingerprint)?.tracks.push(track);
    const moves = new Map<Arrival, Departure>();
    await inSlices(
      groups.values(),
      ({ files, tracks }) => matchMoves(files, tracks).forEach((track, file) => moves.set(file, track)),
      this.#signal,
    );
    return moves;
  }

  /** Leaves out an original that still exists outside the library: it keeps its id, and its copy gets another. */
  async #departed(tracks: readonly Departure[]): Promise<Departure[]> {
    const departed: Departure[] = [];
    let arrivedAt: Set<string | undefined> | undefined;
    for (const track of tracks) {
      this.#signal.throwIfAborted();
      const place = this.#store.at(track.path)?.id === track.id ? await whereIs(track.path) : undefined;
      // A path that still leads somewhere may lead to a new arrival: one that took its place, or the
      // file itself, by way of a link or on a drive that ignores case.
      if (place !== undefined) arrivedAt ??= await this.#arrivalPlaces();
      if (place === undefined || arrivedAt?.has(place)) departed.push(track);
    }
    return departed;
  }

  async #arrivalPlaces(): Promise<Set<string | undefined>> {
    const places = new Set<string | undefined>();
    for (const { path } of this.#arrivals) {
      this.#signal.throwIfAborted();
      places.add(await whereIs(path));
    }
    return places;
  }

  #move(track: StoredTrack, file: ScannedFile): void {
    if (this.#store.withId(track.id)?.path !== track.path) return this.#save(file);
    if (!this.#isInLibrary(file.path)) return;
    this.#count(this.#store.assign(track, file), track.path === file.path ? 'updated' : 'moved');
    this.#present.add(track.id);
  }

  #count({ added, kept, dropped }: TrackChanges, keptAs: 'updated' | 'moved'): void {
    this.counts.added += added;
    this.counts[keptAs] += kept;
    this.counts.missing += dropped;
  }

  #hasSameParts(track: StoredTrack, { parts = [] }: ScannedFile): boolean {
    const stored = track.isImage ? this.#store.partsOf(track) : [];
    return `[${stored.join()}]` === JSON.stringify(parts);
  }

  /** With other audio it is a better rip, and keeps its rating, unless the track was lost and the title differs. */
  #isSameTrack(track: StoredTrack, { info }: ScannedFile): boolean {
    if (track.available || track.fingerprint === info.fingerprint) return true;
    return (JSON.parse(this.#store.withId(track.id)?.tagsJson ?? '{}') as Tags).title === info.tags.title;
  }

  #save(file: ScannedFile): void {
    this.#saveOver(this.#store.at(file.path), file);
  }

  #saveOver(track: StoredTrack | undefined, file: ScannedFile): void {
    if (!this.#isInLibrary(file.path)) return;
    if (!track || !this.#isSameTrack(track, file)) {
      this.counts.added += this.#store.insert(file);
      return;
    }
    this.#present.add(track.id);
    const { fingerprint, codePageSetting = null } = file.info;
    if (
      isCurrent(track, file) &&
      track.fingerprint === fingerprint &&
      track.codePageSetting === codePageSetting &&
      this.#hasSameParts(track, file) &&
      // A tune's stamp stands for its lengths.
      (!file.info.tune || track.sheetStamp === (file.sheetStamp ?? null))
    )
      return this.#store.restamp(track, file.sheetStamp);
    this.#count(this.#store.assign(track, file), 'updated');
  }

  #write<Item>(items: Iterable<Item>, work: (item: Item) => void): Promise<void> {
    return inSlices(
      items,
      work,
      this.#signal,
      (slice) =>
        this.#store.write(() => {
          // A folder can be removed while it is being scanned.
          this.#isInLibrary = this.#store.folderTest();
          slice();
        }),
      this.#sliceMs,
    );
  }
}
