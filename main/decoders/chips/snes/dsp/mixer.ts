import type { Echo } from './echo.ts';
import { BLOCK_FRAMES, clamp16, FLG, GLOBAL, ROW, signedByte, VOICE, wrap16 } from './registers.ts';
import type { Voice } from './voice.ts';

/** Sums the voices into the main output and the echo, clamping after each one as the chip does. */
export class Mixer {
  readonly #registers: Uint8Array;
  readonly #voices: readonly Voice[];
  readonly #echo: Echo;
  readonly #mainSums = [new Int16Array(BLOCK_FRAMES), new Int16Array(BLOCK_FRAMES)] as const;
  readonly #echoSums = [new Int16Array(BLOCK_FRAMES), new Int16Array(BLOCK_FRAMES)] as const;

  constructor(registers: Uint8Array, voices: readonly Voice[], echo: Echo) {
    this.#registers = registers;
    this.#voices = voices;
    this.#echo = echo;
  }

  /** Mixes the voices' latest run into the interleaved `output`, from `firstFrame` on. */
  run(frames: number, output: Int16Array, firstFrame: number): void {
    this.#sumVoices(frames, 0);
    this.#sumVoices(frames, 1);
    this.#echo.run(frames, this.#echoSums);
    this.#finish(frames, 0, output, firstFrame);
    this.#finish(frames, 1, output, firstFrame);
  }

  #sumVoices(frames: number, side: 0 | 1): void {
    const main = this.#mainSums[side];
    const echo = this.#echoSums[side];
    for (let frame = 0; frame < frames; frame++) main[frame] = echo[frame] = 0;
    for (let index = 0; index < this.#voices.length; index++) {
      const { isSilent, output } = this.#voices[index]!;
      const volume = signedByte(this.#registers[index * ROW + VOICE.VOL + side]!);
      if (isSilent || volume === 0) continue;
      const hasEcho = ((this.#registers[GLOBAL.EON]! >> index) & 1) === 1;
      for (let frame = 0; frame < frames; frame++) {
        const sample = Math.imul(output[frame]!, volume) >> 7;
        main[frame] = clamp16(main[frame]! + sample);
        if (hasEcho) echo[frame] = clamp16(echo[frame]! + sample);
      }
    }
  }

  #finish(frames: number, side: 0 | 1, output: Int16Array, firstFrame: number): void {
    const registers = this.#registers;
    const isMuted = (registers[GLOBAL.FLG]! & FLG.mute) !== 0;
    const mainVolume = isMuted ? 0 : signedByte(registers[GLOBAL.MVOL + side * ROW]!);
    const echoVolume = isMuted ? 0 : signedByte(registers[GLOBAL.EVOL + side * ROW]!);
    const main = this.#mainSums[side];
    const echo = this.#echo.outputs[side];
    for (let frame = 0; frame < frames; frame++) {
      output[(firstFrame + frame) * 2 + side] = clamp16(
        wrap16(Math.imul(main[frame]!, mainVolume) >> 7) + wrap16(Math.imul(echo[frame]!, echoVolume) >> 7),
      );
    }
  }
}
