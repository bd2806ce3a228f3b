type Gains = readonly [left: number, right: number];

const HALF_POWER = Math.SQRT1_2;
const LEFT: Gains = [HALF_POWER, 0];
const RIGHT: Gains = [0, HALF_POWER];
const CENTRE: Gains = [HALF_POWER, HALF_POWER];
const DISTANT_CENTRE: Gains = [0.5, 0.5];

/** By bit of a WAVE channel mask, which FFmpeg shares. The weights are those of ITU-R BS.775. */
const SPEAKER_GAINS: readonly Gains[] = [
  [1, 0], // front left
  [0, 1], // front right
  CENTRE,
  [0, 0], // low-frequency effects
  LEFT, // back
  RIGHT,
  [1, 0], // front, beside the centre
  [0, 1],
  DISTANT_CENTRE, // back
  LEFT, // side
  RIGHT,
  DISTANT_CENTRE, // overhead
  LEFT, // top front
  DISTANT_CENTRE,
  RIGHT,
  LEFT, // top back
  DISTANT_CENTRE,
  RIGHT,
];

function gainsOf(channels: number, speakerMask: bigint): Gains[] {
  if (channels === 1) return [[1, 1]];
  const named: Gains[] = [];
  for (let bit = 0; bit < 64; bit++) {
    if ((speakerMask >> BigInt(bit)) & 1n) named.push(SPEAKER_GAINS[bit] ?? DISTANT_CENTRE);
  }
  return Array.from({ length: channels }, (_, channel) => named[channel] ?? DISTANT_CENTRE);
}

/** Mixes interleaved channels to stereo. Mono is copied; a mix is scaled so that it cannot clip. */
export class Downmix {
  readonly #channels: number;
  readonly #left: Float64Array;
  readonly #right: Float64Array;
  #stereo = new Float32Array(0);

  constructor(channels: number, speakerMask: bigint) {
    const gains = gainsOf(channels, speakerMask);
    const sum = (side: 0 | 1): number => gains.reduce((total, pair) => total + pair[side], 0);
    const loudest = Math.max(1, sum(0), sum(1));
    this.#channels = channels;
    this.#left = Float64Array.from(gains, ([left]) => left / loudest);
    this.#right = Float64Array.from(gains, ([, right]) => right / loudest);
  }

  /** The result is valid until the next call. */
  apply(samples: Float32Array): Float32Array {
    const channels = this.#channels;
    if (channels === 2) return samples;
    const length = (samples.length / channels) * 2;
    if (this.#stereo.length < length) this.#stereo = new Float32Array(length);
    const [stereo, leftGains, rightGains] = [this.#stereo, this.#left, this.#right];
    for (let from = 0, to = 0; to < length; to += 2) {
      let left = 0;
      let right = 0;
      for (let channel = 0; channel < channels; channel++, from++) {
        left += samples[from]! * leftGains[channel]!;
        right += samples[from]! * rightGains[channel]!;
      }
      stereo[to] = left;
      stereo[to + 1] = right;
    }
    return stereo.subarray(0, length);
  }
}
