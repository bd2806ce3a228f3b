import { extensionOf } from '../../../shared/file-types.ts';
import {
  mayBeTune,
  readTune,
  TUNE_HEAD_BYTES,
  type ChipTune,
} from '../../../shared/formats/chips/read-tune.ts';
import { errorAbout } from '../../../shared/problem.ts';
import type { ByteFile } from '../byte-file.ts';
import { withSongLengths } from './song-lengths.ts';

/** A register dump of an hour in stereo is a fifth of this. */
const MAX_TUNE_BYTES = 16 * 1024 * 1024;

export type LoadedTune = ChipTune & { bytes: Buffer };

/** As the file alone has it. Undefined for what is no chip music; a damaged tune is a `FileError`. */
export function parseTuneIn(file: ByteFile): LoadedTune | undefined {
  const extension = extensionOf(file.path);
  if (!mayBeTune(file.bytes(0, TUNE_HEAD_BYTES), extension)) return undefined;
  const bytes = file.read(0, MAX_TUNE_BYTES);
  try {
    const found = readTune(bytes, extension);
    return found && { ...found, bytes };
  } catch (error) {
    throw errorAbout(file.path, error);
  }
}

/** As `parseTuneIn`, with the play times of its collection. Lists and the decoder both use this, and so agree. */
export function loadTune(file: ByteFile): LoadedTune | undefined {
  const found = parseTuneIn(file);
  if (found?.machine !== 'c64') return found;
  return { ...found, tune: withSongLengths(found.tune, file.path, found.bytes) };
}
