import { extensionOf } from '../../../shared/file-types.ts';
import { RVF_MAGIC } from '../../../shared/formats/rvf.ts';
import { errorAbout } from '../../../shared/problem.ts';
import { ByteFile } from '../../files/byte-file.ts';
import { openMpegVideo } from './mpeg/mpeg-video.ts';
import { openRvf } from './rvf/rvf-source.ts';
import type { VideoSource } from './video-source.ts';

/** Importing this module loads FFmpeg. Failures are `FileError`s. */
export function openVideo(path: string): VideoSource {
  const file = new ByteFile(path);
  try {
    // Bare frames have no magic word, so only the name tells.
    const isRvf = file.latin1(0, RVF_MAGIC.length) === RVF_MAGIC || extensionOf(path) === 'rvf';
    return isRvf ? openRvf(file) : openMpegVideo(file);
  } catch (error) {
    file.close();
    throw errorAbout(path, error);
  }
}
