import { basename, dirname } from 'node:path';
import { isPlayable } from '../../../shared/file-types.ts';
import { type Problem, problemFrom } from '../../../shared/problem.ts';
import { type FolderItem, listItemsSync, realpathSync, statSync } from '../../files/file-system.ts';
import { isHiddenName, isWithin, withTrailingSeparator } from '../../files/paths.ts';
import type { FileStamp } from '../store/track-store.ts';
import { deviceStampsAbove, deviceStampsAt, type DeviceStamps, sheetStamper } from './sheet-stamps.ts';

export type Finding = FileStamp | { badFile: Problem } | { badFolder: Problem };

const isTrackName = (name: string): boolean => isPlayable(name) && !isHiddenName(name);

function fileAt(path: string, sheetStamp: string | undefined): Finding {
  try {
    const stats = statSync(path);
    if (!stats.isFile()) return { badFile: { path, cause: 'Not a regular file' } };
    const file = { path, sizeBytes: stats.size, modifiedMs: Math.floor(stats.mtimeMs) };
    return sheetStamp === undefined ? file : { ...file, sheetStamp };
  } catch (error) {
    return { badFile: problemFrom(path, error) };
  }
}

interface Link {
  path: string;
  realParent: string;
  sheetStamp: string | undefined;
}

class Walk {
  /** Real paths, which are the same by whichever route a folder or file is reached. */
  readonly #visited = new Set<string>();
  readonly #links: Link[] = [];

  *roots(roots: readonly string[]): Generator<Finding> {
    for (const root of roots) {
      try {
        yield* this.#folder(root, realpathSync(root), deviceStampsAbove(root));
      } catch (error) {
        yield { badFolder: problemFrom(root, error) };
      }
    }
    // Links come last, so that a file goes by its own path where it can. The list grows meanwhile.
    for (const link of this.#links) {
      try {
        yield* this.#link(link);
      } catch (error) {
        if (isPlayable(link.path)) yield { badFile: problemFrom(link.path, error) };
      }
    }
  }

  *#folder(path: string, realPath: string, deviceAbove: DeviceStamps): Generator<Finding> {
    if (this.#visited.has(realPath)) return;
    this.#visited.add(realPath);
    let entries: FolderItem[];
    try {
      entries = listItemsSync(path);
    } catch (error) {
      yield { badFolder: problemFrom(path, error) };
      return;
    }
    const prefix = withTrailingSeparator(path);
    const device = entries.some(({ name }) => name === '.rockbox') ? deviceStampsAt(path) : deviceAbove;
    const sheetStampOf = sheetStamper(path, entries, device);
    for (const entry of entries) {
      const { name } = entry;
      if (isHiddenName(name)) continue;
      if (entry.isSymbolicLink())
        this.#links.push({ path: prefix + name, realParent: realPath, sheetStamp: sheetStampOf(name) });
      else if (entry.isDirectory())
        yield* this.#folder(prefix + name, withTrailingSeparator(realPath) + name, device);
      else if (isPlayable(name)) yield fileAt(prefix + name, sheetStampOf(name));
    }
  }

  *#link({ path, realParent, sheetStamp }: Link): Generator<Finding> {
    const target = realpathSync(path);
    if (statSync(target).isDirectory()) {
      // A link to a folder above itself is a loop, and may lead out into the whole disk.
      if (!isWithin(target, realParent)) yield* this.#folder(path, target, deviceStampsAbove(path));
      return;
    }
    const isListed = this.#visited.has(dirname(target)) && isTrackName(basename(target));
    if (isListed || this.#visited.has(target) || !isPlayable(path)) return;
    this.#visited.add(target);
    yield fileAt(path, sheetStamp);
  }
}

/** Every playable file below the roots, once, however the roots overlap or links repeat. Blocks. */
export function walk(roots: readonly string[]): Generator<Finding> {
  return new Walk().roots(roots);
}
