import { basename, dirname, join } from 'node:path';
import { foldName } from '../../shared/file-names.ts';
import { compareNaturally } from '../../shared/natural-order.ts';
import { readdir } from '../files/file-system.ts';
import { givenPath, givenPaths } from '../files/given-path.ts';
import { isHiddenName } from '../files/paths.ts';

/** The shells of Windows leave `*` and `?` to the program. What matches nothing stays, and fails as a missing file. */
async function expanded(path: string): Promise<string[]> {
  if (process.platform !== 'win32' || !/[*?]/.test(basename(path))) return [path];
  const literal = foldName(basename(path)).replace(/[$()+.[\]^{|}]/g, '\\$&');
  const pattern = new RegExp(`^${literal.replaceAll('?', '.').replace(/\*+/g, '.*')}$`, 'u');
  const folder = await givenPath(dirname(path));
  const names = (await readdir(folder).catch(() => [])).filter(
    (name) => !isHiddenName(name) && pattern.test(foldName(name)),
  );
  return names.length > 0 ? names.sort(compareNaturally).map((name) => join(folder, name)) : [path];
}

/** The files and folders that a command's operands name. */
export async function pathsOf(operands: readonly string[]): Promise<string[]> {
  return (await Promise.all((await givenPaths(operands)).map(expanded))).flat();
}
