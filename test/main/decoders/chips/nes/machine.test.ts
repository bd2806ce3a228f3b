import { describe, expect, it } from 'vitest';
import { Board } from '../../../../../main/decoders/chips/nes/board.ts';
import { startNes } from '../../../../../main/decoders/chips/nes/machine.ts';
import { StepSynth } from '../../../../../main/decoders/chips/synth/step-synth.ts';
import { TuneError } from '../../../../../shared/formats/chips/tune.ts';
import { CLI, jump, load, poke, RTI, RTS, store } from '../../../../support/6502.ts';
import { during, pitchHz, RATE_HZ } from '../../../../support/chip-sound.ts';
import {
  APU_SQUARE,
  FDS,
  FLIP,
  INIT,
  listen,
  MMC5,
  N163,
  NTSC_HZ,
  PLAY,
  sound,
  SQUARES,
  tuneOf,
  VRC6,
} from './rig.ts';

const [HAS_IRQ, ENDLESS_INIT, NO_PLAY] = [0x10, 0x20, 0x40];
const thenSpin = (code, start = INIT) => [...code, ...jump(start + code.length)];

describe('calls of init and play', () => {
  it.each([
    [{}, 60.0988],
    [{ region: 1 }, 50.007],
    [{ periods: [0, 0] }, 60.0988],
    [{ periods: [2500, 20_000] }, 400],
  ])('come at the rate of %j', (header, hz) => {
    expect(2 * pitchHz(sound([], { play: FLIP, ...header }))).toBeCloseTo(hz, 1);
  });

  it('pass the subsong in A', () => {
    const tune = tuneOf([...store(0x4002), ...poke(0x4000, 0xbf, 8), ...poke(0x4003, 0)], { songs: 200 });
    expect(pitchHz(listen(startNes(tune, 99), 0.2))).toBeCloseTo(NTSC_HZ / 1600, 0);
  });

  it('let play stream samples for ever', () => {
    const wait = [0xa2, 100, 0xca, 0xd0, 0xfd];
    const samples = sound([], { play: [...FLIP, ...wait, ...jump(PLAY)] }, 3.3);
    expect(pitchHz(samples, 3.1)).toBeCloseTo(NTSC_HZ / (2 * (14 + 501 + 3)), 0);
  });

  it('go on over an init that waits for ever', () => {
    expect(2 * pitchHz(sound(thenSpin([]), { play: FLIP }, 3.5), 3.1)).toBeCloseTo(60.1, 1);
  });

  it.each([
    ['init spins', thenSpin(APU_SQUARE), [], /init routine/],
    ['init works for ever', [...store(0x10), ...jump(INIT)], FLIP, /init routine/],
    ['play spins', [], thenSpin([], PLAY), /play routine/],
    ['the processor jams', [], [0x02], /crashed/],
  ])('end in an error where %s', (_, init, play, cause) => {
    const run = () => startNes(tuneOf(init, { play }), 0).skip(4 * RATE_HZ);
    expect(run).toThrow(TuneError);
    expect(run).toThrow(cause);
  });
});

describe('NSF2', () => {
  /** Returns while Y is $80. Then it sounds a square wave, and jams if X or the carry is ever changed. */
  const endlessInit = [0xc0, 0x81, 0xf0, 1, RTS, ...APU_SQUARE, 0xa2, 7, 0x90, 4, 0xe0, 7, 0xf0, 0xfa, 0x02];

  it('interrupts the second init with play, and keeps its registers', () => {
    const play = [0xa2, 0, 0x18, ...poke(0x4002, 99)];
    expect(pitchHz(sound(endlessInit, { features: ENDLESS_INIT, play }))).toBeCloseTo(NTSC_HZ / 1600, 0);
  });

  it('leaves out play on request', () => {
    const samples = sound(endlessInit, { features: ENDLESS_INIT | NO_PLAY, play: [0x02] });
    expect(pitchHz(samples)).toBeCloseTo(440.4, 1);
  });

  it.each([
    ['timer', poke(0x401b, 0xe7, 0x03, 1), load(0x401d), 1000],
    ['frame counter', poke(0x4017, 0), load(0x4015), 29_830],
    ['DMC', [...poke(0x4010, 0x8f, 0, 0, 1), ...poke(0x4015, 0x10)], poke(0x4015, 0x10), 17 * 8 * 54],
  ])('raises interrupts from the %s', (_, start, acknowledge, cycles) => {
    const flipVrc6 = [...load(0x10), 0x49, 0x0f, ...store(0x10), 0x09, 0x80, ...store(0x9000)];
    const init = [...poke(0xfffe, 0x00, 0x88), ...poke(0x9002, 0x80), ...start, CLI];
    const play = [...acknowledge, ...flipVrc6, RTI];
    const samples = sound(init, { features: HAS_IRQ | NO_PLAY, chips: VRC6, play });
    expect((2 * pitchHz(samples) * cycles) / NTSC_HZ).toBeCloseTo(1, 3);
  });
});

describe('memory', () => {
  /** Loaded $100 into its first bank, and filled with the number of each bank plus one. */
  const program = Array.from({ length: 0x2f00 }, (_, index) => 1 + ((index + 0x100) >> 12));
  const boardOf = (header) =>
    new Board(tuneOf([], { program, load: 0x8100, ...header }), new StepSynth(NTSC_HZ, RATE_HZ));
  const readAll = (board, ...addresses) => addresses.map((address) => board.read(address));

  it('mirrors RAM and protects ROM', () => {
    const board = boardOf({});
    for (const address of [0x0001, 0x7fff, 0x8100, 0x5ff9]) board.write(address, 9);
    expect(readAll(board, 0x1801, 0x7fff, 0x8100, 0x9000)).toEqual([9, 9, 1, 2]);
  });

  it('switches banks', () => {
    const board = boardOf({ banks: [2, 0] });
    expect(readAll(board, 0x8000, 0x90ff, 0x9100)).toEqual([3, 0, 1]);
    board.write(0x5fff, 1);
    board.write(0x5ff8, 200);
    expect(readAll(board, 0xffff, 0x8000)).toEqual([2, 0]);
  });

  it('gives the disk system two more banks, and RAM up to $DFFF', () => {
    const board = boardOf({ chips: FDS, banks: [0, 1, 0, 0, 0, 0, 1, 2] });
    expect(readAll(board, 0x6000, 0x7000)).toEqual([2, 3]);
    board.write(0x5ff6, 2);
    for (const address of [0xdfff, 0xe000]) board.write(address, 9);
    expect(readAll(board, 0x6000, 0xdfff, 0xe000)).toEqual([3, 9, 2]);
  });

  it('keeps the program in ROM where the disk system is one chip of several', () => {
    const board = boardOf({ chips: FDS | VRC6 });
    board.write(0x8100, 9);
    expect(board.read(0x8100)).toBe(1);
  });

  it('shows in the status when a note and a sample have ended', () => {
    const board = boardOf({});
    board.write(0x4003, 3 << 3);
    board.write(0x4010, 0x0f);
    board.write(0x4013, 1);
    board.write(0x4015, 0x11);
    const statusAt = (cycle) => {
      board.cpu.idleUntil(cycle);
      return board.read(0x4015);
    };
    expect([6500, 7400, 29_828, 29_829].map(statusAt)).toEqual([0x11, 0x01, 0x01, 0x00]);
  });

  it("has the MMC5's multiplier and RAM, and the N163's", () => {
    const board = boardOf({ chips: MMC5 | N163 });
    board.write(0x5205, 200);
    board.write(0x5206, 100);
    board.write(0x5ff5, 9);
    board.write(0xf800, 0x80);
    for (const value of [5, 6]) board.write(0x4800, value);
    board.write(0xf800, 0x80);
    expect(readAll(board, 0x5205, 0x5206, 0x5ff5, 0x4800, 0x4800)).toEqual([0x20, 0x4e, 9, 5, 6]);
  });
});

describe('a tune for every chip', () => {
  const init = [
    ...Object.values(SQUARES).flatMap((square) => square.init),
    ...poke(0x4000, 0xa3, 8, 253, 0, 0, 0, 0, 0, 0xff, 0, 80, 0, 0x25, 0, 3, 0, 0x4c, 0, 0, 3),
    ...poke(0x4015, 0x1f),
  ];
  const play = [0xee, 0x10, 0x00, ...load(0x10), ...[0x4002, 0x9001, 0x4082, 0x400e].flatMap(store)];
  const start = () => startNes(tuneOf(init, { chips: 0x3f, play }), 0);
  const greatestGap = (a, b) => a.reduce((gap, x, frame) => Math.max(gap, Math.abs(x - b[frame])), 0);

  it('sounds the same however it is divided', () => {
    const machine = start();
    const parts = Array.from({ length: 100 }, () => [...listen(machine, 0.002)]).flat();
    expect(greatestGap(parts, listen(start(), 0.2))).toBeLessThan(1e-6);
  });

  it('skips to where it would have played', () => {
    const machine = start();
    machine.skip(RATE_HZ - machine.settleFrames);
    listen(machine, machine.settleFrames / RATE_HZ);
    expect(greatestGap(listen(machine, 0.2), during(listen(start(), 1.2), 1))).toBeLessThan(0.02);
  });
});
