import { PIXEL_ASPECT } from '../../../../shared/formats/rvf.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { Picture, SoundBlock, VideoInfo } from '../../../../shared/video/media.ts';
import type { ByteFile } from '../../../files/byte-file.ts';
import { silenceLog } from '../../ffmpeg/library.ts';
import type { VideoSource } from '../video-source.ts';
import { RvfBlocks } from './blocks.ts';
import { GreyMixer } from './grey-mixer.ts';
import { SoundTrack } from './sound-track.ts';

/** Keeps a frame's own time from rounding down to the frame before. */
const ROUNDING_FRAMES = 1e-6;

class RvfSource implements VideoSource {
  readonly info: VideoInfo;
  readonly #file: ByteFile;
  readonly #blocks: RvfBlocks;
  readonly #mixer: GreyMixer;
  readonly #sound: SoundTrack | undefined;
  /** Above the number of frames where they repeat until the sound ends. */
  readonly #pictureCount: number;
  readonly #repeats: boolean;
  #picture = 0;
  #block: number | undefined;

  constructor(file: ByteFile) {
    const blocks = new RvfBlocks(file);
    const { frameCount, header } = blocks;
    const { width, height, framesPerSecond, presentShare, loops } = header;
    this.#file = file;
    this.#blocks = blocks;
    this.#mixer = new GreyMixer(blocks);
    this.#sound = SoundTrack.open(blocks);
    if (frameCount === 0 && !this.#sound)
      throw new Error(t(presentShare < 1 ? 'video.problem.cutShort' : 'video.problem.empty'));

    const pictureSeconds = frameCount / framesPerSecond;
    const soundSeconds = this.#sound && header.audio ? header.audio.durationSeconds * presentShare : 0;
    this.#repeats = loops && frameCount > 0 && soundSeconds > pictureSeconds;
    this.#pictureCount = this.#repeats ? Math.ceil(soundSeconds * framesPerSecond) : Math.max(1, frameCount);
    this.#block = blocks.blockOfFrame(0);
    this.info = {
      container: 'rvf',
      codec: 'rvf',
      width,
      height,
      aspectRatio: (width * PIXEL_ASPECT) / height,
      framesPerSecond,
      durationSeconds: Math.max(pictureSeconds, soundSeconds),
      isInterlaced: false,
      // The player repeats only the pictures, never the sound.
      loops: loops && !this.#sound,
      isPixelated: true,
      isCutShort: presentShare < 1,
      sound: this.#sound?.format,
    };
  }

  readPicture(): Picture | undefined {
    if (this.#block === undefined || (this.#repeats && this.#picture >= this.#pictureCount)) return undefined;
    const { width, height, framesPerSecond } = this.info;
    const planes = this.#mixer.mix(this.#block);
    this.#block = this.#blocks.nearestFrame(this.#block + 1, 1);
    if (this.#repeats) this.#block ??= this.#blocks.blockOfFrame(0);
    return { seconds: this.#picture++ / framesPerSecond, width, height, planes };
  }

  readSound(): SoundBlock | undefined {
    return this.#sound?.read();
  }

  seek(seconds: number): void {
    const wantedSeconds = Math.max(0, seconds);
    const wantedPicture = Math.floor(wantedSeconds * this.info.framesPerSecond + ROUNDING_FRAMES);
    this.#picture = Math.min(wantedPicture, this.#pictureCount - 1);
    const frame = this.#repeats ? this.#picture % this.#blocks.frameCount : this.#picture;
    this.#block = this.#blocks.blockOfFrame(frame);
    this.#sound?.seek(wantedSeconds, frame, this.#block);
  }

  close(): void {
    this.#sound?.close();
    this.#file.close();
  }
}

/** Takes over the file, unless it fails. One that is cut short plays as far as it goes. */
export function openRvf(file: ByteFile): VideoSource {
  silenceLog();
  return new RvfSource(file);
}
