import { describe, expect, it } from 'vitest';
import { jump, load, poke, word } from '../../../../support/6502.ts';
import { rms } from '../../../../support/audio.ts';
import { amplitudeAt, during, pitchHz } from '../../../../support/chip-sound.ts';
import { chunk } from '../../../../support/nsf-files.ts';
import {
  decibels,
  endSeconds,
  FDS,
  loudness,
  MMC5,
  N163,
  n163,
  NTSC_HZ,
  sound,
  SQUARES,
  SUNSOFT,
  sunsoft,
  VRC6,
  VRC7,
  vrc7,
} from './rig.ts';

const squares = Object.entries(SQUARES).map(([name, square]) => ({ name, ...square }));

it.each(squares)('plays the $name at its pitch and level, if the header names it', (square) => {
  const samples = sound(square.init, { chips: square.chips });
  expect(pitchHz(samples) / square.hz).toBeCloseTo(1, 3);
  expect(loudness(samples)).toBeCloseTo(square.decibels, 0);
  expect(rms(sound(square.init))).toBe(0);
});

it('plays all at once, each as it does alone', () => {
  const init = squares.flatMap((square) => square.init);
  const together = during(sound(init, { chips: 0x3f }), 0.1);
  for (const { init, chips, hz } of squares) {
    const alone = during(sound(init, { chips }), 0.1);
    expect(amplitudeAt(together, hz) / amplitudeAt(alone, hz)).toBeCloseTo(1, 1);
  }
});

it('mixes at the level that the file asks for', () => {
  const chunks = [chunk('mixe', [6, ...word(1200)])];
  expect(loudness(sound(SQUARES.N163.init, { chips: N163, chunks }))).toBeCloseTo(12, 0);
});

describe('VRC6', () => {
  const saw = poke(0xb000, 42, 0xff, 0x81);

  it('has a sawtooth of 14 steps, which can be sped up or halted', () => {
    expect(pitchHz(sound(saw, { chips: VRC6 }))).toBeCloseTo(NTSC_HZ / (14 * 512), 0);
    expect(pitchHz(sound([...saw, ...poke(0x9003, 2)], { chips: VRC6 }))).toBeCloseTo(NTSC_HZ / (14 * 32), 0);
    expect(endSeconds(sound([...saw, ...poke(0x9003, 1)], { chips: VRC6 }))).toBeLessThan(0.01);
  });
});

describe('VRC7', () => {
  /** A sine wave of 3.1 kHz, in the tune's own instrument. */
  function sine(
    { flags = 0x21, attackDecay = 0xf0, sustainRelease = 0, volume = 0, play = [] },
    seconds = 0.3,
  ) {
    const patch = vrc7(0, 0, flags, 0x3f, 0, 0, attackDecay, 0, sustainRelease);
    const init = [...patch, ...vrc7(0x10, 0xff), ...vrc7(0x30, volume), ...vrc7(0x20, 0x1e)];
    return sound(init, { chips: VRC7, play }, seconds);
  }
  const slices = (samples) =>
    Array.from({ length: 25 }, (_, index) => during(samples, 0.04 + index / 100, 0.05 + index / 100));

  it('steps the volume by 3 dB and rests at the sustain level', () => {
    const full = during(sine({}), 0.1);
    expect(decibels(during(sine({ volume: 4 }), 0.1), full)).toBeCloseTo(-12, 0);
    expect(decibels(during(sine({ attackDecay: 0xfc, sustainRelease: 0x30 }), 0.1), full)).toBeCloseTo(-9, 0);
  });

  // The top octave makes rate 6 into 6¾, at which the 128 steps of a decay take 0.37 s and an attack 0.03 s.
  it('decays by 48 dB in the documented time', () => {
    const samples = sine({ attackDecay: 0xf6, sustainRelease: 0xf0 });
    const fall = decibels(during(samples, 0.05, 0.06), during(samples, 0.15, 0.16));
    expect(fall).toBeCloseTo((48 * 100) / 374, 0);
  });

  it('attacks in the documented time', () => {
    const samples = sine({ attackDecay: 0x60 });
    expect(decibels(during(samples, 0.014, 0.016), during(samples, 0.1))).toBeLessThan(-3);
    expect(decibels(during(samples, 0.033, 0.036), during(samples, 0.1))).toBeCloseTo(0, 0);
  });

  it('releases when the key is let go', () => {
    expect(endSeconds(sine({ sustainRelease: 0x0f, play: vrc7(0x20, 0x0e) }))).toBeCloseTo(1 / 60, 2);
  });

  it('has a tremolo of 4.8 dB and a vibrato of 14 cents', () => {
    const levels = slices(sine({ flags: 0xa1 })).map((slice) => rms(slice));
    expect(20 * Math.log10(Math.max(...levels) / Math.min(...levels))).toBeCloseTo(4.8, 0);
    const pitches = slices(sine({ flags: 0x61 })).map((slice) => pitchHz(slice, 0));
    const cents = 600 * Math.log2(Math.max(...pitches) / Math.min(...pitches));
    expect(cents).toBeGreaterThan(9);
    expect(cents).toBeLessThan(15);
  });
});

describe('FDS', () => {
  const { init, hz } = SQUARES.FDS;

  it('lowers the volume a step every 8 × 232 × (speed + 1) cycles', () => {
    const samples = sound([...init, ...poke(0x4080, 5)], { chips: FDS });
    expect(endSeconds(samples)).toBeCloseTo((32 * 8 * 232 * 6) / NTSC_HZ, 2);
  });

  it('bends the pitch by the counter times the depth', () => {
    const bent = (counter) => pitchHz(sound([...init, ...poke(0x4084, 0x90, counter)], { chips: FDS })) / hz;
    expect(bent(16)).toBeCloseTo(1.25, 3);
    expect(bent(128 - 32)).toBeCloseTo(0.5, 3);
  });

  it('walks the modulation table', () => {
    const table = [...Array(16).fill(1), ...Array(16).fill(7)].flatMap((entry) => poke(0x4088, entry));
    const samples = sound([...init, ...table, ...poke(0x4084, 0x90, 0, 47, 0)], { chips: FDS }, 1.05);
    // The counter runs between 0 and 32, twenty times a second.
    expect(pitchHz(samples) / hz).toBeCloseTo(1.25, 2);
  });
});

describe('MMC5', () => {
  it('counts lengths at 240 Hz', () => {
    const init = [...poke(0x5015, 1), ...poke(0x5000, 0x9f, 0, 30, 2 << 3)];
    expect(endSeconds(sound(init, { chips: MMC5 }))).toBeCloseTo(20 / 240, 2);
  });

  it('converts what the processor reads, in read mode', () => {
    // The code is at $C000, so only the reads of 255 and 1 are overheard.
    const loop = [...load(0x8000), ...Array(50).fill(0xea), ...load(0x8001), ...Array(50).fill(0xea)];
    const program = [255, 1, ...Array(0x3ffe).fill(0), ...poke(0x5010, 1), ...loop, ...jump(0xc005)];
    const samples = sound([], { chips: MMC5, program, init: 0xc000 });
    expect(pitchHz(samples)).toBeCloseTo(NTSC_HZ / (2 * 104 + 3), 0);
  });

  it('converts any written level but zero', () => {
    expect(rms(sound(poke(0x5011, 200), { chips: MMC5 }))).toBeGreaterThan(0.01);
    const ignored = sound(poke(0x5011, 200), { chips: MMC5, play: poke(0x5011, 0) });
    expect(endSeconds(ignored)).toBeLessThan(0.001);
  });
});

it('shares the time and the level of the N163 between its channels', () => {
  const samples = sound([...SQUARES.N163.init, ...n163(0x7f, 0x3f)], { chips: N163 });
  expect(pitchHz(samples)).toBeCloseTo(SQUARES.N163.hz / 4, 0);
  expect(loudness(samples)).toBeCloseTo(15.4 - 12, 0);
});

describe('Sunsoft 5B', () => {
  const play = (init) => sound(init, { chips: SUNSOFT });

  it('repeats an envelope as a sawtooth or a triangle', () => {
    const buzz = (shape) => pitchHz(play(sunsoft(7, 0x3f, 0x10, 0, 0, 10, 0, shape)));
    expect(buzz(0x08)).toBeCloseTo(NTSC_HZ / (512 * 10), 0);
    expect(buzz(0x0e)).toBeCloseTo(NTSC_HZ / (1024 * 10), 0);
  });

  it('rests at the end of the other shapes', () => {
    const restsLoud = (shape) =>
      rms(during(play([...SQUARES['5B'].init, ...sunsoft(8, 0x10, 0, 0, 10, 0, shape)]), 0.2)) > 0.01;
    expect([0, 4, 9, 11, 13, 15].filter(restsLoud)).toEqual([11, 13]);
  });

  it('shifts its noise every 32 × period cycles', () => {
    const samples = play(sunsoft(6, 31, 0x37, 12));
    const shiftHz = NTSC_HZ / (32 * 31);
    expect(loudness(samples)).toBeCloseTo(-1.3, 0);
    expect(amplitudeAt(samples, shiftHz)).toBeLessThan(rms(samples) / 500);
  });
});
