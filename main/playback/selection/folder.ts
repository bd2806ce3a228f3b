import { realpath } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import type { FolderEntry } from '../../../shared/browser.ts';
import { isPlayable } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../../shared/problem.ts';
import type { Track } from '../../../shared/track.ts';
import { readFolder, sortEntries } from '../../files/listing.ts';
import { isHiddenName } from '../../files/paths.ts';
import { selectAudio } from './audio.ts';
import type { Selection, SelectionContext, Source } from './selection.ts';

/** The tracks directly in a folder, in the order of its entries. */
function tracksAmong(folder: string, entries: readonly FolderEntry[], alsoName?: string): Track[] {
  const isTrack = ({ name, isFolder }: FolderEntry): boolean =>
    !isFolder && isPlayable(name) && !isHiddenName(name);
  return entries
    .filter((entry) => isTrack(entry) || entry.name === alsoName)
    .map(({ name }) => ({ path: join(folder, name) }));
}

/** A folder's own tracks, then its subfolders'. */
export const selectFolder: Source = async (root, { settings }) => {
  const tracks: Track[] = [];
  const problems: Problem[] = [];
  const visited = new Set<string>();

  async function add(folder: string): Promise<void> {
    const identity = await realpath(folder);
    if (visited.has(identity)) return;
    visited.add(identity);
    const entries = await sortEntries(folder, await readFolder(folder), settings.sortFiles);
    for (const track of tracksAmong(folder, entries)) tracks.push(track);
    for (const { name } of entries.filter((entry) => entry.isFolder && !isHiddenName(entry.name))) {
      await add(join(folder, name)).catch((error: unknown) =>
        problems.push(problemFrom(join(folder, name), error)),
      );
    }
  }

  await add(root);
  if (tracks.length + problems.length === 0) throw new FileError(root, t('problem.noMusicInFolder'));
  const [first] = tracks;
  const isOneFolder = first && tracks.every(({ path }) => dirname(path) === dirname(first.path));
  return {
    tracks,
    problems,
    origin: isOneFolder ? { kind: 'folder', path: dirname(first.path) } : undefined,
  };
};

/** An audio file with its folder as the queue. `entries` are that folder's, sorted. */
export async function selectInFolder(
  path: string,
  entries: readonly FolderEntry[],
  context: SelectionContext,
): Promise<Selection> {
  const alone = await selectAudio(path, context);
  const tracks = tracksAmong(dirname(path), entries, basename(path));
  const firstIndex = tracks.findIndex((track) => track.path === path);
  return firstIndex < 0
    ? alone
    : { tracks, firstIndex, origin: { kind: 'folder', path: dirname(path) }, problems: [] };
}
