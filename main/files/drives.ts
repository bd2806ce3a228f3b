import { basename, join } from 'node:path';
import type { Place } from '../../shared/browser.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { DriveLetters } from './drive-letters.ts';
import { listItems, readFile } from './file-system.ts';
import { isFolder } from './listing.ts';
import { isHiddenName } from './paths.ts';

/** Where desktops and their users mount removable and network drives. */
const LINUX_MOUNT_PLACES = /^\/(media|mnt|run\/media)(\/|$)/;
/** Disks that are mounted elsewhere count too, unless they hold the system. */
const LINUX_SYSTEM_PLACES = /^\/($|(boot|dev|efi|etc|home|nix|opt|proc|root|run|snap|sys|tmp|usr|var)(\/|$))/;
const LINUX_DISK_TYPES =
  /^(ext[234]|btrfs|xfs|zfs|f2fs|vfat|exfat|ntfs3?|fuseblk|hfsplus|nfs4?|cifs|smb3|fuse\.sshfs)$/;
const LINUX_REMOTE_TYPES = /^(nfs4?|cifs|smb3|9p|autofs|fuse(\..*)?)$/;

export interface Drive extends Place {
  /** It may never answer. Not known on macOS. */
  isRemote?: true;
}

/** One call of the lister must end before the next begins. */
export function createDriveLister(): () => Promise<Drive[]> {
  if (process.platform !== 'win32') return listMounts;
  const letters = new DriveLetters(isFolder);
  return () => letters.list();
}

async function listMounts(): Promise<Drive[]> {
  const root = { name: t('place.fileSystem'), path: '/' };
  const mounted =
    process.platform === 'darwin'
      ? macVolumes()
      : readFile('/proc/self/mounts', 'utf8').then(parseLinuxMounts);
  return [root, ...(await mounted.catch(() => []))];
}

/** Reads the format of fstab(5), in which a space in a path is written `\040`. */
export function parseLinuxMounts(table: string): Drive[] {
  const drives = table.split('\n').flatMap((line): Drive[] => {
    const [, escapedPath = '', type = ''] = line.split(' ');
    const path = escapedPath.replace(/\\([0-7]{3})/g, (_, octal: string) =>
      String.fromCharCode(parseInt(octal, 8)),
    );
    const isDrive =
      LINUX_MOUNT_PLACES.test(path) || (LINUX_DISK_TYPES.test(type) && !LINUX_SYSTEM_PLACES.test(path));
    return isDrive
      ? [{ name: basename(path), path, ...(LINUX_REMOTE_TYPES.test(type) && { isRemote: true }) }]
      : [];
  });
  return [...new Map(drives.map((drive) => [drive.path, drive])).values()];
}

/** No volume is asked anything: a dead server would not answer, and macOS would ask the user's leave. */
async function macVolumes(): Promise<Place[]> {
  // The start-up disk is listed here too, as a link to the root.
  return (await listItems('/Volumes'))
    .filter((item) => item.isDirectory() && !isHiddenName(item.name) && !item.name.startsWith('com.apple.'))
    .map(({ name }) => ({ name, path: join('/Volumes', name) }));
}

// Released names. New code imports what they lead to.
export const listDrives = (): Promise<Drive[]> => createDriveLister()();
