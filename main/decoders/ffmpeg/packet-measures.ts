import type { CodecParameters } from 'node-av/lib';
import { bitsAt } from '../../../shared/bits.ts';
import { OPUS } from '../containers/ogg/opus.ts';
import { VORBIS } from '../containers/ogg/vorbis.ts';
import type { Demuxer } from './demuxer.ts';

/**
 * Tells, without decoding, how much a running codec gives for the demuxer's packet, in a unit that
 * is a fixed number of samples. It is shown every packet in order. NaN means that it cannot tell.
 */
export type PacketMeasure = (demuxer: Demuxer) => number;

const EQUAL_PACKET_CODECS = /^(aac|aac_latm|e?ac3|alac|dst|dts|mp[123]|mlp|truehd|tta)$/;
const CONSTANT_BITRATE_CODECS = /^(adpcm_(ms|ima_wav|ima_qt)|atrac3p?|cook|pcm_.*|ra_144|ra_288|sipr)$/;
const WMA_BIT_RESERVOIR_FLAG = 2;
const WMA_PRO_FRAME_LENGTHS_FLAG = 0x40;
/** Bits for the packet's sequence number and flags. */
const WMA_PRO_PACKET_HEADER_BITS = 6;

const bytesOf = ({ packet }: Demuxer): Buffer => packet.data ?? Buffer.alloc(0);

/** With a bit reservoir, a packet starts with the number of frames that end in it. */
function wmaMeasure(flags: number): PacketMeasure {
  return flags & WMA_BIT_RESERVOIR_FLAG ? (demuxer) => bitsAt(bytesOf(demuxer), 4, 4) : () => 1;
}

/** Counts the frames that end in a packet. Each starts with its length, and ends with whether another follows. */
function wmaProFrames(demuxer: Demuxer): number {
  const bytes = bytesOf(demuxer);
  const [endBit, lengthBits] = [8 * bytes.length, Math.floor(Math.log2(bytes.length)) + 4];
  const carriedBits = bitsAt(bytes, WMA_PRO_PACKET_HEADER_BITS, lengthBits);
  let frames = carriedBits > 0 ? 1 : 0;
  for (let bit = WMA_PRO_PACKET_HEADER_BITS + lengthBits + carriedBits; bit + lengthBits < endBit;) {
    const frameBits = bitsAt(bytes, bit, lengthBits);
    bit += frameBits;
    if (frameBits === 0 || bit > endBit) break;
    frames++;
    if (!bitsAt(bytes, bit - 1, 1)) break;
  }
  return frames;
}

/**
 * Nothing but its time tells how long a packet of WMA Lossless is, and the codec gives it out one packet
 * late. Times are in milliseconds, but every frame is a multiple of a step of about 10 ms.
 */
function wmaLosslessMeasure(rateHz: number): PacketMeasure {
  const stepSeconds = 2 ** Math.round(Math.log2(rateHz / 100)) / rateHz;
  let lastSeconds = 0;
  return ({ packetSeconds = NaN }) => {
    const steps = Math.round((packetSeconds - lastSeconds) / stepSeconds);
    lastSeconds = packetSeconds;
    return steps;
  };
}

/** Matroska keeps the three Vorbis headers behind the sizes of the first two. */
function vorbisHeaders(laced: Buffer): Buffer[] {
  let at = 1;
  const nextSize = (): number => {
    let size = 0;
    do size += laced[at] ?? 0;
    while (laced[at++] === 255);
    return size;
  };
  const [first, second] = [nextSize(), nextSize()];
  return [laced.subarray(at, at + first), laced.subarray(at + first + second)];
}

/** Undefined where only decoding tells. */
export function measureFor(codecName: string, codec: CodecParameters): PacketMeasure | undefined {
  const extradata = codec.extradata ?? Buffer.alloc(0);
  if (EQUAL_PACKET_CODECS.test(codecName)) return () => 1;
  if (CONSTANT_BITRATE_CODECS.test(codecName)) return ({ packet }) => packet.size;
  switch (codecName) {
    case 'flac':
      // The bit after the sync code is set where blocks vary in length.
      return (demuxer) => (bitsAt(bytesOf(demuxer), 15, 1) ? NaN : 1);
    case 'wavpack':
      return (demuxer) => (demuxer.packet.size < 24 ? 0 : bytesOf(demuxer).readUInt32LE(20));
    case 'wmav1':
      return wmaMeasure(extradata[2] ?? 0);
    case 'wmav2':
      return wmaMeasure(extradata[4] ?? 0);
    case 'wmapro':
      return (extradata[14] ?? 0) & WMA_PRO_FRAME_LENGTHS_FLAG ? wmaProFrames : undefined;
    case 'wmalossless':
      return wmaLosslessMeasure(codec.sampleRate);
    case 'opus':
    case 'vorbis': {
      const stream =
        codecName === 'opus' ? OPUS.describe([extradata]) : VORBIS.describe(vorbisHeaders(extradata));
      const count = stream?.newFrameCounter();
      return count && ((demuxer) => count(bytesOf(demuxer)));
    }
    default:
      return undefined;
  }
}
