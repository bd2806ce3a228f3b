import type { OfflineCause } from '../../shared/database.ts';
import { codeOf, isAbsence, readdir, stat } from '../files/file-system.ts';
import { isWithin } from '../files/paths.ts';

/** A mount point without its drive is an empty folder. On Windows, a server that is off gives `UNKNOWN`. */
const causeInRoot = (root: string): Promise<OfflineCause | undefined> =>
  readdir(root).then(
    (names) => (names.length === 0 ? 'noDrive' : undefined),
    (error: unknown) => (isAbsence(error) || codeOf(error) === 'UNKNOWN' ? 'noDrive' : 'unreadable'),
  );

const causeInPath = (path: string): Promise<OfflineCause> =>
  stat(path).then(
    () => 'present',
    (error: unknown) => (isAbsence(error) ? 'gone' : 'unreadable'),
  );

/** What the disk says of each file or folder now. It is asked one thing at a time, as a dead drive never answers. */
export async function offlineCauses(paths: string[], roots: string[]): Promise<OfflineCause[]> {
  const rootCauses = new Map<string, OfflineCause | undefined>();
  const causes: OfflineCause[] = [];
  for (const path of paths) {
    const root = roots.find((each) => isWithin(each, path));
    if (root && !rootCauses.has(root)) rootCauses.set(root, await causeInRoot(root));
    causes.push(root ? (rootCauses.get(root) ?? (await causeInPath(path))) : 'removed');
  }
  return causes;
}
