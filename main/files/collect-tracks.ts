import { realpath, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { FolderEntry } from '../../shared/browser.ts';
import { fileTypeOf, isPlayable } from '../../shared/file-types.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../shared/problem.ts';
import type { FileSortOrder } from '../../shared/settings.ts';
import { readFolder, sortEntries } from './listing.ts';
import { isHiddenName } from './paths.ts';

export interface CollectedTracks {
  tracks: string[];
  problems: Problem[];
}

export function isTrackEntry({ name, isFolder }: FolderEntry): boolean {
  return !isFolder && isPlayable(name) && !isHiddenName(name);
}

/** Throws for a file whose name promises something other than audio. An unknown name is left to the decoder. */
export function assertMayBeAudio(path: string): void {
  const type = fileTypeOf(path);
  if (type && type.kind !== 'audio') throw new FileError(path, t('problem.noAction', { type: type.name }));
}

/** The tracks that these files and folders stand for. A folder gives its own tracks, then its subfolders'. */
export async function collectTracks(
  paths: readonly string[],
  order: FileSortOrder,
): Promise<CollectedTracks> {
  const tracks: string[] = [];
  const problems: Problem[] = [];

  async function addFolder(folder: string, visited: Set<string>): Promise<void> {
    try {
      const identity = await realpath(folder);
      if (visited.has(identity)) return;
      visited.add(identity);
      const entries = await sortEntries(folder, await readFolder(folder), order);
      for (const entry of entries) if (isTrackEntry(entry)) tracks.push(join(folder, entry.name));
      for (const { name, isFolder } of entries) {
        if (isFolder && !isHiddenName(name)) await addFolder(join(folder, name), visited);
      }
    } catch (error) {
      problems.push(problemFrom(folder, error));
    }
  }

  for (const path of paths) {
    try {
      if ((await stat(path)).isDirectory()) {
        const countBefore = tracks.length + problems.length;
        await addFolder(path, new Set());
        if (tracks.length + problems.length === countBefore)
          throw new FileError(path, t('problem.noMusicInFolder'));
      } else {
        assertMayBeAudio(path);
        tracks.push(path);
      }
    } catch (error) {
      problems.push(problemFrom(path, error));
    }
  }
  return { tracks, problems };
}
