import type { SidTune } from '../../../../shared/formats/chips/sid.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../shared/messages/catalogue.ts';
import { CHIP_RATE_HZ, type Machine } from '../machine.ts';
import { Board } from './board.ts';
import { Driver } from './driver.ts';
import { connectOutputs, type OutputChannel } from './output.ts';
import type { Sid } from './sid/sid.ts';
import { TICK_CYCLES } from './sid/ticks.ts';
import { TIMINGS } from './video-standards.ts';

/** Few enough for their ticks to fit the SIDs' rings. */
const BLOCK_FRAMES = 1024;

class C64 implements Machine {
  readonly sampleRateHz = CHIP_RATE_HZ;
  readonly settleFrames: number;
  readonly #sids: Sid[];
  readonly #driver: Driver;
  readonly #channels: OutputChannel[];
  #tick = 0;

  constructor(tune: SidTune, subsongIndex: number) {
    const board = new Board(tune);
    this.#sids = board.sids;
    this.#driver = new Driver(board, tune, subsongIndex);
    this.#channels = connectOutputs(board.sids, TIMINGS[tune.video].clockHz);
    this.settleFrames = this.#channels[0]!.synth.settleFrames;
  }

  render(samples: Float32Array): void {
    const channels = this.#channels;
    for (let start = 0; start < samples.length; start += 2 * BLOCK_FRAMES) {
      const block = samples.subarray(start, start + 2 * BLOCK_FRAMES);
      const firstTick = this.#tick;
      this.#run(block.length >> 1, false);
      for (const channel of channels) channel.mix(firstTick, this.#tick);
      channels[0]!.synth.read(block, channels[1] && 0);
      channels[1]?.synth.read(block, 1);
    }
  }

  skip(frames: number): void {
    if (frames === 0) return;
    this.#run(frames, true);
    for (const channel of this.#channels) channel.synth.skip(frames);
  }

  #run(frames: number, isSkipping: boolean): void {
    this.#tick = this.#channels[0]!.synth.cycleAfter(frames);
    const cycle = this.#tick * TICK_CYCLES;
    for (const sid of this.#sids) sid.setSkipping(isSkipping);
    this.#driver.runUntil(cycle);
    for (const sid of this.#sids) sid.runUntil(cycle);
  }
}

export function startC64(tune: SidTune, subsongIndex: number): Machine {
  if (tune.kind === 'basic') throw new TuneError(t('tune.problem.needsBasic'));
  if (tune.kind === 'mus') {
    throw new TuneError(t('tune.problem.needsSidplayer'));
  }
  return new C64(tune, subsongIndex);
}
