import type { Disk, EntryKind } from './disk.ts';

const MAX_ALIKE_FOLDERS = 8;

export interface Found {
  path: string;
  kind: EntryKind;
}

interface Listing {
  kinds: Map<string, EntryKind | undefined>;
  /** Made when a name is first not found as it is spelled. */
  byLooseName?: Map<string, string[]>;
}

/** The same for names that some file system takes as one: Windows drops dots and blanks from a name's end. */
export function looseName(name: string): string {
  let end = name.length;
  while (end > 0 && '. '.includes(name.charAt(end - 1))) end--;
  const kept = name.slice(0, end);
  return (/^[ -~]*$/.test(kept) ? kept : kept.normalize('NFC').toUpperCase()).toLowerCase();
}

/** Finds names in folders, whatever their case and Unicode form, and lists each folder once. */
export class FolderCache {
  readonly #disk: Disk;
  readonly #isOutOfBounds: (path: string) => boolean;
  readonly #listings = new Map<string, Promise<Listing | undefined>>();

  constructor(disk: Disk, isOutOfBounds: (path: string) => boolean = () => false) {
    this.#disk = disk;
    this.#isOutOfBounds = isOutOfBounds;
  }

  /** The entry of that very name, or with `isLoose` all that are like it, the very one first. */
  async find(folder: string, name: string, isLoose: boolean): Promise<Found[]> {
    const listing = await this.#list(folder);
    // A short DOS name, such as MYMUSI~1, is in no listing.
    const isUnlisted = !listing || (this.#disk.rules.sep === '\\' && /~\d/.test(name));
    const names = isUnlisted || listing.kinds.has(name) ? [name] : [];
    if (listing && isLoose) names.push(...this.#namesLike(listing, name).filter((other) => other !== name));
    const found: Found[] = [];
    for (const actual of names) {
      const { sep } = this.#disk.rules;
      const path = folder.endsWith(sep) ? folder + actual : folder + sep + actual;
      if (this.#isOutOfBounds(path)) continue;
      const kind = listing?.kinds.get(actual) ?? (await this.#disk.kindOf(path));
      if (kind) found.push({ path, kind });
    }
    return found;
  }

  /** The folders that `names` lead to from `start`. */
  async walk(start: string, names: readonly string[]): Promise<string[]> {
    let folders = [start];
    for (const name of names) {
      const next: string[] = [];
      for (const folder of folders) {
        if (name === '..') next.push(this.#disk.rules.dirname(folder));
        else
          for (const { path, kind } of await this.find(folder, name, true))
            if (kind === 'folder') next.push(path);
      }
      if (next.length === 0) return next;
      // Links that lead back could double the ways at each step.
      folders = next.slice(0, MAX_ALIKE_FOLDERS);
    }
    return folders;
  }

  /** Without links. */
  async subfolders(folder: string): Promise<string[]> {
    const entries = [...((await this.#list(folder))?.kinds ?? [])];
    return entries.flatMap(([name, kind]) => (kind === 'folder' ? this.#disk.rules.join(folder, name) : []));
  }

  /** For each loose name, those of `folders` that hold it. */
  async indexOf(folders: readonly string[]): Promise<Map<string, string[]>> {
    const index = new Map<string, string[]>();
    for (const folder of folders) {
      for (const [name, kind] of (await this.#list(folder))?.kinds ?? []) {
        if (kind !== 'file') addTo(index, looseName(name), folder);
      }
    }
    return index;
  }

  #list(folder: string): Promise<Listing | undefined> {
    let listing = this.#listings.get(folder);
    if (!listing) {
      listing = this.#disk.list(folder).then((kinds) => kinds && { kinds });
      this.#listings.set(folder, listing);
    }
    return listing;
  }

  #namesLike(listing: Listing, name: string): string[] {
    if (!listing.byLooseName) {
      listing.byLooseName = new Map();
      for (const other of listing.kinds.keys()) addTo(listing.byLooseName, looseName(other), other);
    }
    return listing.byLooseName.get(looseName(name)) ?? [];
  }
}

function addTo(index: Map<string, string[]>, key: string, value: string): void {
  const values = index.get(key);
  if (values) values.push(value);
  else index.set(key, [value]);
}
