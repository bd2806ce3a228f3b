import { fileTypeOf } from '../../shared/file-types.ts';
import { FileError, problemFrom } from '../../shared/problem.ts';
import { isAddress } from '../../shared/track.ts';
import { existsSync } from '../files/file-system.ts';
import { CAUSES } from './causes.ts';
import type { OpenDecoder } from './decoder.ts';
import { silenceLog } from './ffmpeg/library.ts';
import { openSource } from './open-source.ts';
import { PacketDecoder } from './packet-decoder.ts';

function explain(path: string, error: unknown): FileError {
  const { cause } = problemFrom(path, error);
  const type = fileTypeOf(path);
  const lacksDecoder = cause === CAUSES.notAudio && type?.kind === 'audio' && !type.decoder;
  return new FileError(path, lacksDecoder ? CAUSES.noDecoder(type.name) : cause);
}

/** Opens a file by its content, whatever its name. Importing this module loads FFmpeg. */
export const openDecoder: OpenDecoder = (path) => {
  if (isAddress(path) && !existsSync(path)) return Promise.reject(new FileError(path, CAUSES.address));
  silenceLog();
  try {
    return Promise.resolve(new PacketDecoder(path, openSource(path)));
  } catch (error) {
    return Promise.reject(explain(path, error));
  }
};
