import { AV_LOG_QUIET } from 'node-av/constants';
import { Dictionary, FFmpegError, Log } from 'node-av/lib';
import { t } from '../../../shared/messages/catalogue.ts';

/** FFmpeg writes to standard error unless told not to. Call before any other use. */
export function silenceLog(): void {
  Log.setLevel(AV_LOG_QUIET);
}

/** Passes on an FFmpeg result, or throws it when it is an error code. */
export function checked(result: number): number {
  if (result < 0) throw new Error(t('audio.problem.failed', { cause: FFmpegError.strerror(result) }));
  return result;
}

/** Lends `use` the options as a native dictionary. */
export function withOptions<T>(options: Record<string, string | number>, use: (native: Dictionary) => T): T {
  const native = Dictionary.fromObject(options);
  try {
    return use(native);
  } finally {
    native.free();
  }
}
