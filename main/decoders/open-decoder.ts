import { fileTypeOf } from '../../shared/file-types.ts';
import { FileError, problemFrom } from '../../shared/problem.ts';
import { ByteFile } from './byte-file.ts';
import { CAUSES } from './causes.ts';
import type { Decoder, OpenDecoder } from './decoder.ts';
import { DemuxerSource } from './ffmpeg/demuxer-source.ts';
import { silenceLog } from './ffmpeg/library.ts';
import { PacketDecoder } from './packet-decoder.ts';

function open(path: string): Decoder {
  silenceLog();
  new ByteFile(path).close();
  return new PacketDecoder(path, new DemuxerSource(path));
}

function explain(path: string, error: unknown): FileError {
  const { cause } = problemFrom(path, error);
  const type = fileTypeOf(path);
  const lacksDecoder = cause === CAUSES.notAudio && type?.kind === 'audio' && !type.decoder;
  return new FileError(path, lacksDecoder ? CAUSES.noDecoder(type.name) : cause);
}

/** Opens a file by its content, whatever its name. Importing this module loads FFmpeg. */
export const openDecoder: OpenDecoder = (path) => {
  try {
    return Promise.resolve(open(path));
  } catch (error) {
    return Promise.reject(explain(path, error));
  }
};
