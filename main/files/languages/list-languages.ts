import { basename, dirname, join } from 'node:path';
import { fileTypeOf } from '../../../shared/file-types.ts';
import type { LanguageChoice } from '../../../shared/languages.ts';
import { readdir } from '../file-system.ts';
import { isHiddenName } from '../paths.ts';
import { DRIVE_WAIT_MS } from '../players/player-finder.ts';
import { languageName, localeOf } from './names.ts';

async function languagesIn(folder: string): Promise<string[]> {
  const names = await readdir(folder).catch(() => []);
  return names
    .filter((name) => fileTypeOf(name)?.kind === 'language' && !isHiddenName(name))
    .map((name) => join(folder, name));
}

async function languagesOnPlayer(root: string): Promise<string[]> {
  const folder = join(root, '.rockbox');
  const name = (await readdir(folder).catch(() => [])).find((one) => one.toLowerCase() === 'langs');
  return name ? languagesIn(join(folder, name)) : [];
}

const inTime = (finding: Promise<string[]>): Promise<string[]> =>
  Promise.race([finding, new Promise<string[]>((resolve) => setTimeout(resolve, DRIVE_WAIT_MS, []).unref())]);

/** The `known` files, those beside them and those of the players at `playerRoots`. The first of a name holds. */
export async function listLanguages(known: string[], playerRoots: string[]): Promise<LanguageChoice[]> {
  const beside = [...new Set(known.map((path) => dirname(path)))].map(languagesIn);
  const found = await Promise.all([...beside, ...playerRoots.map(languagesOnPlayer)].map(inTime));
  const byName = new Map<string, string>();
  for (const path of [...known, ...found.flat()]) {
    const name = localeOf(path) ?? basename(path);
    if (name !== 'en' && !byName.has(name)) byName.set(name, path);
  }
  return [...byName.values()]
    .map((path) => ({ path, name: languageName(path) }))
    .sort((a, b) => a.name.localeCompare(b.name, 'en'));
}
