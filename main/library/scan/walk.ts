import { type Dirent, readdirSync, realpathSync, statSync } from 'node:fs';
import { basename, dirname } from 'node:path';
import { isPlayable } from '../../../shared/file-types.ts';
import { type Problem, problemFrom } from '../../../shared/problem.ts';
import { isHiddenName, isWithin, withTrailingSeparator } from '../../files/paths.ts';
import type { FileStamp } from '../store/track-store.ts';

export type Finding = FileStamp | { badFile: Problem } | { badFolder: Problem };

const isTrackName = (name: string): boolean => isPlayable(name) && !isHiddenName(name);

function fileAt(path: string): Finding {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { badFile: { path, cause: 'Not a regular file' } };
    return { path, sizeBytes: stats.size, modifiedMs: Math.floor(stats.mtimeMs) };
  } catch (error) {
    const isGarbled = path.includes('\ufffd');
    return { badFile: isGarbled ? { path, cause: 'Its name is not valid UTF-8' } : problemFrom(path, error) };
  }
}

class Walk {
  /** Real paths, which are the same by whichever route a folder or file is reached. */
  readonly #visited = new Set<string>();
  readonly #links: { path: string; realParent: string }[] = [];

  *roots(roots: readonly string[]): Generator<Finding> {
    for (const root of roots) {
      try {
        yield* this.#folder(root, realpathSync.native(root));
      } catch (error) {
        yield { badFolder: problemFrom(root, error) };
      }
    }
    // Links come last, so that a file goes by its own path where it can. The list grows meanwhile.
    for (const { path, realParent } of this.#links) {
      try {
        yield* this.#link(path, realParent);
      } catch (error) {
        if (isPlayable(path)) yield { badFile: problemFrom(path, error) };
      }
    }
  }

  *#folder(path: string, realPath: string): Generator<Finding> {
    if (this.#visited.has(realPath)) return;
    this.#visited.add(realPath);
    let entries: Dirent[];
    try {
      entries = readdirSync(path, { withFileTypes: true });
    } catch (error) {
      yield { badFolder: problemFrom(path, error) };
      return;
    }
    const prefix = withTrailingSeparator(path);
    for (const entry of entries) {
      const { name } = entry;
      if (isHiddenName(name)) continue;
      if (entry.isSymbolicLink()) this.#links.push({ path: prefix + name, realParent: realPath });
      else if (entry.isDirectory())
        yield* this.#folder(prefix + name, withTrailingSeparator(realPath) + name);
      else if (isPlayable(name)) yield fileAt(prefix + name);
    }
  }

  *#link(path: string, realParent: string): Generator<Finding> {
    const target = realpathSync.native(path);
    if (statSync(target).isDirectory()) {
      // A link to a folder above itself is a loop, and may lead out into the whole disk.
      if (!isWithin(target, realParent)) yield* this.#folder(path, target);
      return;
    }
    const isListed = this.#visited.has(dirname(target)) && isTrackName(basename(target));
    if (isListed || this.#visited.has(target) || !isPlayable(path)) return;
    this.#visited.add(target);
    yield fileAt(path);
  }
}

/** Every playable file below the roots, once, however the roots overlap or links repeat. Blocks. */
export function walk(roots: readonly string[]): Generator<Finding> {
  return new Walk().roots(roots);
}
