import { type AdpcmCodec, clampTo16Bits } from './adpcm-run.ts';
import type { SampleData } from './sample-run.ts';

export const ADX_BLOCK_BYTES = 18;
const BLOCK_FRAMES = 32;
const FRACTION_BITS = 12;

/** The weights of the last two samples, from the cutoff of the encoder's high-pass filter. */
function predictorFor(cutoffHz: number, sampleRateHz: number): [number, number] {
  const a = Math.SQRT2 - Math.cos((2 * Math.PI * cutoffHz) / sampleRateHz);
  const b = Math.SQRT2 - 1;
  const pole = (a - Math.sqrt(Math.max(0, a * a - b * b))) / b;
  return [Math.round(2 * pole * 2 ** FRACTION_BITS), Math.round(-pole * pole * 2 ** FRACTION_BITS)];
}

/** CRI's ADPCM: for each channel in turn, a scale and 32 signed four-bit corrections. */
export function adx({ channels, sampleRateHz }: SampleData, cutoffHz: number): AdpcmCodec {
  const [lastWeight, olderWeight] = predictorFor(cutoffHz, sampleRateHz);
  return {
    name: 'adpcm_adx',
    blockBytes: ADX_BLOCK_BYTES * channels,
    blockFrames: BLOCK_FRAMES,
    initialState: new Array<number>(2 * channels).fill(0),
    decode(blocks, state, samples) {
      for (let block = 0, at = 0; at < blocks.length; block++, at += ADX_BLOCK_BYTES) {
        const channel = block % channels;
        // A negative scale marks the end of the stream, or damage.
        const scale = Math.max(0, blocks.readInt16BE(at));
        let last = state[2 * channel]!;
        let older = state[2 * channel + 1]!;
        let to = (block - channel) * BLOCK_FRAMES + channel;
        for (let frame = 0; frame < BLOCK_FRAMES; frame++, to += channels) {
          const code = (blocks[at + 2 + (frame >> 1)]! << (frame & 1 ? 28 : 24)) >> 28;
          const predicted = (lastWeight * last + olderWeight * older) >> FRACTION_BITS;
          older = last;
          samples[to] = last = clampTo16Bits(code * scale + predicted);
        }
        state[2 * channel] = last;
        state[2 * channel + 1] = older;
      }
    },
  };
}
