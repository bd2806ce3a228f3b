// How a path is written in a playlist.
import path, { type PlatformPath } from 'node:path';
import { LINE_BREAKERS } from '../../../shared/formats/m3u.ts';
import { isAddress } from '../../../shared/track.ts';
import { findDeviceRoot } from '../device.ts';
import { LOCAL_DISK } from '../disk.ts';
import { isWithin } from '../paths.ts';

/** The start of a comment, a quotation, a home folder, a drive, a root or a URL, or a blank that may be trimmed. */
const MISLEADING_START = /^([#"'~\\\s]|[^/]*:)/;

const fitsOnALine = (text: string): boolean => text.search(LINE_BREAKERS) < 0;

/** Only a URL can spell a name that holds a line break. */
export function absoluteLocation(target: string, rules: PlatformPath = path): string {
  if (fitsOnALine(target)) return target;
  if (isAddress(target)) return target.replace(LINE_BREAKERS, encodeURIComponent);
  const names = target.split(rules.sep).map(encodeURIComponent).join('/');
  return `file://${names.startsWith('/') ? '' : '/'}${names}`;
}

/** With `/`, which every player takes. Absolute where there is no route, as to another drive. */
export function relativeLocation(target: string, folder: string, rules: PlatformPath = path): string {
  const route = isAddress(target) ? undefined : rules.relative(folder, target) || '.';
  if (route === undefined || rules.isAbsolute(route) || !fitsOnALine(route))
    return absoluteLocation(target, rules);
  const location = route.replaceAll(rules.sep, '/');
  return MISLEADING_START.test(location) ? `./${location}` : location;
}

/**
 * How a playlist in `folder` writes new entries. Relative for what is on the same player or below the folder's
 * parent, so that it can move with its music. Absolute for the rest, so that it can move without it.
 */
export async function usualLocationsFor(folder: string): Promise<(target: string) => string> {
  // Out of a linked folder, `..` leads elsewhere for other programs.
  const isLinked = (await LOCAL_DISK.realPath(folder)) !== folder;
  const reach = isLinked ? folder : ((await findDeviceRoot(folder)) ?? path.dirname(folder));
  return (target) => (isWithin(reach, target) ? relativeLocation(target, folder) : absoluteLocation(target));
}
