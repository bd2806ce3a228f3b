// Where Rockbox keeps bookmark files, and how to read and change one.
import { constants } from 'node:fs/promises';
import { basename, dirname, join } from 'node:path';
import { formatBmark, parseBmark, type BookmarkList } from '../../../shared/formats/bmark.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Problem } from '../../../shared/problem.ts';
import { writeFileAtomically } from '../../files/atomic-write.ts';
import { findDeviceRoot } from '../../files/device.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { access, isAbsence, realpath, rm, stat } from '../../files/file-system.ts';
import { PathResolver } from '../../files/path-resolver.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import type { QueueOrigin } from '../queue.ts';

const ROOT_FILE = 'root_dir.bmark';
const VOLUME_FILE = 'volume_dir.bmark';
const MAX_LINES = 100_000;
const MAX_NAMED_STRAYS = 10;

export const recentFileOn = (deviceRoot: string): string => join(deviceRoot, '.rockbox', 'most-recent.bmark');

/** Beside the folder or playlist; for the top of a disk, inside it. */
export async function bookmarkFileOf({ kind, path }: QueueOrigin): Promise<string> {
  if (kind === 'playlist') return `${path}.bmark`;
  for (const name of [VOLUME_FILE, ROOT_FILE]) {
    if (await LOCAL_DISK.kindOf(join(path, name))) return join(path, name);
  }
  const isTop = dirname(path) === path || (await findDeviceRoot(path)) === path;
  return isTop ? join(path, ROOT_FILE) : `${path}.bmark`;
}

/** The folder or playlist that a bookmark file is named after. */
export function containerBeside(file: string): string {
  const isInside = [ROOT_FILE, VOLUME_FILE].includes(basename(file).toLowerCase());
  return isInside ? dirname(file) : file.replace(/\.bmark$/i, '');
}

export async function readBookmarkFile(file: string, readText: ReadText): Promise<BookmarkList> {
  const resolver = new PathResolver(file);
  const judge = (lines: string[]): Promise<number> =>
    resolver.countExisting(
      parseBmark(lines).lines.flatMap(({ bookmark: { container, track } }) => [
        container,
        container.endsWith('/') ? container + track : track,
      ]),
    );
  return parseBmark((await readText(file, { maxLines: MAX_LINES, judge })).lines);
}

/** A file that is not there has no bookmarks. One that is there but cannot be read is still a failure. */
export async function readIfPresent(file: string, readText: ReadText): Promise<BookmarkList> {
  const isAbsent = await stat(file).then(() => false, isAbsence);
  return isAbsent ? { lines: [], strays: [] } : readBookmarkFile(file, readText);
}

/** Names the lines that are no bookmarks. */
export function strayProblems(file: string, strays: BookmarkList['strays']): Problem[] {
  if (strays.length === 0) return [];
  const named = strays.slice(0, MAX_NAMED_STRAYS).map(({ number }) => number);
  const numbers = named.join(', ') + (strays.length > MAX_NAMED_STRAYS ? ', …' : '');
  return [{ path: file, cause: t('bookmarks.strays', { count: strays.length, numbers }) }];
}

/** Reads the file afresh, so that what a player has added stays, and replaces it whole. An empty file is removed. */
export async function editBookmarkFile(
  file: string,
  readText: ReadText,
  change: (lines: BookmarkList['lines']) => BookmarkList['lines'],
): Promise<void> {
  const { lines, strays } = await readIfPresent(file, readText);
  const [before, after] = [lines, change(lines)].map((each) => formatBmark({ lines: each, strays }));
  if (after === before) return;
  const target = await realpath(file).catch(() => undefined);
  // A rename would replace a write-protected file, and a save would make a folder where a player has been unplugged.
  await access(target ?? dirname(file), constants.W_OK);
  await (after ? writeFileAtomically(target ?? file, after) : rm(file));
}
