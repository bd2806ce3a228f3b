import { bitsAt } from '../../../../shared/bits.ts';
import type { CodecSetup } from '../../packet-source.ts';
import type { OggMapping } from './mapping.ts';

const HEADER_BYTES = 80;
const AT = {
  rate: 36,
  mode: 40,
  bitstreamVersion: 44,
  channels: 48,
  frameSize: 56,
  framesPerPacket: 64,
  extraHeaders: 68,
};
/** Narrow band. Wide and ultra-wide band each double it. */
const NARROW_FRAMES = 160;
/** The decoder's enhancer works one of these behind. */
const SUBFRAMES = 4;
/** Mode 0, and the bits that fill a packet's last byte. */
const EMPTY_FRAME = 0b00000_011;
const BITSTREAM_VERSION = 4;
const WIDE_RATE_HZ = 16_000;
const WIDEST_MODE = 2;
const MOST_FRAMES_PER_PACKET = 64;
const MOST_EXTRA_HEADERS = 16;

// From the Speex manual's tables of bit allocation. Each size includes the bits that announce it.
const NARROW_BITS = [5, 43, 119, 160, 220, 300, 364, 492, 79];
const WIDE_LAYER_BITS = [4, 36, 112, 192, 352];
const REQUEST_BITS = [1, 1, 4, 4, 4, 4, 4, 4, 8, 8, 16, 16, 32, 32, 64, 64];
const IN_BAND = { user: 13, request: 14 };

/** Where the frame that starts at a bit ends: any messages, such as the stereo balance, then its bands. */
export function endOfFrame(packet: Buffer, start: number): number {
  let at = start;
  let mode = bitsAt(packet, at, 5);
  for (; mode === IN_BAND.user || mode === IN_BAND.request; mode = bitsAt(packet, at, 5)) {
    const code = bitsAt(packet, at + 5, 4);
    at += 9 + (mode === IN_BAND.request ? REQUEST_BITS[code]! : 5 + 8 * code);
  }
  at += NARROW_BITS[mode] ?? Infinity;
  while (at < 8 * packet.length && bitsAt(packet, at, 1))
    at += WIDE_LAYER_BITS[bitsAt(packet, at + 1, 3)] ?? Infinity;
  return at;
}

/** Whether a frame without messages starts at this bit, and has a layer above the narrow band. */
export function isWideFrame(packet: Buffer, start: number): boolean {
  const narrowBits = NARROW_BITS[bitsAt(packet, start, 5)];
  return narrowBits !== undefined && bitsAt(packet, start + narrowBits, 1) === 1;
}

/** Gives each frame a packet of its own, because FFmpeg garbles stereo packets that hold several. */
export function splitFrames(packet: Buffer, totalBits: number = 8 * packet.length): Buffer[] {
  const frames: Buffer[] = [];
  for (let start = 0, end = endOfFrame(packet, 0); end <= totalBits;) {
    const frame = Buffer.alloc(Math.ceil((end - start) / 8));
    for (let at = 0; at < frame.length; at++) frame[at] = bitsAt(packet, start + 8 * at, 8);
    frames.push(frame);
    [start, end] = [end, endOfFrame(packet, end)];
  }
  return frames;
}

/** For mono wideband frames that come without a header. */
export function widebandCodec(): CodecSetup {
  const header = Buffer.alloc(HEADER_BYTES);
  header.write(SPEEX.magic);
  header.writeUInt32LE(WIDE_RATE_HZ, AT.rate);
  header.writeUInt32LE(1, AT.mode);
  header.writeUInt32LE(BITSTREAM_VERSION, AT.bitstreamVersion);
  header.writeUInt32LE(1, AT.channels);
  return SPEEX.describe([header])!.codec;
}

export const SPEEX: OggMapping = {
  magic: 'Speex   ',
  isAudio: (packet) => packet.length > 0,
  headerCount: (first) =>
    2 + (first.length < HEADER_BYTES ? 0 : Math.min(first.readUInt32LE(AT.extraHeaders), MOST_EXTRA_HEADERS)),
  split: (packet) => splitFrames(packet).slice(0, MOST_FRAMES_PER_PACKET),
  describe([header, comments]) {
    if (!header || header.length < HEADER_BYTES) return undefined;
    const [rateHz, mode] = [header.readInt32LE(AT.rate), header.readUInt32LE(AT.mode)];
    if (rateHz <= 0 || mode > WIDEST_MODE) return undefined;
    const frames = NARROW_FRAMES << mode;
    const extradata = Buffer.from(header.subarray(0, HEADER_BYTES));
    // Encoders before 1.0 wrote the narrow band's size for every mode, and FFmpeg refuses that.
    extradata.writeUInt32LE(frames, AT.frameSize);
    extradata.writeUInt32LE(1, AT.framesPerPacket);
    return {
      codec: {
        decoder: 'speex',
        extradata,
        sampleRateHz: rateHz,
        channels: header.readUInt32LE(AT.channels),
      },
      rateHz,
      preSkipFrames: 0,
      // Each frame is predicted from the last, and a held vowel forgets slowly.
      preRollFrames: 100 * frames,
      lag: { frames: frames / SUBFRAMES, flushPacket: Buffer.of(EMPTY_FRAME) },
      comments: comments ?? Buffer.alloc(0),
      newFrameCounter: () => () => frames,
    };
  },
};
