// Ratings, bookmarks and resume points are kept by path, and Windows and macOS take many spellings of one.
import { basename, dirname, join, resolve } from 'node:path';
import { foldName } from '../../shared/file-names.ts';
import { LOCAL_DISK } from './disk.ts';
import { withoutNamespace } from './paths.ts';

/** As in MYMUSI~1. */
const SHORT_NAME = /~\d/;

function absolute(given: string): string {
  if (process.platform !== 'win32') return resolve(given);
  // A program gets "D:\My Music\" with a quote for its last backslash. No name may hold one.
  const path = resolve(withoutNamespace(given.replace(/"$/, '\\').replaceAll('/', '\\')));
  return path.replace(/^[a-z]:/, (drive) => drive.toUpperCase());
}

/** The real path has the disk's spelling, but also leads through links and mapped drives, which are to stay. */
async function respelled(path: string, real: string): Promise<string> {
  const [folder, name] = [dirname(path), basename(path)];
  if (folder === path) return path;
  const realFolder = await LOCAL_DISK.realPath(folder);
  const isAlike = foldName(basename(real)) === foldName(name) || SHORT_NAME.test(name);
  const isSame = isAlike && join(realFolder, basename(real)) === real;
  return join(await respelled(folder, realFolder), isSame ? basename(real) : name);
}

/** A path from outside Spindle: absolute and, if it exists, spelled as its folders list it. Never rejects. */
export async function givenPath(given: string): Promise<string> {
  const path = absolute(given);
  if (process.platform === 'linux') return path;
  const real = await LOCAL_DISK.realPath(path);
  return real === path ? path : respelled(path, real);
}

export const givenPaths = (given: readonly string[]): Promise<string[]> => Promise.all(given.map(givenPath));
