import { isPlayable } from '../../../shared/file-types.ts';
import type { Source } from './selection.ts';

/** One audio file. Where its name does not promise playable audio, the content decides. */
export const selectAudio: Source = async (path, { assertPlayable }) => {
  if (!isPlayable(path)) await assertPlayable(path);
  return { tracks: [{ path }], problems: [] };
};
