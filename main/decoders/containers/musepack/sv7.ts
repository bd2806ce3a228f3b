import { type ByteFile, ByteWindow } from '../../../files/byte-file.ts';
import { FRAME_SAMPLES, parseSv7Header, SYNTHESIS_DELAY_FRAMES } from '../../../files/framing/musepack.ts';
import type { MusepackStream } from './stream.ts';

const HEADER_BITS = 200;
const LENGTH_BITS = 20;
/** The last counted frame is followed by its number of samples, and then by one more if the delay needs it. */
const LAST_LENGTH_BITS = 11;

/** Stream version 7: frames behind their length, in one run of bits that fills little-endian words from the top. */
export function readSv7(file: ByteFile): MusepackStream | undefined {
  const header = file.read(0, HEADER_BITS / 8);
  if (
    header.length < HEADER_BITS / 8 ||
    header.toString('latin1', 0, 3) !== 'MP+' ||
    (header[3]! & 15) !== 7
  ) {
    return undefined;
  }
  const { rateHz, packetCount, totalFrames } = parseSv7Header(header);
  const window = new ByteWindow(file);
  return {
    codec: {
      decoder: 'mpc7',
      extradata: header.subarray(8, 24),
      sampleRateHz: rateHz,
      channels: 2,
    },
    packetFrames: FRAME_SAMPLES,
    delayFrames: SYNTHESIS_DELAY_FRAMES,
    totalFrames,
    firstPosition: HEADER_BITS,
    packetAt(position, ordinal) {
      const offset = 4 * Math.floor(position / 32);
      const words = window.view(offset, 8);
      if (words.length < 4) return undefined;
      const skippedBits = (position % 32) + LENGTH_BITS;
      const [high, low] = [words.readUInt32LE(0), words.length < 8 ? 0 : words.readUInt32LE(4)];
      const top = (high << (position % 32)) | ((low >>> 1) >>> (31 - (position % 32)));
      const frameBits = top >>> (32 - LENGTH_BITS);
      const sizeBytes = 4 * Math.ceil((skippedBits + frameBits) / 32);
      if (frameBits === 0 || offset + sizeBytes > file.sizeBytes) return undefined;
      return {
        nextPosition:
          position + LENGTH_BITS + frameBits + (ordinal === packetCount - 1 ? LAST_LENGTH_BITS : 0),
        sizeBytes: frameBits / 8,
        // FFmpeg's codec is told first how many bits to pass over.
        bytes: () => Buffer.concat([Buffer.of(skippedBits, 0, 0, 0), window.view(offset, sizeBytes)]),
      };
    },
  };
}
