import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileInLine } from '../../../shared/formats/chips/subsong-line.ts';
import { isEntryLine, parseM3u, type M3u, type M3uEntry } from '../../../shared/formats/m3u.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError } from '../../../shared/problem.ts';
import { LOCAL_DISK } from '../disk.ts';
import { PathResolver, type LibraryFolders, type ResolvedPath } from '../path-resolver.ts';
import type { ReadText, TextFile } from '../text/read-text-file.ts';

export const MAX_PLAYLIST_ENTRIES = 1_000_000;
export const MAX_PLAYLIST_BYTES = 400 * 1024 * 1024;
/** Room for each entry's directives. */
const MAX_LINES = 6 * MAX_PLAYLIST_ENTRIES;
/** So many are done before the window's other calls get a turn. */
export const ENTRIES_PER_TURN = 1000;

export interface PlaylistFile {
  m3u: M3u;
  text: Omit<TextFile, 'lines'>;
}

export function assertWithinLimit(path: string, entryCount: number): void {
  if (entryCount > MAX_PLAYLIST_ENTRIES)
    throw new FileError(path, t('playlist.problem.tooLong', { count: MAX_PLAYLIST_ENTRIES }));
}

/** Every failure is a `FileError`. */
export async function readPlaylist(path: string, readText: ReadText): Promise<PlaylistFile> {
  const resolver = new PathResolver(path);
  const { lines, ...text } = await readText(path, {
    maxBytes: MAX_PLAYLIST_BYTES,
    maxLines: MAX_LINES,
    judge: (sample) => resolver.countExisting(sample.filter(isEntryLine).map(fileInLine)),
  });
  const m3u = parseM3u(lines);
  assertWithinLimit(path, m3u.entries.length);
  return { m3u, text };
}

/** Where each entry of the playlist at `path` leads. */
export async function resolveEntries(
  path: string,
  entries: readonly M3uEntry[],
  libraryFolders?: LibraryFolders,
): Promise<ResolvedPath[]> {
  const resolver = new PathResolver(path, LOCAL_DISK, libraryFolders);
  const resolved: ResolvedPath[] = [];
  for (const { location } of entries) {
    resolved.push(await resolver.resolve(fileInLine(location)));
    if (resolved.length % ENTRIES_PER_TURN === 0) await nextTurn();
  }
  return resolved;
}
