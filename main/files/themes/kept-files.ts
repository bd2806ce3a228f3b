import { createHash } from 'node:crypto';
import { basename, join, relative } from 'node:path';
import { errorAbout, FileError } from '../../../shared/problem.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { isThere, readFile, rm } from '../file-system.ts';
import { isWithin } from '../paths.ts';
import { MIB, readBounded } from '../plain-file.ts';
import { themeRootOf } from './theme-folder.ts';

const MAX_KEPT_BYTES = 64 * MIB;

/** Copies of the files that the user has applied, for when the player is unplugged. Neighbours stay neighbours. */
export class KeptFiles {
  readonly #themesFolder: string;

  constructor(dataDir: string) {
    this.#themesFolder = join(dataDir, 'themes');
  }

  /**
   * Where to read a file: its own path while it is there, which also brings its copy up to date, and otherwise the
   * copy. With neither, throws a `FileError`.
   */
  async readable(path: string): Promise<string> {
    try {
      await this.keep(path, await readBounded(path, MAX_KEPT_BYTES));
      return path;
    } catch (error) {
      const copy = this.copyOf(path);
      if (!(error instanceof FileError) && (await isThere(copy))) return copy;
      throw errorAbout(path, error);
    }
  }

  /** Never fails: without room for a copy, the file itself still serves. */
  async keep(path: string, bytes: Uint8Array): Promise<void> {
    if (isWithin(this.#themesFolder, path)) return;
    const copy = this.copyOf(path);
    const old = await readFile(copy).catch(() => undefined);
    if (!old?.equals(bytes)) await writeFileAtomically(copy, bytes).catch(() => undefined);
  }

  /** Where the copy is, or would be. */
  copyOf(path: string): string {
    const root = themeRootOf(path);
    return join(this.#folderFor(root), basename(root), relative(root, path));
  }

  /** Deletes the copies of all that shares a theme's folder with this file. */
  forget(path: string): Promise<void> {
    return rm(this.#folderFor(themeRootOf(path)), { recursive: true, force: true });
  }

  #folderFor(root: string): string {
    return join(this.#themesFolder, 'kept', createHash('sha256').update(root).digest('hex').slice(0, 16));
  }
}

// Released names. New code imports what they lead to.
export { isThere } from '../file-system.ts';
