import { describe, expect, it } from 'vitest';
import { Noise } from '../../../../../main/decoders/chips/nes/apu/noise.ts';
import { poke } from '../../../../support/6502.ts';
import { rms } from '../../../../support/audio.ts';
import { amplitudeAt, during, pitchHz, RATE_HZ } from '../../../../support/chip-sound.ts';
import { APU_SQUARE, endSeconds, loudness, NTSC_HZ, PAL_HZ, sound } from './rig.ts';

describe.each([
  { name: 'NTSC', region: 0, clockHz: NTSC_HZ, quarterFrameHz: 240, fastestDmcCycles: 54 },
  { name: 'PAL', region: 1, clockHz: PAL_HZ, quarterFrameHz: 200, fastestDmcCycles: 50 },
])('on $name', ({ region, clockHz, quarterFrameHz, fastestDmcCycles }) => {
  it('tunes the pulses and the triangle', () => {
    expect(pitchHz(sound(poke(0x4004, 0x3f, 8, 0x20, 1), { region }))).toBeCloseTo(clockHz / (16 * 0x121), 1);
    expect(pitchHz(sound(poke(0x4008, 0xff, 0, 99, 0), { region }))).toBeCloseTo(clockHz / (32 * 100), 1);
  });

  it('ends a note by its length, its envelope or the linear counter', () => {
    const quarterFrames = (init) => endSeconds(sound(init, { region })) * quarterFrameHz;
    expect(quarterFrames(poke(0x4000, 0x9f, 8, 30, 2 << 3))).toBeCloseTo(2 * 20, 0);
    expect(quarterFrames(poke(0x4000, 0x82, 8, 30, 1 << 3))).toBeCloseTo(1 + 15 * 3, 0);
    expect(quarterFrames(poke(0x4008, 25, 0, 60, 1 << 3))).toBeCloseTo(1 + 25, 0);
  });

  it('plays a sample of 257 bytes once, or in a loop', () => {
    const play = (flags) => {
      const init = [...poke(0x4010, flags, 64, 0, 16), ...poke(0x4015, 0x1f), 0x60];
      const program = [...init, ...Array(0x1000 - init.length + 257).fill(0x0f)];
      return sound([], { region, program, load: 0xb000, init: 0xb000, playAt: 0xb000 + init.length - 1 });
    };
    expect(endSeconds(play(0x0f))).toBeCloseTo((257 * 8 * fastestDmcCycles) / clockHz, 2);
    expect(pitchHz(play(0x4f), 0.1)).toBeCloseTo(clockHz / (8 * fastestDmcCycles), 0);
  });
});

it('counts lengths at 96 Hz in the five-step sequence', () => {
  const init = [...poke(0x4017, 0xc0), ...poke(0x4000, 0x9f, 8, 30, 2 << 3)];
  expect(endSeconds(sound(init))).toBeCloseTo(20 / 96, 2);
});

it('sweeps down until the target is out of range', () => {
  // 256, 384, 576, 864, 1296 and 1944, whose target is too long: five steps, eight half frames apart.
  expect(endSeconds(sound(poke(0x4000, 0xbf, 0xf1, 0, 1), {}, 0.4))).toBeCloseTo((1 + 4 * 8) / 120, 1);
});

it('mutes a pulse that is too high, or too low for its idle sweep', () => {
  expect(rms(sound(poke(0x4000, 0xbf, 8, 7, 0)))).toBe(0);
  expect(rms(sound(poke(0x4000, 0xbf, 0, 0, 4)))).toBe(0);
});

it.each([
  [0x00, 32_767],
  [0x80, 93],
])('repeats the noise of mode %i after %i steps', (mode, period) => {
  const noise = new Noise([4]);
  noise.length.enable(true);
  [0x3f, 0, mode, 0].forEach((value, register) => noise.write(register, value));
  const levels = Array.from({ length: 2 * period + 64 }, (_, step) => {
    noise.advanceTo(4 * step);
    return noise.level() ? '1' : '0';
  }).join('');
  expect(levels.indexOf(levels.slice(0, 64), 1)).toBe(period);
});

it('compresses channels that share a pin', () => {
  const both = sound([...poke(0x4004, 0xbf, 8, 253, 0), ...APU_SQUARE]);
  expect(loudness(both)).toBeCloseTo(20 * Math.log10(0.2585 / 0.1494), 0);
  const triangle = poke(0x4008, 0xff, 0, 126, 0);
  expect(loudness(sound(triangle))).toBeCloseTo(0, 0);
  expect(loudness(sound([...poke(0x4011, 127), ...triangle]))).toBeLessThan(-6);
});

it('does not fold harmonics back into hearing', () => {
  const hz = NTSC_HZ / (16 * 9);
  const samples = during(sound(poke(0x4000, 0xbf, 8, 8, 0)), 0.1);
  expect(amplitudeAt(samples, RATE_HZ - 3 * hz) / amplitudeAt(samples, hz)).toBeLessThan(1e-3);
});
