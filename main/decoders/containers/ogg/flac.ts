import { flacRateHzIn, OGG_STREAM_INFO_AT } from '../../../files/framing/flac.ts';
import type { OggMapping } from './mapping.ts';

const STREAM_INFO_BYTES = 34;

/** From the frame header, RFC 9639 section 9.1.1. */
function framesIn(packet: Buffer): number {
  const code = (packet[2] ?? 0) >> 4;
  if (code >= 8) return 256 << (code - 8);
  if (code <= 5) return code < 2 ? 192 : 576 << (code - 2);
  // An uncommon size follows the frame's number, whose leading ones count its bytes.
  const at = 4 + Math.max(1, Math.clz32(~((packet[4] ?? 0) << 24)));
  return at + 2 <= packet.length ? packet.readUIntBE(at, code - 5) + 1 : 0;
}

export const FLAC: OggMapping = {
  magic: '\x7fFLAC',
  isAudio: (packet) => packet[0] === 0xff,
  describe([first, comments]) {
    const extradata = first?.subarray(OGG_STREAM_INFO_AT, OGG_STREAM_INFO_AT + STREAM_INFO_BYTES);
    const rateHz = extradata?.length === STREAM_INFO_BYTES ? flacRateHzIn(extradata) : 0;
    if (rateHz === 0) return undefined;
    return {
      codec: { decoder: 'flac', extradata },
      rateHz,
      preSkipFrames: 0,
      preRollFrames: 0,
      comments: comments?.subarray(4) ?? Buffer.alloc(0),
      newFrameCounter: () => framesIn,
    };
  },
};
