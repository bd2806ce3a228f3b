import type { OggMapping } from './mapping.ts';

const RATE_HZ = 48000;
const PRE_SKIP_AT = 10;
const SILK_FRAMES = [480, 960, 1920, 2880];

/** From the table-of-contents byte, RFC 6716 section 3.1. */
function framesIn(packet: Buffer): number {
  const contents = packet[0] ?? 0;
  const configuration = contents >> 3;
  const code = contents & 3;
  const count = code === 3 ? (packet[1] ?? 0) & 0x3f : code === 0 ? 1 : 2;
  if (configuration < 12) return count * SILK_FRAMES[configuration & 3]!;
  return count * (configuration < 16 ? 480 << (configuration & 1) : 120 << (configuration & 3));
}

export const OPUS: OggMapping = {
  magic: 'OpusHead',
  isAudio: (packet) => packet.length > 0 && !/^Opus(Head|Tags)/.test(packet.toString('latin1', 0, 8)),
  describe([head, tags]) {
    if (!head || head.length < 19) return undefined;
    // FFmpeg would apply the pre-skip as well, and again after every seek.
    const extradata = Buffer.from(head).fill(0, PRE_SKIP_AT, PRE_SKIP_AT + 2);
    return {
      codec: { decoder: 'opus', extradata, sampleRateHz: RATE_HZ, channels: head[9] },
      rateHz: RATE_HZ,
      preSkipFrames: head.readUInt16LE(PRE_SKIP_AT),
      // RFC 7845 asks for 80 ms, after which the error is inaudible but still large.
      preRollFrames: RATE_HZ / 2,
      comments: tags?.subarray(8) ?? Buffer.alloc(0),
      newFrameCounter: () => framesIn,
    };
  },
};
