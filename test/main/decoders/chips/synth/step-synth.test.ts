import { expect, test } from 'vitest';
import { StepSynth } from '../../../../../main/decoders/chips/synth/step-synth.ts';
import { concat, peakError } from '../../../../support/audio.ts';
import { amplitudeAt, RATE_HZ, sideOf } from '../../../../support/chip-sound.ts';

const CLOCK_HZ = 1_789_773;

/** Swings between 0 and 0.5. */
function squareWave(halfPeriodCycles) {
  const synth = new StepSynth(CLOCK_HZ, RATE_HZ);
  let edges = 0;
  function run(frames) {
    for (const end = synth.cycleAfter(frames); edges * halfPeriodCycles < end; edges++) {
      synth.addStep(edges * halfPeriodCycles, edges % 2 ? -0.5 : 0.5);
    }
  }
  return {
    synth,
    render(frames) {
      const samples = new Float32Array(2 * frames);
      run(frames);
      synth.read(samples);
      return samples;
    },
    skip(frames) {
      synth.isSkipping = true;
      run(frames);
      synth.isSkipping = false;
      synth.skip(frames);
    },
  };
}

test.each([61, 96, 161, 331])(
  'a square wave of 2 × %i cycles has its level, no DC and no audible alias',
  (half) => {
    const wave = squareWave(half);
    wave.render(RATE_HZ / 2);
    const samples = wave.render(RATE_HZ / 2);
    const pitchHz = CLOCK_HZ / (2 * half);
    const fundamental = amplitudeAt(sideOf(samples), pitchHz);
    expect(fundamental).toBeCloseTo(1 / Math.PI, 1);
    expect(amplitudeAt(sideOf(samples), 0)).toBeLessThan(1e-5);
    const aliasesHz = Array.from({ length: 40 }, (_, index) => (2 * index + 1) * pitchHz)
      .filter((harmonicHz) => harmonicHz > RATE_HZ / 2)
      .map((harmonicHz) => Math.abs(harmonicHz - RATE_HZ * Math.round(harmonicHz / RATE_HZ)))
      .filter((aliasHz) => aliasHz < 21_000);
    const worst = Math.max(...aliasesHz.map((aliasHz) => amplitudeAt(sideOf(samples), aliasHz)));
    expect(20 * Math.log10(worst / fundamental)).toBeLessThan(-70);
  },
);

test('the sound does not depend on how it is divided into reads', () => {
  const divided = squareWave(1000);
  const parts = [1, 0, 7, 9000, 23, 969].map((frames) => divided.render(frames));
  expect(peakError(concat(parts), squareWave(1000).render(10_000))).toBeLessThan(1e-6);
});

test('after a skip it settles to the same sound', () => {
  const skipped = squareWave(1000);
  const { settleFrames } = skipped.synth;
  skipped.render(100);
  skipped.skip(5000);
  skipped.render(settleFrames);
  const straight = squareWave(1000).render(6100 + settleFrames);
  expect(peakError(skipped.render(1000), straight.subarray(-2000))).toBeLessThan(1e-4);
});

test('clock and frames still agree after an hour', () => {
  const synth = new StepSynth(CLOCK_HZ, RATE_HZ);
  for (let block = 0; block < 3600 * 48; block++) synth.skip(1000);
  expect(Math.abs(synth.cycleAfter(0) - 3600 * CLOCK_HZ)).toBeLessThanOrEqual(1);
});

test('a step beyond the frames read waits for its turn, and one side leaves the other alone', () => {
  const synth = new StepSynth(RATE_HZ, RATE_HZ);
  const samples = new Float32Array(20_000).fill(9);
  synth.addStep(15_000, 1);
  synth.read(samples, 1);
  expect(new Set(samples)).toEqual(new Set([9, 0]));
  synth.read(samples, 1);
  const edgeFrame = samples.findIndex((sample, index) => index % 2 && sample > 0.4) >> 1;
  expect(edgeFrame).toBe(5011);
});
