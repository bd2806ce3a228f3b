import { basename, dirname } from 'node:path';
import { isPlayable } from '../../../shared/file-types.ts';
import { type Problem, problemFrom } from '../../../shared/problem.ts';
import { type FolderItem, listItemsSync, realpathSync, statSync } from '../../files/file-system.ts';
import { isHiddenName, isWithin, withTrailingSeparator } from '../../files/paths.ts';
import type { FileStamp } from '../store/track-store.ts';
import { isIgnored } from './markers.ts';
import { Scope } from './scope.ts';
import { deviceStampsAbove, deviceStampsAt, type DeviceStamps, sheetStamper } from './sheet-stamps.ts';

export type Finding = FileStamp | { badFile: Problem } | { badFolder: Problem } | { isWholeLibrary: true };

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

/** What a folder takes from the one above it. */
interface Inherited {
  device: DeviceStamps;
  isIgnored: boolean;
}

const freshAt = (path: string): Inherited => ({ device: deviceStampsAbove(path), isIgnored: false });

class Walk {
  /** Real paths, which are the same by whichever route a folder or file is reached. */
  readonly #visited = new Set<string>();
  readonly #links: Link[] = [];
  /** Those of them that were left out because of a marker further up. */
  readonly #ignored = new Set<string>();
  readonly #scope?: Scope;

  constructor(scope?: Scope) {
    this.#scope = scope;
  }

  get hasMetLinks(): boolean {
    return this.#links.length > 0;
  }

  *roots(roots: readonly string[]): Generator<Finding> {
    for (const root of roots) {
      try {
        if (this.#scope?.reachesInto(root) !== false)
          yield* this.#folder(root, realpathSync(root), freshAt(root));
      } catch (error) {
        yield { badFolder: problemFrom(root, error) };
      }
    }
  }

  /** Links come last, so that a file goes by its own path where it can. The list grows meanwhile. */
  *links(): Generator<Finding> {
    for (const link of this.#links) {
      try {
        yield* this.#link(link);
      } catch (error) {
        if (isPlayable(link.path)) yield { badFile: problemFrom(link.path, error) };
      }
    }
  }

  *#folder(path: string, realPath: string, above: Inherited): Generator<Finding> {
    // A folder that is ignored for its parent's sake may be a root too, or the target of a link.
    const isReclaimed = !above.isIgnored && this.#ignored.has(realPath);
    if (this.#visited.has(realPath) && !isReclaimed) return;
    this.#visited.add(realPath);
    let entries: FolderItem[];
    try {
      entries = listItemsSync(path);
    } catch (error) {
      yield { badFolder: problemFrom(path, error) };
      return;
    }
    const prefix = withTrailingSeparator(path);
    const device = entries.some(({ name }) => name === '.rockbox') ? deviceStampsAt(path) : above.device;
    const own = { device, isIgnored: isIgnored(entries, above.isIgnored) };
    if (own.isIgnored && above.isIgnored) this.#ignored.add(realPath);
    else this.#ignored.delete(realPath);
    const sheetStampOf = sheetStamper(path, entries, device);
    for (const entry of entries) {
      const { name } = entry;
      if (isHiddenName(name)) continue;
      const child = prefix + name;
      if (entry.isDirectory()) {
        if (this.#scope?.reachesInto(child) !== false)
          yield* this.#folder(child, withTrailingSeparator(realPath) + name, own);
      } else if (!own.isIgnored && this.#scope?.holdsFile(child) !== false) {
        if (entry.isSymbolicLink())
          this.#links.push({ path: child, realParent: realPath, sheetStamp: sheetStampOf(name) });
        else if (isPlayable(name)) yield fileAt(child, sheetStampOf(name));
      }
    }
  }

  *#link({ path, realParent, sheetStamp }: Link): Generator<Finding> {
    const target = realpathSync(path);
    if (statSync(target).isDirectory()) {
      // A link to a folder above itself is a loop, and may lead out into the whole disk.
      if (!isWithin(target, realParent)) yield* this.#folder(path, target, freshAt(path));
      return;
    }
    const isListed = this.#visited.has(dirname(target)) && isTrackName(basename(target));
    if (isListed || this.#visited.has(target) || !isPlayable(path)) return;
    this.#visited.add(target);
    yield fileAt(path, sheetStamp);
  }
}

/**
 * Every playable file below the roots, once, however the roots overlap or links repeat; or only those that
 * `changedPaths` concern. Blocks.
 */
export function* walk(roots: readonly string[], changedPaths?: readonly string[]): Generator<Finding> {
  if (changedPaths) {
    const part = new Walk(new Scope(changedPaths));
    const findings = [...part.roots(roots)];
    if (!part.hasMetLinks) return yield* findings;
    // Only a whole walk can tell whether what a link leads to is listed under another path.
    yield { isWholeLibrary: true };
  }
  const whole = new Walk();
  yield* whole.roots(roots);
  yield* whole.links();
}
