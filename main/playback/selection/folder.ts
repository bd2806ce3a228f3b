import { basename, dirname, join } from 'node:path';
import type { FolderEntry } from '../../../shared/browser.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../../shared/problem.ts';
import type { Track } from '../../../shared/track.ts';
import { realpath } from '../../files/file-system.ts';
import { readFolder, sortEntries } from '../../files/listing.ts';
import { isHiddenName } from '../../files/paths.ts';
import { assertAudio } from './audio.ts';
import { tracksAmong } from './images.ts';
import type { Selection, SelectionContext, Source } from './selection.ts';

/** A folder's own tracks, then its subfolders'. */
export const selectFolder: Source = async (root, context) => {
  const tracks: Track[] = [];
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const visited = new Set<string>();

  async function add(folder: string): Promise<void> {
    const identity = await realpath(folder);
    if (visited.has(identity)) return;
    visited.add(identity);
    const entries = await sortEntries(folder, await readFolder(folder), context.settings.sortFiles);
    const own = await tracksAmong(folder, entries, context);
    for (const track of own.tracks) tracks.push(track);
    warnings.push(...own.warnings);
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
    warnings,
    origin: isOneFolder ? { kind: 'folder', path: dirname(first.path) } : undefined,
  };
};

/** An audio file with its folder as the queue. `entries` are that folder's, sorted. */
export async function selectInFolder(
  path: string,
  entries: readonly FolderEntry[],
  context: SelectionContext,
): Promise<Selection> {
  await assertAudio(path, context);
  const { tracks, warnings } = await tracksAmong(dirname(path), entries, context, basename(path));
  const firstIndex = tracks.findIndex((track) => track.path === path);
  return firstIndex < 0
    ? { tracks: [{ path }], problems: [] }
    : { tracks, firstIndex, origin: { kind: 'folder', path: dirname(path) }, problems: [], warnings };
}
