import { type AdpcmCodec, clampInteger, clampTo16Bits } from './adpcm-run.ts';
import type { SampleData } from './sample-run.ts';

/** From the IMA's Recommended Practices, revision 3.00. */
const STEPS = Int32Array.from([
  7, 8, 9, 10, 11, 12, 13, 14, 16, 17, 19, 21, 23, 25, 28, 31, 34, 37, 41, 45, 50, 55, 60, 66, 73, 80, 88, 97,
  107, 118, 130, 143, 157, 173, 190, 209, 230, 253, 279, 307, 337, 371, 408, 449, 494, 544, 598, 658, 724,
  796, 876, 963, 1060, 1166, 1282, 1411, 1552, 1707, 1878, 2066, 2272, 2499, 2749, 3024, 3327, 3660, 4026,
  4428, 4871, 5358, 5894, 6484, 7132, 7845, 8630, 9493, 10442, 11487, 12635, 13899, 15289, 16818, 18500,
  20350, 22385, 24623, 27086, 29794, 32767,
]);
/** Dialogic uses the steps from 16 to 1552, on 12-bit samples. */
const OKI_STEPS = STEPS.subarray(8, 57);

/** How a code's magnitude moves the step index, by the bits in a code. Those for 3 bits are Flash's, not WAV's. */
const INDEX_MOVES: Record<number, readonly number[]> = {
  2: [-1, 2],
  3: [-1, -1, 2, 4],
  4: [-1, -1, -1, -1, 2, 4, 6, 8],
  5: [-1, -1, -1, -1, -1, -1, -1, -1, 1, 2, 4, 6, 8, 10, 13, 16],
};

/** One channel of IMA ADPCM. */
export class ImaChannel {
  sample: number;
  stepIndex: number;
  readonly #moves: readonly number[];

  constructor(codeBits: number, sample: number, stepIndex: number) {
    this.#moves = INDEX_MOVES[codeBits]!;
    this.sample = sample;
    this.stepIndex = Math.min(stepIndex, STEPS.length - 1);
  }

  next(code: number): number {
    const signBit = this.#moves.length;
    let step = STEPS[this.stepIndex]!;
    let change = 0;
    for (let bit = signBit >> 1; bit > 0; bit >>= 1, step >>= 1) if (code & bit) change += step;
    change += step;
    this.stepIndex = clampInteger(this.stepIndex + this.#moves[code & (signBit - 1)]!, 0, STEPS.length - 1);
    return (this.sample = clampTo16Bits(code & signBit ? this.sample - change : this.sample + change));
  }
}

const QUICKTIME = { blockBytes: 34, blockFrames: 64, stepIndexBits: 0x7f };

/** Apple's `ima4`. A block's header has only a sample's top nine bits: the rest carry over when they agree. */
export function quickTimeIma({ channels }: SampleData): AdpcmCodec {
  const { blockBytes, blockFrames, stepIndexBits } = QUICKTIME;
  return {
    name: 'adpcm_ima_qt',
    blockBytes: blockBytes * channels,
    blockFrames,
    initialState: new Array<number>(2 * channels).fill(0),
    decode(blocks, state, samples) {
      for (let block = 0; block * blockBytes < blocks.length; block++) {
        const channel = block % channels;
        const header = blocks.readInt16BE(block * blockBytes);
        const [coarse, stepIndex] = [header & ~stepIndexBits, header & stepIndexBits];
        const last = state[2 * channel]!;
        const agrees = stepIndex === state[2 * channel + 1] && Math.abs(coarse - last) <= stepIndexBits;
        const ima = new ImaChannel(4, agrees ? last : coarse, stepIndex);
        let to = (block - channel) * blockFrames + channel;
        for (let at = block * blockBytes + 2; at < (block + 1) * blockBytes; at++, to += 2 * channels) {
          samples[to] = ima.next(blocks[at]! & 15);
          samples[to + channels] = ima.next(blocks[at]! >> 4);
        }
        state[2 * channel] = ima.sample;
        state[2 * channel + 1] = ima.stepIndex;
      }
    },
  };
}

/** Dialogic's variant, mono or stereo, with the high half of each byte first. */
export function oki({ channels }: SampleData): AdpcmCodec {
  const moves = INDEX_MOVES[4]!;
  return {
    name: 'adpcm_ima_oki',
    blockBytes: 1,
    blockFrames: 2 / channels,
    initialState: new Array<number>(2 * channels).fill(0),
    decode(blocks, state, samples) {
      for (let channel = 0; channel < channels; channel++) {
        let [sample, stepIndex] = [state[2 * channel]!, state[2 * channel + 1]!];
        for (let at = channel; at < 2 * blocks.length; at += channels) {
          const code = blocks[at >> 1]! >> (at & 1 ? 0 : 4);
          const change = ((2 * (code & 7) + 1) * OKI_STEPS[stepIndex]!) >> 3;
          sample = clampInteger(code & 8 ? sample - change : sample + change, -2048, 2047);
          stepIndex = clampInteger(stepIndex + moves[code & 7]!, 0, OKI_STEPS.length - 1);
          samples[at] = sample << 4;
        }
        state.splice(2 * channel, 2, sample, stepIndex);
      }
    },
  };
}
