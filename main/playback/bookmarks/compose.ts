// Turns a place in Spindle's queue into the line that a Rockbox player would have written there.
import { basename, sep } from 'node:path';
import type { KeptReason } from '../../../shared/bookmarks.ts';
import { isDeviceAudio } from '../../../shared/device-order.ts';
import { isChipMusic } from '../../../shared/file-types.ts';
import { LARGEST_NUMBER, fitsPlayer, type Bookmark, type Tempo } from '../../../shared/formats/bmark.ts';
import type { Settings } from '../../../shared/settings.ts';
import { isSameTrack, startSecondsOf, type Track } from '../../../shared/track.ts';
import { findDeviceRoot, toDevicePath } from '../../files/device.ts';
import type { Place } from '../player.ts';
import { subsongsIn } from '../selection/subsongs.ts';
import { bookmarkFileOf, readIfPresent } from './bookmark-file.ts';
import { filesOf, playOrderOf, type ContainerContext } from './container.ts';
import { fieldsOfTunePlace } from './subsong-places.ts';

export interface ComposeParts extends ContainerContext {
  settings: Settings;
  offsetAt: (path: string, seconds: number) => Promise<number>;
}

export interface Composed {
  bookmark: Bookmark;
  file: string;
  deviceRoot?: string;
}

const VOLUME_PREFIX = /^\/<[^/<>]*\d>(?=\/)/;

const withSlashes = (path: string): string => path.replaceAll(sep, '/');

/**
 * How paths are spelt in lines about this container. Only a player knows what it calls a volume, and a memory card
 * has no `.rockbox` to show where its top is: both are taken from a line that the player wrote.
 */
function spellerFor(
  containerPath: string,
  deviceRoot: string | undefined,
  earlier: readonly Bookmark[],
): (path: string) => string | undefined {
  const local = withSlashes(containerPath).replace(/\/$/, '');
  for (const { container } of earlier) {
    const prefix = VOLUME_PREFIX.exec(container)?.[0];
    const route = container.slice(prefix?.length).replace(/\/$/, '');
    if (!prefix || !local.toLowerCase().endsWith(route.toLowerCase())) continue;
    const top = `${local.slice(0, local.length - route.length)}/`;
    return (path) => {
      const onVolume = toDevicePath(path, top);
      return onVolume && prefix + onVolume;
    };
  }
  return (path) => (deviceRoot === undefined ? withSlashes(path) : toDevicePath(path, deviceRoot));
}

async function placeFieldsOf(
  track: Track,
  seconds: number,
  parts: ComposeParts,
): Promise<Pick<Bookmark, 'elapsedMs' | 'offsetBytes'> | undefined> {
  if (isChipMusic(track.path)) return fieldsOfTunePlace(track, await subsongsIn(track.path, parts), seconds);
  const elapsedMs = Math.round(1000 * (startSecondsOf(track) + seconds));
  const offsetBytes = elapsedMs === 0 ? 0 : await parts.offsetAt(track.path, elapsedMs / 1000).catch(() => 0);
  return { elapsedMs, offsetBytes: offsetBytes > LARGEST_NUMBER ? 0 : offsetBytes };
}

/** Rejects where the container or its bookmark file cannot be read. */
export async function compose(
  { queue, entry, seconds, repeat }: Place,
  tempo: Tempo,
  parts: ComposeParts,
): Promise<Composed | { keptBecause: KeptReason }> {
  const { readText } = parts;
  const { origin, listed, shuffled } = queue;
  if (!origin) return { keptBecause: 'queue' };
  const name = basename(entry.path);
  if (origin.kind === 'folder' && !isDeviceAudio(name)) return { keptBecause: 'format' };

  const files = await filesOf(origin, name, parts);
  // A playlist may name a file more than once.
  const turn = listed.filter((other) => isSameTrack(other, entry)).indexOf(entry);
  const fileIndex = files.flatMap((file, index) =>
    (file.part ? isSameTrack(file, entry) : file.path === entry.path) ? index : [],
  )[turn];
  if (fileIndex === undefined) return { keptBecause: 'queue' };

  const [file, deviceRoot] = await Promise.all([bookmarkFileOf(origin), findDeviceRoot(origin.path)]);
  const earlier = (await readIfPresent(file, readText)).lines.map(({ bookmark }) => bookmark);
  const spell = spellerFor(origin.path, deviceRoot, earlier);
  const container = spell(origin.path);
  const track = origin.kind === 'folder' ? spell(entry.path)?.split('/').at(-1) : spell(entry.path);
  if (!container || !track) return { keptBecause: 'path' };

  const fields = await placeFieldsOf(entry, seconds, parts);
  if (!fields) return { keptBecause: 'subsong' };
  const order = { shuffle: shuffled !== undefined, seed: shuffled?.seed ?? 0 };
  const bookmark = {
    index: playOrderOf(files.length, order).indexOf(fileIndex),
    ...fields,
    repeat,
    ...order,
    ...tempo,
    container: origin.kind === 'folder' ? container.replace(/\/?$/, '/') : container,
    track,
  };
  return fitsPlayer(bookmark) ? { bookmark, file, deviceRoot } : { keptBecause: 'path' };
}
