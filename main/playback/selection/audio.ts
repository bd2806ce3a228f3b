import { dirname } from 'node:path';
import { isPlayable } from '../../../shared/file-types.ts';
import { rememberSheets, type SheetsIn } from '../../tags/cuesheets/folder-sheets.ts';
import { tracksIn } from './images.ts';
import type { SelectionContext, Source } from './selection.ts';

/** Where its name does not promise playable audio, a file's content decides. */
export async function assertAudio(path: string, { assertPlayable }: SelectionContext): Promise<void> {
  if (!isPlayable(path)) await assertPlayable(path);
}

/** The source for audio files, an image giving its tracks. It looks for each folder's sheets only once. */
export function createAudioSource(): Source {
  let sheetsIn: SheetsIn | undefined;
  return async (path, context) => {
    await assertAudio(path, context);
    sheetsIn ??= rememberSheets(context.readText);
    const sheets = await sheetsIn(dirname(path));
    return { ...(await tracksIn(path, sheets, context)), problems: [] };
  };
}
