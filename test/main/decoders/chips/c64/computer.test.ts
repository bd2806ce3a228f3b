import { expect, test } from 'vitest';
import { Board } from '../../../../../main/decoders/chips/c64/board.ts';
import { Cia } from '../../../../../main/decoders/chips/c64/cia.ts';
import { Driver } from '../../../../../main/decoders/chips/c64/driver.ts';
import { TIMINGS } from '../../../../../main/decoders/chips/c64/video-standards.ts';
import { parseSid } from '../../../../../shared/formats/chips/sid.ts';
import { CLI, jump, poke, RTI, RTS, word } from '../../../../support/6502.ts';
import { sidFile } from '../../../../support/sid-files.ts';

const SEI = 0x78;
const PAL_HZ = 985_248;
const COUNT = [0xe6, 0xfb, 0xd0, 0x02, 0xe6, 0xfc];
const vector = (address) => [...poke(address, 0x00), ...poke(address + 1, 0x11)];
const timer = (base, latch) => [...poke(base, latch & 0xff), ...poke(base + 1, latch >> 8)];
const NMI_EVERY_1000 = [...timer(0xdd04, 999), ...poke(0xdd0d, 0x81), ...poke(0xdd0e, 0x11)];

function run(options, cycles = PAL_HZ, subsongIndex = 0) {
  const tune = parseSid(sidFile(options));
  const board = new Board(tune);
  for (const sid of board.sids) sid.setSkipping(true);
  new Driver(board, tune, subsongIndex).runUntil(cycles);
  return board.ram;
}

function countOf(options, cycles) {
  const ram = run({ routine: [...COUNT, RTS], ...options }, cycles);
  return ram[0xfb] + 256 * ram[0xfc];
}

test.each([
  ['each PAL picture', {}, 312 * 63],
  ['each NTSC picture', { flags: 8 }, 263 * 65],
  ['at 60 Hz by the timer', { speeds: 1 }, 0x4026],
  [
    'as the tune sets the timer',
    { speeds: 1, init: [...timer(0xdc04, 4999), ...poke(0xdc0e, 0x11), RTS] },
    5000,
  ],
  ['after init has switched its interrupt off', { init: [...poke(0xd01a, 0), RTS] }, 312 * 63],
  ['when it leaves through the KERNAL', { routine: [...COUNT, ...jump(0xea31)] }, 312 * 63],
])('play is called %s', (_, options, periodCycles) => {
  expect(countOf(options, 100.5 * periodCycles)).toBe(100);
});

test('play interrupts an init that never returns but allows it', () => {
  const options = { init: [CLI, ...jump(0x1001)] };
  expect(countOf(options, 100.5 * 19_656) - countOf(options, 50.5 * 19_656)).toBe(50);
});

test('init gets the subsong, and the video standard at $02A6', () => {
  const ram = run({ init: [0x85, 0xfb, RTS], count: 9 }, 100, 6);
  expect([ram[0xfb], ram[0x2a6]]).toEqual([6, 1]);
});

test.each([
  [0x1000, 0x37],
  [0xb000, 0x36],
  [0xd000, 0x34],
  [0xf000, 0x35],
])('a routine at %i runs with bank %i', (address, bank) => {
  expect(run({ address, routine: [0xa5, 0x01, 0x85, 0xfb, RTS] }, 30_000)[0xfb]).toBe(bank);
});

const RASTER_ONLY = [...poke(0xdc0d, 0x7f), ...poke(0xd01a, 1)];
const ACKNOWLEDGE_RASTER = [0x0e, ...word(0xd019)];

test.each([
  ['timer IRQ through $0314 and $EA31', vector(0x314), jump(0xea31), 0x4026],
  ['timer IRQ through $EA7E', vector(0x314), jump(0xea7e), 0x4026],
  [
    'raster IRQ through $EA81',
    [...vector(0x314), ...RASTER_ONLY],
    [...ACKNOWLEDGE_RASTER, ...jump(0xea81)],
    19_600,
  ],
  [
    'raster IRQ through $FEBC',
    [...vector(0x314), ...RASTER_ONLY],
    [...ACKNOWLEDGE_RASTER, ...jump(0xfebc)],
    19_600,
  ],
  ['IRQ without the KERNAL', [...vector(0xfffe), ...poke(1, 0x35)], [0x2c, ...word(0xdc0d), RTI], 0x4026],
  ['NMI through $0318', [...vector(0x318), ...NMI_EVERY_1000], [0x2c, ...word(0xdd0d), RTI], 1000],
  [
    'NMI that leaves through $DD0C',
    [...vector(0x318), ...poke(0xdd0c, RTI), ...NMI_EVERY_1000],
    jump(0xdd0c),
    1000,
  ],
])('an RSID gets its %s', (_, setUp, leave, periodCycles) => {
  const options = { magic: 'RSID', init: [SEI, ...setUp, CLI, RTS], routine: [...COUNT, ...leave] };
  expect(countOf(options, 20.5 * periodCycles)).toBe(20);
});

test('an NMI that is not acknowledged comes only once', () => {
  const init = [...vector(0x318), ...NMI_EVERY_1000, RTS];
  expect(countOf({ magic: 'RSID', init, routine: [...COUNT, RTI] })).toBe(1);
});

test('an NMI happens even if the instruction during which it is raised acknowledges it', () => {
  const start = [...timer(0xdd04, 4), 0xa9, 0x81, 0xa2, 0x19, 0x8e, ...word(0xdd0e), 0x8d, ...word(0xdd0d)];
  const init = [...vector(0x318), ...start, 0x2c, ...word(0xdd0d), RTS];
  expect(countOf({ magic: 'RSID', init, routine: [...COUNT, RTI] })).toBe(1);
});

test('25 bad lines a picture slow a busy loop, unless the display is off', () => {
  const loops = (control) =>
    countOf({ magic: 'RSID', init: [SEI, ...poke(0xd011, control), ...COUNT, ...jump(0x1006)] }, 10 * 19_656);
  expect(loops(0x1b) / loops(0x0b)).toBeCloseTo(1 - (25 * 43) / 19_656, 3);
});

test('a timer shows its latch twice and never 0, and timer B can count its rounds', () => {
  const cia = new Cia(TIMINGS.PAL);
  for (const [register, value] of [
    [4, 3],
    [5, 0],
    [6, 9],
    [7, 0],
    [13, 0x82],
    [15, 0x51],
    [14, 0x11],
  ]) {
    cia.write(register, value, 0);
  }
  expect([3, 4, 5, 6, 7, 8].map((cycle) => cia.read(4, cycle))).toEqual([3, 2, 1, 3, 3, 2]);
  const firstCycle = cia.nextInterruptCycle;
  cia.runUntil(firstCycle - 1);
  expect(cia.isInterrupting).toBe(false);
  expect(cia.read(13, firstCycle)).toBe(0x83);
  cia.acknowledge();
  expect(cia.nextInterruptCycle - firstCycle).toBe(4 * 10);
});

test('the time of day starts when its tenths are set, and counts the mains in decimal', () => {
  const cia = new Cia(TIMINGS.PAL);
  const timeAt = (seconds) => [10, 9, 8].map((register) => cia.read(register, Math.round(seconds * PAL_HZ)));
  cia.write(14, 0x80, 0);
  expect(timeAt(1)).toEqual([0, 0, 0]);
  cia.write(8, 0, PAL_HZ);
  expect(timeAt(1 + 72.35)).toEqual([0x01, 0x12, 3]);
});
