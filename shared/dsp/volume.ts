import { SILENT_VOLUME_DB } from '../settings.ts';

/** Gain is the cube of the slider's position, which is close to how loudness is heard. */
const DB_PER_DECADE = 60;

export function gainFromDb(volumeDb: number): number {
  return volumeDb <= SILENT_VOLUME_DB ? 0 : 10 ** (volumeDb / 20);
}

export function volumeDbFromPercent(percent: number): number {
  return Math.max(SILENT_VOLUME_DB, DB_PER_DECADE * Math.log10(percent / 100));
}

export function percentFromVolumeDb(volumeDb: number): number {
  return volumeDb <= SILENT_VOLUME_DB ? 0 : Math.round(100 * 10 ** (volumeDb / DB_PER_DECADE));
}

const RAMP_SECONDS = 0.02;

/** Scales stereo samples in place. A change glides, so it does not click; at unity nothing is touched. */
export class VolumeStage {
  readonly #stepPerFrame: number;
  #gain = 1;
  #targetGain = 1;

  constructor(sampleRateHz: number) {
    this.#stepPerFrame = 1 / (RAMP_SECONDS * sampleRateHz);
  }

  setGain(gain: number): void {
    this.#targetGain = gain;
  }

  /** Ends the glide at once: for when nothing is sounding. */
  settle(): void {
    this.#gain = this.#targetGain;
  }

  process(left: Float32Array, right: Float32Array): void {
    if (this.#gain === 1 && this.#targetGain === 1) return;
    for (let frame = 0; frame < left.length; frame++) {
      const gap = this.#targetGain - this.#gain;
      this.#gain =
        Math.abs(gap) <= this.#stepPerFrame
          ? this.#targetGain
          : this.#gain + Math.sign(gap) * this.#stepPerFrame;
      left[frame] = left[frame]! * this.#gain;
      right[frame] = right[frame]! * this.#gain;
    }
  }
}
