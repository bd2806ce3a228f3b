import nodePath, { type PlatformPath } from 'node:path';
import { LOCAL_DISK, type Disk } from './disk.ts';
import { isWithin, selfAndAncestors } from './paths.ts';

/** The root of the Rockbox player that `path` is on: the nearest folder, from `path` up, that holds `.rockbox`. */
export async function findDeviceRoot(path: string, disk: Disk = LOCAL_DISK): Promise<string | undefined> {
  const folders = selfAndAncestors(disk.rules.resolve(path), disk.rules);
  const kinds = await Promise.all(folders.map((folder) => disk.kindOf(disk.rules.join(folder, '.rockbox'))));
  return folders[kinds.indexOf('folder')];
}

/** `path` as the player at `root` spells it, without a slash at the end. Undefined where it is not on the player. */
export function toDevicePath(path: string, root: string, rules: PlatformPath = nodePath): string | undefined {
  if (!isWithin(root, path, rules)) return undefined;
  // FAT holds composed names, whatever macOS shows.
  const route = rules.relative(root, path).replaceAll(rules.sep, '/');
  return `/${process.platform === 'darwin' ? route.normalize('NFC') : route}`;
}
