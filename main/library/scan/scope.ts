import { dirname } from 'node:path';
import { selfAndAncestors } from '../../files/paths.ts';

/** The part of the library that some changed paths concern: all below them, and the files beside them. */
export class Scope {
  readonly #changed: ReadonlySet<string>;
  /** A cuesheet, or a new name, can change what its neighbours are. */
  readonly #parents: ReadonlySet<string>;
  readonly #ancestors: ReadonlySet<string>;

  constructor(changedPaths: readonly string[]) {
    this.#changed = new Set(changedPaths);
    this.#parents = new Set(changedPaths.map((path) => dirname(path)));
    this.#ancestors = new Set([...this.#parents].flatMap((folder) => selfAndAncestors(folder)));
  }

  /** Whether it has changed, or lies below what has. */
  #covers(path: string): boolean {
    return selfAndAncestors(path).some((each) => this.#changed.has(each));
  }

  holdsFile(path: string): boolean {
    return this.#parents.has(dirname(path)) || this.#covers(path);
  }

  /** All that it holds lies below one of these, and below only one. */
  outermostFolders(): string[] {
    return [...this.#parents].filter(
      (folder) => !selfAndAncestors(folder).some((each) => each !== folder && this.#parents.has(each)),
    );
  }

  /** Whether a walk has to enter it. */
  reachesInto(folder: string): boolean {
    return this.#ancestors.has(folder) || this.#covers(folder);
  }
}
