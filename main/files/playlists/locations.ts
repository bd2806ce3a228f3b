// How a path is written in a playlist.
import path, { type PlatformPath } from 'node:path';
import { LINE_BREAKERS } from '../../../shared/formats/m3u.ts';
import { isAddress } from '../../../shared/track.ts';
import { findDeviceRoot } from '../device.ts';
import { LOCAL_DISK } from '../disk.ts';
import { isWithin, routeFrom } from '../paths.ts';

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
  const route = isAddress(target) ? undefined : routeFrom(folder, target, rules);
  if (route === undefined || !fitsOnALine(route)) return absoluteLocation(target, rules);
  const location = route.replaceAll(rules.sep, '/') || '.';
  return MISLEADING_START.test(location) ? `./${location}` : location;
}

/**
 * How a playlist in `folder` writes new entries. Relative for what is on the same player or below the folder's
 * parent, so that it can move with its music. Absolute for the rest, so that it can move without it.
 */
export async function usualLocationsFor(folder: string): Promise<(target: string) => string> {
  const top = (await findDeviceRoot(folder)) ?? path.dirname(folder);
  // Out of a linked folder, `..` leads elsewhere for other programs. A link further up, or a mapped drive, does no harm.
  const [realTop, realFolder] = await Promise.all([LOCAL_DISK.realPath(top), LOCAL_DISK.realPath(folder)]);
  const reach = path.relative(realTop, realFolder) === path.relative(top, folder) ? top : folder;
  return (target) => (isWithin(reach, target) ? relativeLocation(target, folder) : absoluteLocation(target));
}
