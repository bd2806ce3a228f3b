import { reverseBits } from '../bits.ts';
import { startsWith, viewOf } from '../bytes.ts';
import { t } from '../messages/catalogue.ts';

/** Rockbox's video for Archos players: equal blocks, each a 1-bit frame or a piece of an MP3 stream. */

export const RVF_MAGIC = 'RVFh';
export const RVF_HEADER_BYTES = 192;
export const AUDIO_HEADER_BYTES = 12;
/** Width over height: the screens' pixels are taller than wide. */
export const PIXEL_ASPECT = 4 / 5;

const CLOCK_HZ = 11_059_200;
const SCREEN = { width: 112, height: 64, blockBytes: 896 };
const BARE_FRAMES_PER_SECOND = 68;
const MOST_BLOCK_BYTES = 65_536;
const MOST_FRAMES_PER_SECOND = 1000;

export interface RvfHeader {
  blockBytes: number;
  /** The first block after the header. */
  firstBlock: number;
  /** Of whole blocks in the file, with the header. */
  blockCount: number;
  width: number;
  height: number;
  framesPerSecond: number;
  hasPictures: boolean;
  /** As declared, and 0 if it is not. */
  frameCount: number;
  loops: boolean;
  /** The share of the declared data that the file has room for: below 1 if it is cut short. */
  presentShare: number;
  audio?: { isBitReversed: boolean; payloadOffset: number; durationSeconds: number };
}

function bareHeader(fileBytes: number): RvfHeader {
  const frameCount = fileBytes / SCREEN.blockBytes;
  if (!Number.isInteger(frameCount) || frameCount === 0) throw new Error(t('video.problem.notRvf'));
  return {
    ...SCREEN,
    firstBlock: 0,
    blockCount: frameCount,
    framesPerSecond: BARE_FRAMES_PER_SECOND,
    hasPictures: true,
    frameCount,
    loops: frameCount < BARE_FRAMES_PER_SECOND,
    presentShare: 1,
  };
}

function isPossible({ blockBytes, width, height, framesPerSecond, hasPictures, audio }: RvfHeader): boolean {
  const frameBytes = width * Math.ceil(height / 8);
  if (blockBytes <= AUDIO_HEADER_BYTES || blockBytes > MOST_BLOCK_BYTES) return false;
  if (audio && (audio.payloadOffset < AUDIO_HEADER_BYTES || audio.payloadOffset >= blockBytes)) return false;
  return (
    !hasPictures || (frameBytes > 0 && frameBytes <= blockBytes && framesPerSecond <= MOST_FRAMES_PER_SECOND)
  );
}

/** `head` is the file's first `RVF_HEADER_BYTES`. Without the magic word, a file is bare frames. */
export function parseRvfHeader(head: Uint8Array, fileBytes: number): RvfHeader {
  if (!startsWith(head, RVF_MAGIC)) return bareHeader(fileBytes);
  if (head.length < RVF_HEADER_BYTES) throw new Error(t('video.problem.cutShort'));
  const view = viewOf(head);
  const field = (offset: number): number => view.getUint32(offset);
  const [blockBytes, videoFormat, audioFormat] = [field(12), field(64), field(128)];
  if (videoFormat > 1 || audioFormat > 2) throw new Error(t('video.problem.unknownFormat'));
  if (!videoFormat && !audioFormat) throw new Error(t('video.problem.empty'));

  const hasPictures = videoFormat === 1;
  const videoBytes = hasPictures ? field(76) : 0;
  const firstBlock = Math.ceil(RVF_HEADER_BYTES / blockBytes);
  const declaredBytes = firstBlock * blockBytes + videoBytes + (audioFormat ? field(140) : 0);
  const header: RvfHeader = {
    blockBytes,
    firstBlock,
    blockCount: Math.floor(fileBytes / blockBytes),
    width: hasPictures ? field(92) : SCREEN.width,
    height: hasPictures ? field(96) : SCREEN.height,
    framesPerSecond: hasPictures ? CLOCK_HZ / field(84) : 1,
    hasPictures,
    frameCount: Math.floor(videoBytes / blockBytes),
    loops: (field(8) & 1) === 1,
    presentShare: Math.min(1, fileBytes / declaredBytes),
  };
  if (audioFormat) {
    header.audio = {
      isBitReversed: audioFormat === 2,
      payloadOffset: field(152),
      durationSeconds: field(136) / 1000,
    };
  }
  if (!isPossible(header)) throw new Error(t('video.problem.damaged'));
  if (header.blockCount <= firstBlock) throw new Error(t('video.problem.cutShort'));
  return header;
}

/** For an audio block, how many blocks ahead lies the frame that goes with it. Undefined for any other block. */
export function matchingFrameOffset(block: Uint8Array): number | undefined {
  if (block.length < AUDIO_HEADER_BYTES || !startsWith(block, 'AudF')) return undefined;
  return ((block[6]! << 24) >> 16) | block[7]!;
}

/** An audio block's piece of the MP3 stream. The players' decoder chip takes each byte's lowest bit first. */
export function audioPayload(block: Uint8Array, audio: NonNullable<RvfHeader['audio']>): Uint8Array {
  const payload = block.subarray(audio.payloadOffset);
  return audio.isBitReversed ? payload.map(reverseBits) : payload;
}

/** Adds `weight` to the sum of each dark pixel. A byte is a column of eight, with its lowest bit on top. */
export function addDarkPixels(sums: Uint8Array, width: number, frame: Uint8Array, weight: number): void {
  for (let y = 0, at = 0; at < sums.length; y++) {
    const band = (y >> 3) * width;
    for (let x = 0; x < width; x++) sums[at++]! += ((frame[band + x]! >> (y & 7)) & 1) * weight;
  }
}
