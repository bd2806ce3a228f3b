import { extname, join, parse, sep } from 'node:path';
import { LOCAL_DISK } from '../disk.ts';
import { FolderCache, looseName } from '../folder-cache.ts';
import type { ResolvedPath } from '../path-resolver.ts';
import { stemOf } from '../paths.ts';

/** The root is one name, for a server cannot be listed apart from its share. */
function namesOf(path: string): string[] {
  const { root } = parse(path);
  return [root, ...path.slice(root.length).split(sep)];
}

const isAlike = (a = '', b = ''): boolean => looseName(a) === looseName(b);

/**
 * Given that the missing entry at `index` is now at `foundPath`, finds the others that moved with it: the folders
 * that differ between its two paths are exchanged in theirs too, and so is a changed extension.
 * Answers with the new paths by index.
 */
export async function relocate(
  resolved: readonly ResolvedPath[],
  index: number,
  foundPath: string,
): Promise<Map<number, string>> {
  const lostPath = resolved[index]!.path;
  const [from, to] = [namesOf(lostPath), namesOf(foundPath)];
  const isConverted =
    isAlike(stemOf(from.pop()!), stemOf(to.pop()!)) && extname(lostPath) !== extname(foundPath);
  while (from.length > 1 && to.length > 1 && isAlike(from.at(-1), to.at(-1)))
    [from, to].forEach((names) => names.pop());

  const cache = new FolderCache(LOCAL_DISK);
  const newFolder = join(...to);
  async function find(path: string): Promise<string | undefined> {
    const names = namesOf(path);
    const name = names.pop()!;
    if (!from.every((each, at) => at < names.length && isAlike(each, names[at]))) return undefined;
    for (const folder of await cache.walk(newFolder, names.slice(from.length))) {
      for (const wanted of isConverted ? [name, stemOf(name) + extname(foundPath)] : [name]) {
        const [found] = await cache.find(folder, wanted, true);
        if (found) return found.path;
      }
    }
    return undefined;
  }

  const paths = new Map<number, string>();
  for (const [at, { path, exists, isUrl }] of resolved.entries()) {
    const found = exists || isUrl ? undefined : path === lostPath ? foundPath : await find(path);
    if (found) paths.set(at, found);
  }
  return paths;
}
