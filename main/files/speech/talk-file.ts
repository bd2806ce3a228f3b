import { join } from 'node:path';
import type { Settings } from '../../../shared/settings.ts';
import { isThere } from '../file-system.ts';
import { isFolder } from '../listing.ts';
import { MIB, readBounded } from '../plain-file.ts';

export const readTalk = (path: string): Promise<Uint8Array> => readBounded(path, MIB);

/** The clip that speaks a file or a folder, if there is one and the settings allow it. */
export async function findTalk(
  path: string,
  { talkDirClip, talkFileClip }: Pick<Settings, 'talkDirClip' | 'talkFileClip'>,
): Promise<string | undefined> {
  const [isAllowed, clipPath] = (await isFolder(path))
    ? [talkDirClip, join(path, '_dirname.talk')]
    : [talkFileClip, `${path}.talk`];
  return isAllowed && (await isThere(clipPath)) ? clipPath : undefined;
}
