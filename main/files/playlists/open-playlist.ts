import { randomUUID } from 'node:crypto';
import { dirname } from 'node:path';
import { withFileInLine } from '../../../shared/formats/chips/subsong-line.ts';
import {
  createEntry,
  detailsOf,
  withEntriesAdded,
  withEntriesMoved,
  withoutEntries,
  type M3u,
  type M3uDetails,
} from '../../../shared/formats/m3u.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { PlaylistRow, PlaylistSummary } from '../../../shared/playlists.ts';
import { FileError } from '../../../shared/problem.ts';
import { readFile, stat } from '../file-system.ts';
import type { LibraryFolders, ResolvedPath } from '../path-resolver.ts';
import type { ReadText } from '../text/read-text-file.ts';
import { partOfEntry } from './entry-parts.ts';
import { usualLocationsFor } from './locations.ts';
import { readPlaylist, resolveEntries, type PlaylistFile } from './read-playlist.ts';
import { relocate } from './relocate.ts';
import { rewritePlaylist } from './write-playlist.ts';

const MAX_UNDO_STEPS = 30;

export interface NewEntry {
  path: string;
  details: M3uDetails;
}

async function stampOf(path: string): Promise<string> {
  const { ino, size, mtimeNs, ctimeNs } = await stat(path, { bigint: true });
  return [ino, size, mtimeNs, ctimeNs].join();
}

/**
 * A playlist file being edited. Each change is saved at once, or else throws and is not made.
 * One call must end before the next begins, and the first must be `refresh`.
 */
export class OpenPlaylist {
  readonly path: string;
  readonly #readText: ReadText;
  readonly #libraryFolders?: LibraryFolders;
  #file!: PlaylistFile;
  /** Tells cheaply that the file is as it was. Whether it may be replaced is told by its bytes. */
  #stamp: string | undefined;
  #version = '';
  #revision = 0;
  #byLocation = new Map<string, ResolvedPath>();
  #resolved: ResolvedPath[] = [];
  #summary: PlaylistSummary | undefined;
  #undoSteps: M3u[] = [];

  constructor(path: string, readText: ReadText, libraryFolders?: LibraryFolders) {
    this.#libraryFolders = libraryFolders;
    this.path = path;
    this.#readText = readText;
  }

  get m3u(): M3u {
    return this.#file.m3u;
  }

  /** One for each entry. */
  get resolved(): readonly ResolvedPath[] {
    return this.#resolved;
  }

  get summary(): PlaylistSummary {
    return (this.#summary ??= {
      version: this.#version,
      revision: this.#revision,
      count: this.#resolved.length,
      missingCount: this.#resolved.filter(({ exists, isUrl }) => !exists && !isUrl).length,
      seconds: this.#totalSeconds(),
      encoding: this.#file.text.encoding,
      canUndo: this.#undoSteps.length > 0,
    });
  }

  rows(offset: number, limit: number): PlaylistRow[] {
    return this.m3u.entries.slice(offset, offset + limit).map((entry, step) => {
      const { path, exists, isUrl } = this.#resolved[offset + step]!;
      const { title, seconds } = detailsOf(entry);
      const state = isUrl ? 'url' : exists ? 'present' : 'missing';
      return {
        path,
        part: partOfEntry(entry, offset + step),
        state,
        location: entry.location,
        title,
        seconds,
      };
    });
  }

  /** Takes in what another program has saved. `recheck` looks for the entries again in any case. */
  async refresh(recheck: boolean = false): Promise<void> {
    const stamp = await stampOf(this.path);
    if (stamp === this.#stamp || (await this.#isUnchanged())) {
      if (recheck) await this.#take(this.#file, new Map());
    } else {
      const file = await readPlaylist(this.path, this.#readText);
      await this.#take(file, new Map());
      this.#version = randomUUID();
      this.#undoSteps = [];
    }
    this.#stamp = stamp;
  }

  /** Places in the list mean something only in the version that the user saw. */
  assertVersion(version: string): void {
    if (version !== this.#version) throw new FileError(this.path, t('playlist.problem.changed'));
  }

  /** With `replaces`, in place of all that are there. */
  async add(added: readonly NewEntry[], replaces: boolean = false): Promise<void> {
    const locationOf = await usualLocationsFor(dirname(this.path));
    const entries = added.map(({ path, details }) => createEntry(locationOf(path), details));
    // One of them may have been missing when it was last looked for.
    for (const { location } of entries) this.#byLocation.delete(location);
    await this.#change(withEntriesAdded(replaces ? withoutEntries(this.m3u, () => true) : this.m3u, entries));
  }

  async move(indexes: readonly number[], before: number): Promise<void> {
    const moved = withEntriesMoved(this.m3u, new Set(indexes), before);
    if (moved.entries.some((entry, index) => entry !== this.m3u.entries[index])) await this.#change(moved);
  }

  /** Asks about each entry once, in order. Answers with how many were removed. */
  async remove(isDropped: (index: number) => boolean): Promise<number> {
    const rest = withoutEntries(this.m3u, isDropped);
    const count = this.m3u.entries.length - rest.entries.length;
    if (count > 0) await this.#change(rest);
    return count;
  }

  /** Keeps the first of the entries that play the same, however they are spelled. */
  removeDuplicates(): Promise<number> {
    const seen = new Set<string>();
    return this.remove((index) => {
      const part = partOfEntry(this.m3u.entries[index]!, index);
      const key = `${part?.startSeconds ?? 0} ${part?.endSeconds} ${part?.subsong?.number} ${this.#resolved[index]!.path}`;
      return seen.size === seen.add(key).size;
    });
  }

  /** Looks for them once more first. */
  async removeMissing(): Promise<number> {
    await this.#take(this.#file, new Map());
    return this.remove((index) => !this.#resolved[index]!.exists && !this.#resolved[index]!.isUrl);
  }

  /** Answers with how many entries were mended. */
  async locate(index: number, foundPath: string): Promise<number> {
    if (index >= this.#resolved.length) return 0;
    const paths = await relocate(this.#resolved, index, foundPath);
    const locationOf = await usualLocationsFor(dirname(this.path));
    const entries = this.m3u.entries.map((entry, at) =>
      paths.has(at)
        ? { ...entry, location: withFileInLine(entry.location, locationOf(paths.get(at)!)) }
        : entry,
    );
    if (paths.size > 0) await this.#change({ ...this.m3u, entries }, new Map());
    return paths.size;
  }

  /** False where there was nothing to undo. */
  async undo(): Promise<boolean> {
    const earlier = this.#undoSteps.at(-1);
    if (earlier) await this.#save(earlier, this.#undoSteps.slice(0, -1), this.#byLocation);
    return earlier !== undefined;
  }

  async #isUnchanged(): Promise<boolean> {
    if (this.#version === '') return false;
    const { bytes } = this.#file.text;
    const stats = await stat(this.path);
    return stats.isFile() && stats.size === bytes.length && bytes.equals(await readFile(this.path));
  }

  #change(m3u: M3u, known: Map<string, ResolvedPath> = this.#byLocation): Promise<void> {
    return this.#save(m3u, [...this.#undoSteps, this.m3u].slice(-MAX_UNDO_STEPS), known);
  }

  async #save(m3u: M3u, undoSteps: M3u[], known: Map<string, ResolvedPath>): Promise<void> {
    this.#stamp = undefined;
    const file = await rewritePlaylist(this.path, m3u, this.#file.text);
    this.#undoSteps = undoSteps;
    await this.#take(file, known);
  }

  async #take(file: PlaylistFile, known: Map<string, ResolvedPath>): Promise<void> {
    const unknown = file.m3u.entries.filter(({ location }) => !known.has(location));
    (await resolveEntries(this.path, unknown, this.#libraryFolders)).forEach((resolved, at) =>
      known.set(unknown[at]!.location, resolved),
    );
    this.#file = file;
    this.#byLocation = known;
    this.#resolved = file.m3u.entries.map(({ location }) => known.get(location)!);
    this.#revision++;
    this.#summary = undefined;
  }

  #totalSeconds(): number | undefined {
    let total = 0;
    for (const entry of this.m3u.entries) {
      const { seconds } = detailsOf(entry);
      if (seconds === undefined) return undefined;
      total += seconds;
    }
    return total;
  }
}
