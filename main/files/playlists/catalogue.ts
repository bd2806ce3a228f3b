// The folder of playlist files. One call must end before the next begins.
import { isUtf8 } from 'node:buffer';
import { basename, dirname, extname, join } from 'node:path';
import { foldName } from '../../../shared/file-names.ts';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { compareNaturally } from '../../../shared/natural-order.ts';
import {
  faultOfName,
  isSameName,
  playlistNameOf,
  type CataloguedPlaylist,
} from '../../../shared/playlists.ts';
import { FileError } from '../../../shared/problem.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { findDeviceRoot, toDevicePath } from '../device.ts';
import { LOCAL_DISK } from '../disk.ts';
import { readdir, readFile, rename, stat } from '../file-system.ts';
import { isHiddenName } from '../paths.ts';

export const bookmarksOf = (playlistPath: string): string => `${playlistPath}.bmark`;

export async function listPlaylists(folder: string): Promise<CataloguedPlaylist[]> {
  const names = (await readdir(folder)).filter(
    (name) => fileTypeOf(name)?.kind === 'playlist' && !isHiddenName(name),
  );
  const listed = await Promise.all(
    names.map(async (name) => {
      const path = join(folder, name);
      const stats = await stat(path).catch(() => undefined);
      return stats?.isFile() ? [{ path, name: playlistNameOf(name), modifiedAtMs: stats.mtimeMs }] : [];
    }),
  );
  return listed.flat().sort((a, b) => compareNaturally(a.name, b.name) || compareNaturally(a.path, b.path));
}

export async function findPlaylist(folder: string, name: string): Promise<string | undefined> {
  return (await listPlaylists(folder)).find((playlist) => isSameName(playlist.name, name))?.path;
}

/** Throws unless the name is fit and free. The playlist at `ownPath` may take another spelling of its own. */
export async function freePathFor(folder: string, name: string, ownPath?: string): Promise<string> {
  const fault = faultOfName(name);
  if (fault) throw new FileError(folder, fault);
  const path = join(folder, name + (ownPath ? extname(ownPath) : '.m3u8'));
  const others = (await listPlaylists(folder)).filter((playlist) => playlist.path !== ownPath);
  if (others.some((other) => isSameName(other.name, name)))
    throw new FileError(path, t('playlist.problem.nameTaken'));
  return path;
}

/** Bookmark lines with the playlist whose path ends in `oldEnd` given the file name `newName`. */
export function withPlaylistRenamed(lines: string, oldEnd: string, newName: string): string {
  const spelt = (path: string): string => foldName(path.replaceAll('\\', '/'));
  return lines.replace(/[^;\n]+(?=;)/g, (field) =>
    spelt(field).endsWith(spelt(oldEnd)) ? field.replace(/[^/\\]+$/, () => newName) : field,
  );
}

/** A player opens the playlist that a line names. A line that is not UTF-8 keeps its bytes. */
async function renameInBookmarks(file: string, oldEnd: string, newName: string): Promise<void> {
  if ((await LOCAL_DISK.kindOf(file)) !== 'file') return;
  const before = await readFile(file, 'latin1');
  const after = before.replace(/[^\n]+/g, (line) => {
    const bytes = Buffer.from(line, 'latin1');
    return isUtf8(bytes)
      ? Buffer.from(withPlaylistRenamed(bytes.toString(), oldEnd, newName)).toString('latin1')
      : line;
  });
  if (after !== before) await writeFileAtomically(file, Buffer.from(after, 'latin1'));
}

async function moveBookmarks(from: string, to: string): Promise<void> {
  if ((await LOCAL_DISK.kindOf(bookmarksOf(from))) === 'file') {
    await rename(bookmarksOf(from), bookmarksOf(to));
    await renameInBookmarks(bookmarksOf(to), `/${basename(from)}`, basename(to));
  }
  const root = await findDeviceRoot(from);
  if (root)
    await renameInBookmarks(
      join(root, '.rockbox', 'most-recent.bmark'),
      toDevicePath(from, root)!,
      basename(to),
    );
}

/** Takes its bookmarks along. Answers with the new path. */
export async function renamePlaylist(path: string, name: string): Promise<string> {
  const newPath = await freePathFor(dirname(path), name, path);
  await rename(path, newPath);
  await moveBookmarks(path, newPath);
  return newPath;
}

/** Answers with the copy's path. */
export async function duplicatePlaylist(path: string): Promise<string> {
  const taken = await listPlaylists(dirname(path));
  const first = t('playlists.copyName', { name: playlistNameOf(basename(path)) });
  let name = first;
  for (let number = 2; taken.some((other) => isSameName(other.name, name)); number++)
    name = `${first} ${number}`;
  const copyPath = join(dirname(path), name + extname(path));
  await writeFileAtomically(copyPath, await readFile(path));
  return copyPath;
}
