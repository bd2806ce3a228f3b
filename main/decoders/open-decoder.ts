import { type ChipTune, mayBeTune, TUNE_HEAD_BYTES } from '../../shared/formats/chips/read-tune.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { errorAbout, FileError } from '../../shared/problem.ts';
import { isAddress } from '../../shared/track.ts';
import { ByteFile } from '../files/byte-file.ts';
import { loadTune } from '../files/chips/load-tune.ts';
import { existsSync } from '../files/file-system.ts';
import type { Decoder, OpenDecoder, OpenOptions } from './decoder.ts';
import { silenceLog } from './ffmpeg/library.ts';
import { openSource } from './open-source.ts';
import { PacketDecoder } from './packet-decoder.ts';

const openRecording = (file: ByteFile): Decoder => new PacketDecoder(file.path, openSource(file));

/** An Atari module is known by its name alone, so a file that fails as one may be something else. */
function openMisnamed(file: ByteFile, tuneError: unknown): Decoder {
  if (mayBeTune(file.bytes(0, TUNE_HEAD_BYTES), '')) throw tuneError;
  try {
    return openRecording(file);
  } catch {
    throw tuneError;
  }
}

async function openByContent(file: ByteFile, options: OpenOptions): Promise<Decoder> {
  let chip: ChipTune | undefined;
  try {
    chip = loadTune(file);
  } catch (error) {
    return openMisnamed(file, error);
  }
  if (!chip) return openRecording(file);
  file.close();
  const { openTune } = await import('./chips/open-tune.ts');
  return openTune(file.path, chip, options);
}

/** Opens a file by its content, whatever its name. Importing this module loads FFmpeg. */
export const openDecoder: OpenDecoder = async (path, options = {}) => {
  if (isAddress(path) && !existsSync(path)) throw new FileError(path, t('audio.problem.address'));
  silenceLog();
  const file = new ByteFile(path);
  try {
    return await openByContent(file, options);
  } catch (error) {
    file.close();
    throw errorAbout(path, error);
  }
};
