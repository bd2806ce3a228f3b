import { t } from '../../../shared/messages/catalogue.ts';
import { FileError } from '../../../shared/problem.ts';
import type { Describer } from './describer.ts';

export const describeVideo: Describer = async (path, { prober }) => {
  const info = await prober.probeVideo(path);
  const { container, codec, width, height, sound } = info;
  if (info.isCutShort) throw new FileError(path, t('video.problem.cutShort'));
  return {
    container,
    codec,
    width,
    height,
    aspect: info.aspectRatio,
    frameRate: info.framesPerSecond,
    interlaced: info.isInterlaced,
    duration: info.durationSeconds,
    loops: info.loops,
    audio: sound && { codec: sound.codec, sampleRate: sound.sampleRateHz, channels: sound.channels },
  };
};
