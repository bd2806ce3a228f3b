import type { FrameCounter, OggMapping } from './mapping.ts';

const IDENTIFICATION_BYTES = 30;
const HEADER_TYPE = { comments: 3, setup: 5 };
/** A block flag, two 16-bit fields that are always zero, and an 8-bit mapping number. */
const MODE_BITS = 41;
const MODE_COUNT_BITS = 6;

/**
 * Whether each mode uses the long block. The modes end the setup header, behind codebooks that
 * only a full decoder can step over, so they are read backwards until their count fits.
 */
function longBlockFlags(setup: Buffer): boolean[] {
  const bits = (start: number, count: number): number => {
    let value = 0;
    for (let bit = start + count - 1; bit >= start; bit--)
      value = value * 2 + ((setup[bit >> 3]! >> (bit & 7)) & 1);
    return value;
  };
  let framingBit = setup.length * 8 - 1;
  while (framingBit > 0 && !bits(framingBit, 1)) framingBit--;

  const flags: boolean[] = [];
  let modeCount = 0;
  for (let mode = framingBit - MODE_BITS; mode >= MODE_COUNT_BITS && flags.length < 64; mode -= MODE_BITS) {
    if (bits(mode + 1, 32) !== 0 || bits(mode + 33, 8) > 63) break;
    flags.push(bits(mode, 1) === 1);
    if (bits(mode - MODE_COUNT_BITS, MODE_COUNT_BITS) === flags.length - 1) modeCount = flags.length;
  }
  return flags.slice(0, modeCount).reverse();
}

/** A packet gives the samples from the middle of the last block to the middle of its own. */
function frameCounter(blockSizeByMode: readonly number[]): FrameCounter {
  const modeMask = 2 ** Math.ceil(Math.log2(blockSizeByMode.length)) - 1;
  let lastSize = 0;
  return (packet) => {
    const size = blockSizeByMode[(packet[0]! >> 1) & modeMask] ?? lastSize;
    const frames = lastSize && (lastSize + size) / 4;
    lastSize = size;
    return frames;
  };
}

export const VORBIS: OggMapping = {
  magic: '\x01vorbis',
  isAudio: (packet) => packet.length > 0 && (packet[0]! & 1) === 0,
  describe(headers) {
    const [identification] = headers;
    const setup = headers.find((header) => header[0] === HEADER_TYPE.setup);
    if (identification?.length !== IDENTIFICATION_BYTES || !setup) return undefined;
    const [shortSize, longSize] = [1 << (identification[28]! & 15), 1 << (identification[28]! >> 4)];
    const blockSizeByMode = longBlockFlags(setup).map((isLong) => (isLong ? longSize : shortSize));
    const rateHz = identification.readUInt32LE(12);
    if (blockSizeByMode.length === 0 || rateHz === 0) return undefined;
    // Three laced headers. The comments are left empty, so that no broken tag or cover reaches the codec.
    const extradata = Buffer.concat([Buffer.of(2, IDENTIFICATION_BYTES, 0), identification, setup]);
    return {
      codec: { decoder: 'vorbis', extradata },
      rateHz,
      preSkipFrames: 0,
      preRollFrames: longSize,
      comments: headers.find((header) => header[0] === HEADER_TYPE.comments)?.subarray(7) ?? Buffer.alloc(0),
      newFrameCounter: () => frameCounter(blockSizeByMode),
    };
  },
};
