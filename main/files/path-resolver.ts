import { findDeviceRoot } from './device.ts';
import { LOCAL_DISK, type Disk } from './disk.ts';
import { FolderCache, looseName, type Found } from './folder-cache.ts';
import { shareHolding, sharesOf, type KnownShare } from './known-shares.ts';
import { selfAndAncestors } from './paths.ts';
import { isUrl, parseFolder, spellingsOf, splitName, tidied, type WrittenFolder } from './written-path.ts';

/** No system allows a longer path, and no search is made for one. */
const MAX_PATH_LENGTH = 4096;

export interface ResolvedPath {
  /** Absolute, and spelled as the disk spells it. Where it is missing, a local path that is safe to try. Or the URL. */
  path: string;
  exists: boolean;
  isFolder?: boolean;
  isUrl?: boolean;
}

/** Asked only when a path on a server is met, and only on Windows. */
export type LibraryFolders = () => readonly string[] | Promise<readonly string[]>;

/** Where the referring file is. */
interface Surroundings {
  /** Its folder; and its true one, where a link leads to it. */
  folders: string[];
  deviceRoot?: string;
}

/** What one written folder comes to. */
interface Place {
  written: WrittenFolder;
  /** Where it would be. */
  expected: string;
  /** The folders that it names as it stands. */
  named: string[];
  moved?: Promise<Moved>;
}

interface Moved {
  /** Those that it may have become. */
  folders: string[];
  /** Where a file may lie that has left all its folders behind. */
  lastResorts: string[];
}

/**
 * Finds the files that one playlist, cuesheet or bookmark file names. It sees each folder as it was when first
 * needed, so make a new one for each reading. It asks no share but the referring file's and the library's.
 */
export class PathResolver {
  readonly #referrerPath: string;
  readonly #disk: Disk;
  readonly #cache: FolderCache;
  readonly #libraryFolders: LibraryFolders;
  readonly #places = new Map<string, Promise<Place>>();
  #surroundings: Promise<Surroundings> | undefined;
  #nearby: Promise<Map<string, string[]>> | undefined;
  #shares: Promise<KnownShare[]> | undefined;

  constructor(referrerPath: string, disk: Disk = LOCAL_DISK, libraryFolders: LibraryFolders = () => []) {
    this.#libraryFolders = libraryFolders;
    this.#referrerPath = disk.rules.resolve(referrerPath);
    this.#disk = disk;
    this.#cache = new FolderCache(disk, (path) => this.#isOnOtherHost(path));
  }

  /** Never rejects. A folder exists too. */
  async resolve(written: string): Promise<ResolvedPath> {
    if (isUrl(written)) return { path: tidied(written), exists: false, isUrl: true };
    const { rules } = this.#disk;
    const { plain, all } = spellingsOf(written.slice(0, MAX_PATH_LENGTH), rules.sep === '/');
    const found = plain === '' ? undefined : await this.#search(all.map(splitName));
    if (found) return { path: found.path, exists: true, ...(found.kind === 'folder' && { isFolder: true }) };
    const [folder, name] = splitName(plain);
    const path = rules.join((await this.#placeOf(folder)).expected, name);
    return {
      path: this.#isOnOtherHost(path) ? rules.join(rules.dirname(this.#referrerPath), path) : path,
      exists: false,
    };
  }

  /** How many of them exist: the measure of a reading, for `readTextFile`. */
  async countExisting(writtenPaths: readonly string[]): Promise<number> {
    let count = 0;
    for (const written of writtenPaths) count += Number((await this.resolve(written)).exists);
    return count;
  }

  async #search(spellings: [folder: string, name: string][]): Promise<Found | undefined> {
    for (const hasMoved of [false, true]) {
      for (const [writtenFolder, name] of spellings) {
        const place = await this.#placeOf(writtenFolder);
        const moved = hasMoved ? await (place.moved ??= this.#movedFolders(place)) : undefined;
        if (name === '') {
          const [path] = moved?.folders ?? place.named;
          if (path) return { path, kind: 'folder' };
          continue;
        }
        const folders = moved ? [...moved.folders, ...moved.lastResorts] : place.named;
        for (const isLoose of [false, true]) {
          for (const folder of folders) {
            const [found] = await this.#cache.find(folder, name, isLoose);
            if (found) return found;
          }
        }
      }
    }
    return undefined;
  }

  #placeOf(writtenFolder: string): Promise<Place> {
    let place = this.#places.get(writtenFolder);
    if (!place) this.#places.set(writtenFolder, (place = this.#locate(parseFolder(writtenFolder))));
    return place;
  }

  async #locate(written: WrittenFolder): Promise<Place> {
    const around = await this.#around();
    const starts = await this.#startsOf(written, around);
    const named: string[] = [];
    for (const [start, names] of starts) named.push(...(await this.#cache.walk(start, names)));
    // A server's path becomes a local one, so that trying to play it calls nobody.
    const [start, names] = starts[0] ?? [
      written.anchor === 'drive' ? '/' : around.folders[0]!,
      written.names,
    ];
    return { written, named, expected: this.#disk.rules.join(start, ...names) };
  }

  /** Each folder from which the path may lead, with the names to follow from there. */
  async #startsOf(
    { anchor, names }: WrittenFolder,
    { folders, deviceRoot }: Surroundings,
  ): Promise<[start: string, names: string[]][]> {
    const { rules } = this.#disk;
    const { root } = rules.parse(this.#referrerPath);
    const from = (starts: (string | undefined)[], rest = names): [string, string[]][] =>
      starts.flatMap((start) => (start === undefined ? [] : [[start, rest]]));
    const isWindows = rules.sep === '\\';
    switch (anchor) {
      case 'relative':
        return from(folders);
      case 'home':
        return [...from([this.#disk.home()]), ...from(folders, ['~', ...names])];
      case 'drive':
        return from([deviceRoot, isWindows ? `${names[0]!.toUpperCase()}\\` : undefined], names.slice(1));
      case 'volume':
        return from([...(await this.#cardsBeside(deviceRoot)), deviceRoot ?? root]);
      case 'network': {
        const share = isWindows && shareHolding(names, await (this.#shares ??= this.#knownShares()));
        return share ? from([share.root], names.slice(share.names.length)) : [];
      }
      case 'root':
        return from([deviceRoot, root]);
    }
  }

  /** The library's come first, so that its tracks keep their spelling. */
  async #knownShares(): Promise<KnownShare[]> {
    return sharesOf([...(await this.#libraryFolders()), this.#referrerPath], this.#disk);
  }

  /** An automounter calls whichever host is named below /net. */
  #isOnOtherHost(path: string): boolean {
    const [host] = /^\/net\/[^/]+/i.exec(path) ?? [];
    return host !== undefined && !this.#referrerPath.startsWith(`${host}/`);
  }

  /** A player's memory card is mounted beside it. */
  async #cardsBeside(deviceRoot: string | undefined): Promise<string[]> {
    if (!deviceRoot || !/^\/(media|mnt|run\/media|Volumes)\//.test(deviceRoot)) return [];
    const mounts = await this.#cache.subfolders(this.#disk.rules.dirname(deviceRoot));
    return mounts.filter((mount) => mount !== deviceRoot);
  }

  /**
   * Drops leading folders one at a time, as Rockbox does, and looks for the rest on the player. Where the written
   * folder is nowhere, also in the referring file's folder, above it and at home.
   */
  async #movedFolders({ written, named }: Place): Promise<Moved> {
    const { folders: own, deviceRoot } = await this.#around();
    const names = written.names.filter((name) => name !== '..');
    const isLost = named.length === 0 || (names.length === 0 && written.anchor !== 'relative');
    const nearby = isLost ? await this.#nearbyFolders(own) : undefined;
    const folders: string[] = [];
    for (const [at, name] of names.entries()) {
      const starts = new Set([...(deviceRoot ? [deviceRoot] : []), ...(nearby?.get(looseName(name)) ?? [])]);
      for (const start of starts) folders.push(...(await this.#cache.walk(start, names.slice(at))));
    }
    return { folders, lastResorts: [...(isLost ? own : []), ...(deviceRoot ? [deviceRoot] : [])] };
  }

  #nearbyFolders(own: string[]): Promise<Map<string, string[]>> {
    const above = (): string[] => own.flatMap((folder) => selfAndAncestors(folder, this.#disk.rules));
    return (this.#nearby ??= this.#cache.indexOf([...new Set([...above(), this.#disk.home()])]));
  }

  #around(): Promise<Surroundings> {
    const { rules, realPath } = this.#disk;
    const folder = rules.dirname(this.#referrerPath);
    return (this.#surroundings ??= Promise.all([
      realPath(this.#referrerPath),
      findDeviceRoot(folder, this.#disk),
    ]).then(([real, deviceRoot]) => ({ folders: [...new Set([folder, rules.dirname(real)])], deviceRoot })));
  }
}
