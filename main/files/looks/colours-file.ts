import { dirname } from 'node:path';
import {
  formatColours,
  parseColours,
  type Colours,
  type TypeColour,
} from '../../../shared/formats/colours.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { access, existsSync } from '../file-system.ts';
import { overwriteFile } from '../replace-file.ts';
import type { ReadText } from '../text/read-text-file.ts';

/** A player knows under 200 types. */
export const COLOURS_LIMITS = { maxBytes: 256 * 1024, maxLines: 2000 };

/** An empty file has no colours. Every failure is a `FileError`. */
export async function readColours(path: string, readText: ReadText): Promise<Colours> {
  return parseColours((await readText(path, COLOURS_LIMITS)).lines);
}

/** What an existing file holds besides colours stays. A link stays a link. */
export async function writeColours(
  path: string,
  entries: readonly TypeColour[],
  readText: ReadText,
): Promise<void> {
  if (!existsSync(path)) {
    // The folders of a player that has been unplugged must not be made anew.
    await access(dirname(path));
    return writeFileAtomically(path, formatColours(entries));
  }
  const { lines } = await readText(path, COLOURS_LIMITS);
  await overwriteFile(path, formatColours(entries, lines));
}
