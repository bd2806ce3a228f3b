import { type AdpcmCodec, clampInteger, clampTo16Bits } from './adpcm-run.ts';
import type { SampleData } from './sample-run.ts';

const NAME = 'adpcm_yamaha';
/** What a code's magnitude multiplies the step by, in 256ths. */
const STEP_FACTORS = [230, 230, 230, 230, 307, 409, 512, 614];
const STEP = { least: 127, most: 24576 };
const HEADER_BYTES = 4;

/** The state is a sample and a step for each channel. The low half of each byte comes first. */
function decodeCodes(codes: Buffer, state: number[], samples: Int16Array): void {
  const channels = state.length / 2;
  for (let channel = 0; channel < channels; channel++) {
    let [sample, step] = [state[2 * channel]!, state[2 * channel + 1]!];
    for (let at = channel; at < 2 * codes.length; at += channels) {
      const code = codes[at >> 1]! >> (at & 1 ? 4 : 0);
      const change = ((2 * (code & 7) + 1) * step) >> 3;
      sample = clampTo16Bits(code & 8 ? sample - change : sample + change);
      step = clampInteger((step * STEP_FACTORS[code & 7]!) >> 8, STEP.least, STEP.most);
      samples[at] = sample;
    }
    state.splice(2 * channel, 2, sample, step);
  }
}

/** Mono or stereo as one unbroken stream of codes. */
export function yamaha({ channels }: SampleData): AdpcmCodec {
  return {
    name: NAME,
    blockBytes: 1,
    blockFrames: 2 / channels,
    initialState: Array.from({ length: channels }, () => [0, STEP.least]).flat(),
    decode: decodeCodes,
  };
}

/** Yamaha's Windows driver writes blocks of a 30th of a second, and only their size gives them away. */
export function yamahaDriverBlockBytes({ sampleRateHz, channels }: SampleData): number {
  return (Math.floor(sampleRateHz / 60) + HEADER_BYTES) * channels;
}

/** The driver's blocks, each of which starts with the state. */
export function yamahaInBlocks(data: SampleData): AdpcmCodec {
  const blockBytes = yamahaDriverBlockBytes(data);
  const headerBytes = HEADER_BYTES * data.channels;
  const blockSamples = 2 * (blockBytes - headerBytes);
  return {
    name: NAME,
    blockBytes,
    blockFrames: blockSamples / data.channels,
    initialState: [],
    decode(blocks, _state, samples) {
      for (let at = 0, to = 0; at < blocks.length; at += blockBytes, to += blockSamples) {
        const state = Array.from({ length: 2 * data.channels }, (_, word) =>
          blocks.readInt16LE(at + 2 * word),
        );
        decodeCodes(blocks.subarray(at + headerBytes, at + blockBytes), state, samples.subarray(to));
      }
    },
  };
}
