import { basename, dirname, join, relative, sep } from 'node:path';
import { foldName } from '../../../shared/file-names.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError } from '../../../shared/problem.ts';
import { readdir, realpath, stat } from '../file-system.ts';
import { isWithin } from '../paths.ts';

export const ROCKBOX_FOLDER = '.rockbox';

export const isRockboxFolder = (name: string): boolean => foldName(name) === ROCKBOX_FOLDER;

/** The only folder that a file of a theme may read from: the `.rockbox` above it, or else its own. */
export function themeRootOf(path: string): string {
  for (let folder = dirname(path); folder !== dirname(folder); folder = dirname(folder))
    if (isRockboxFolder(basename(folder))) return folder;
  return dirname(path);
}

/**
 * The steps from the root to a name written in `from`, itself given as steps. A path from the top of a player counts
 * from its `.rockbox`. Undefined for a name that leads anywhere else.
 */
export function stepsTo(written: string, from: readonly string[]): string[] | undefined {
  if (/^([a-z]:|[/\\]{2})|\0/i.test(written)) return undefined;
  const parts = written.split(/[/\\]/);
  const top = parts.findIndex(isRockboxFolder);
  if (top < 0 && parts[0] === '') return undefined;
  const steps = top < 0 ? [...from] : [];
  for (const part of parts.slice(top + 1)) {
    if (part === '..' && steps.pop() === undefined) return undefined;
    if (!['', '.', '..'].includes(part)) steps.push(part);
  }
  return steps;
}

/** Finds the files that a theme names, and none outside its root. It remembers listings, so it serves one load. */
export class ThemeFolder {
  readonly root: string;
  /** Every path that was looked for. A change to one may change what is found. */
  readonly sought = new Set<string>();
  readonly #listings = new Map<string, Promise<string[]>>();

  constructor(root: string) {
    this.root = root;
  }

  /** The steps from the root to a path below it. */
  stepsOf(path: string): string[] {
    return relative(this.root, path).split(sep).filter(Boolean);
  }

  /**
   * Looks for a name in each of `places` in turn. Last, its final part is tried beside `namer` and at the root,
   * where loose themes have their files. Throws a `FileError` on `namer`, the file that holds the name.
   */
  async find(written: string, places: readonly (readonly string[])[], namer: string): Promise<string> {
    const ways = places.map((place) => stepsTo(written, place)).filter((steps) => steps !== undefined);
    const looseWays =
      ways[0]?.slice(-1).flatMap((name) => [[...this.stepsOf(dirname(namer)), name], [name]]) ?? [];
    let isOutside = ways.length === 0;
    for (const steps of [...ways, ...looseWays]) {
      const path = await this.#walk(steps);
      if (path === undefined || !(await stat(path).catch(() => undefined))?.isFile()) continue;
      if (await this.#holds(path)) return path;
      isOutside = true;
    }
    throw new FileError(namer, t(isOutside ? 'themes.outside' : 'themes.missing', { name: written }));
  }

  /** False where a symbolic link leads out. */
  async #holds(path: string): Promise<boolean> {
    return isWithin(await realpath(this.root), await realpath(path));
  }

  /** The paths of what a folder holds. */
  async list(steps: readonly string[]): Promise<string[]> {
    const folder = await this.#walk(steps);
    return folder ? (await this.#namesIn(folder)).map((name) => join(folder, name)) : [];
  }

  async #walk(steps: readonly string[]): Promise<string | undefined> {
    let path = this.root;
    for (const step of steps) {
      this.sought.add(join(path, step));
      const names = await this.#namesIn(path);
      const name = names.includes(step) ? step : names.find((other) => foldName(other) === foldName(step));
      if (name === undefined) return undefined;
      path = join(path, name);
    }
    return path;
  }

  #namesIn(folder: string): Promise<string[]> {
    const names = this.#listings.get(folder) ?? readdir(folder).catch(() => []);
    this.#listings.set(folder, names);
    return names;
  }
}

// Released names. New code imports what they lead to.
export { foldName } from '../../../shared/file-names.ts';
export { stemOf } from '../paths.ts';
export { readBounded } from '../plain-file.ts';
