import { AVMEDIA_TYPE_AUDIO, AVMEDIA_TYPE_VIDEO } from 'node-av/constants';
import { avGetCodecName } from 'node-av/lib';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { VideoInfo } from '../../../../shared/video/media.ts';
import type { ByteFile } from '../../../files/byte-file.ts';
import { silenceLog } from '../../ffmpeg/library.ts';
import type { VideoSource } from '../video-source.ts';
import { elementaryTimeline } from './elementary-timeline.ts';
import { PictureTrack } from './picture-track.ts';
import { programTimeline } from './program-timeline.ts';
import { SoundTrack } from './sound-track.ts';
import { StreamReader } from './stream-reader.ts';

const codecOf = ({ stream }: StreamReader): string => avGetCodecName(stream.codecpar.codecId) ?? 'unknown';

function describePictures(reader: StreamReader): Omit<VideoInfo, 'durationSeconds' | 'isInterlaced'> {
  const codec = codecOf(reader);
  if (!/^mpeg[12]video$/.test(codec)) throw new Error(t('audio.problem.noDecoder', { format: codec }));
  const { width, height, frameRate, sampleAspectRatio: pixel } = reader.stream.codecpar;
  const framesPerSecond = frameRate.num / frameRate.den;
  if (!(framesPerSecond > 0 && height > 0)) throw new Error(t('video.problem.noPicture'));
  const aspectRatio = (width / height) * (pixel.num / pixel.den || 1);
  return { container: reader.container, codec, width, height, aspectRatio, framesPerSecond };
}

function describeSound(reader: StreamReader): VideoInfo['sound'] {
  const { sampleRate, channels } = reader.stream.codecpar;
  return { codec: codecOf(reader), sampleRateHz: sampleRate, channels };
}

/** Only the packets at the end tell how long it is. */
function measureSeconds(nearEnd: number, pictures: PictureTrack, sound: SoundTrack | undefined): number {
  pictures.seek(Infinity);
  if (!pictures.read()) throw new Error(t('video.problem.noPicture'));
  let seconds = pictures.endSeconds;
  sound?.seek(nearEnd);
  for (let block = sound?.read(); block; block = sound?.read())
    seconds = Math.max(seconds, block.seconds + block.samples.length / 2 / block.rateHz);
  return seconds;
}

/** Opens a program, system or elementary stream. The source closes the file; after a failure, the caller does. */
export function openMpegVideo(file: ByteFile): VideoSource {
  silenceLog();
  const opened: { close(): void }[] = [];
  function own<Part extends { close(): void } | undefined>(part: Part): Part {
    if (part) opened.unshift(part);
    return part;
  }
  try {
    const pictureReader = own(StreamReader.open(file, AVMEDIA_TYPE_VIDEO));
    if (!pictureReader) throw new Error(t('video.problem.notMpeg'));
    const facts = describePictures(pictureReader);
    const isProgram = facts.container === 'mpeg';
    const timeline = (isProgram ? programTimeline : elementaryTimeline)(file, facts.framesPerSecond);
    const pictures = own(new PictureTrack(pictureReader, timeline, facts.framesPerSecond));
    const soundReader = isProgram ? own(StreamReader.open(file, AVMEDIA_TYPE_AUDIO)) : undefined;
    const sound = own(soundReader && new SoundTrack(soundReader, timeline));
    const durationSeconds = measureSeconds(timeline.lastSeconds, pictures, sound);
    const seek = (seconds: number): void => {
      pictures.seek(seconds);
      sound?.seek(seconds);
    };
    seek(0);
    return {
      info: {
        ...facts,
        durationSeconds,
        isInterlaced: pictures.isInterlaced,
        ...(soundReader && { sound: describeSound(soundReader) }),
      },
      readPicture: () => pictures.read(),
      readSound: () => sound?.read(),
      seek,
      close: () => [...opened, file].forEach((part) => part.close()),
    };
  } catch (error) {
    for (const part of opened) part.close();
    throw error;
  }
}
