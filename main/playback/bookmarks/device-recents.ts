import { join } from 'node:path';
import type { Bookmark, BookmarkLine } from '../../../shared/formats/bmark.ts';
import { readFile } from '../../files/file-system.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import { editBookmarkFile, recentFileOn } from './bookmark-file.ts';

const MAX_RECENT_LINES = 10;

/** The player's setting `use most-recent-bookmarks`. A `.new` file takes the place of the other at its next start. */
async function recentsSetting(deviceRoot: string): Promise<string | undefined> {
  const read = (name: string): Promise<string> => readFile(join(deviceRoot, '.rockbox', name), 'latin1');
  const config = await read('config.cfg.new')
    .catch(() => read('config.cfg'))
    .catch(() => '');
  return [...config.matchAll(/^\s*use most-recent-bookmarks:(.*)$/gim)].at(-1)?.[1]?.trim();
}

/** Puts the line at the top of a player's Recent Bookmarks, and drops what the player itself would drop. */
export async function addToDeviceRecents(
  deviceRoot: string,
  added: BookmarkLine,
  readText: ReadText,
): Promise<void> {
  const setting = await recentsSetting(deviceRoot);
  const isReplaced = ({ container, track }: Bookmark): boolean =>
    container === added.bookmark.container &&
    (setting === 'unique only' || (setting === 'one per track' && track === added.bookmark.track));
  await editBookmarkFile(recentFileOn(deviceRoot), readText, (lines) =>
    [added, ...lines.filter(({ text, bookmark }) => text !== added.text && !isReplaced(bookmark))].slice(
      0,
      MAX_RECENT_LINES,
    ),
  );
}
