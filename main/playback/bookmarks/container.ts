// A folder or a playlist as a Rockbox player queues it: whole files only, whether or not Spindle can play them.
import { join } from 'node:path';
import { inDeviceOrder, isDeviceAudio } from '../../../shared/device-order.ts';
import { isPlayable } from '../../../shared/file-types.ts';
import type { Bookmark } from '../../../shared/formats/bmark.ts';
import { shuffledWith } from '../../../shared/shuffle.ts';
import type { Track } from '../../../shared/track.ts';
import { readFolder } from '../../files/listing.ts';
import { isHiddenName } from '../../files/paths.ts';
import { partOfEntry } from '../../files/playlists/entry-parts.ts';
import { readPlaylist, resolveEntries } from '../../files/playlists/read-playlist.ts';
import type { QueueOrigin } from '../queue.ts';
import type { SelectionContext } from '../selection/selection.ts';

export type ContainerContext = Pick<SelectionContext, 'readText' | 'libraryFolders'>;

/** It has a part only where a playlist names one, which a player takes for the whole file. */
export interface ContainerFile extends Track {
  /** A missing entry of a playlist still takes up its place. */
  exists: boolean;
}

async function playlistFiles(
  path: string,
  { readText, libraryFolders }: ContainerContext,
): Promise<ContainerFile[]> {
  const { entries } = (await readPlaylist(path, readText)).m3u;
  const resolved = await resolveEntries(path, entries, libraryFolders);
  return resolved.map((file, index) => ({ ...file, part: partOfEntry(entries[index]!, index) }));
}

/** Unshuffled. Where `trackName` is no audio to a player, the folder's other such files count too. */
export async function filesOf(
  { kind, path }: QueueOrigin,
  trackName: string,
  context: ContainerContext,
): Promise<ContainerFile[]> {
  if (kind === 'playlist') return playlistFiles(path, context);
  const isWanted = (name: string): boolean =>
    isDeviceAudio(name) ||
    (!isDeviceAudio(trackName) && (name === trackName || (isPlayable(name) && !isHiddenName(name))));
  const names = (await readFolder(path)).flatMap(({ name, isFolder }) =>
    !isFolder && isWanted(name) ? name : [],
  );
  return inDeviceOrder(names).map((name) => ({ path: join(path, name), exists: true }));
}

/** Indexes into the files, in play order. */
export function playOrderOf(count: number, { shuffle, seed }: Pick<Bookmark, 'shuffle' | 'seed'>): number[] {
  const indexes = Array.from({ length: count }, (_, index) => index);
  return shuffle ? shuffledWith(indexes, seed) : indexes;
}
