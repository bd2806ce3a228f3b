import { execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { cacheDir, PROJECT_DIR } from '../../build/setup/paths.ts';
import { say } from '../../build/setup/run.ts';

const TOOL = resolve(PROJECT_DIR, '../shared/tools/make-library');

/** The folder of a seeded library of tagged files, which is kept in the cache. Undefined, with a word, without the tool. */
export function madeLibrary(trackCount) {
  const path = join(cacheDir(), 'bench', `library-${trackCount}`);
  if (existsSync(path)) return realpathSync(path);
  if (!existsSync(TOOL)) {
    say(`There is no ${TOOL}, so the benchmark on ${trackCount} tracks is skipped.`);
    return undefined;
  }
  say(`Making a library of ${trackCount} tracks in ${path}`);
  const partialPath = `${path}.partial`;
  // The path itself may be a link that leads nowhere.
  for (const each of [path, partialPath]) rmSync(each, { recursive: true, force: true });
  mkdirSync(dirname(path), { recursive: true });
  execFileSync(TOOL, [partialPath, String(trackCount)], { stdio: ['ignore', 'ignore', 'inherit'] });
  renameSync(partialPath, path);
  return path;
}
