import { describe, expect, it } from 'vitest';
import { startAtari } from '../../../../../main/decoders/chips/atari/machine.ts';
import { parseSap } from '../../../../../shared/formats/chips/sap.ts';
import { jump, load, poke, RTI, RTS, store, word } from '../../../../support/6502.ts';
import { concat, peakError, rms } from '../../../../support/audio.ts';
import { amplitudeAt, pitchHz, RATE_HZ, render, sideOf } from '../../../../support/chip-sound.ts';
import { block, sapFile } from '../../../../support/sap-files.ts';

const [PAL_HZ, NTSC_HZ] = [1_773_447, 1_789_772.5];
const LINE_HZ = PAL_HZ / 114;
const [INIT, PLAYER, HANDLER] = [0x2000, 0x3000, 0x4000];
const [NOP, INX, TXA, PHA, PLA, JAM, BNE] = [0xea, 0xe8, 0x8a, 0x48, 0x68, 0x02, 0xd0];

const toneHz = (audf, clockHz = PAL_HZ) => clockHz / (2 * 28 * (audf + 1));
/** Two runs make one period of a square wave. */
const flip = (address = 0xd201, bits = 0x0f, fixed = 0x10) => [
  ...[...load(0x80), 0x49, bits, ...store(0x80)],
  ...[0x09, fixed, ...store(address)],
];
const forever = (code, from = INIT) => [...code, ...jump(from)];

function start(type, { init = [], player = [], handler = [], lines = [], subsong = 0 }) {
  const header = [`TYPE ${type}`, 'INIT 2000', 'PLAYER 3000', 'MUSIC 1234', ...lines];
  const body = [
    ...[0xff, 0xff, ...block(INIT, [...init, RTS]), ...block(PLAYER, [...player, RTS])],
    ...[...block(HANDLER, [...handler, RTI]), ...block(0xfffe, word(HANDLER))],
  ];
  return startAtari(parseSap(sapFile(header, body)), subsong);
}

function sides(machine, seconds = 0.4) {
  const samples = render(machine, seconds * RATE_HZ);
  return [0, 1].map((side) => sideOf(samples, side));
}

const expectPitch = (samples, hz) => expect(pitchHz(samples, 0.1) / hz).toBeCloseTo(1, 3);
const left = (machine) => sides(machine)[0];

describe('type B', () => {
  it.each([
    [[], PAL_HZ],
    [['NTSC'], NTSC_HZ],
  ])('gives INIT the subsong, and plays at the pitch of %j', (lines, clockHz) => {
    const init = [...store(0xd200), ...poke(0xd201, 0xaf)];
    expectPitch(left(start('B', { init, lines, subsong: 17 })), toneHz(17, clockHz));
  });

  it.each([
    [[], LINE_HZ / 312],
    [['NTSC'], NTSC_HZ / 114 / 262],
    [['FASTPLAY 78'], LINE_HZ / 78],
  ])('calls the player at the rate of %j', (lines, tickHz) => {
    expectPitch(left(start('B', { player: flip(), lines })), tickHz / 2);
  });

  it('leaves the registers alone between calls', () => {
    const player = [INX, TXA, 0x29, 0x02, 0x09, 0x10, ...store(0xd201)];
    expectPitch(left(start('B', { player, lines: ['FASTPLAY 26'] })), LINE_HZ / 26 / 4);
  });

  it.each([[jump(PLAYER + flip().length)], [[JAM]]])('goes on calling a player that ends in %j', (end) => {
    const machine = start('B', { player: [...flip(), ...end] });
    machine.skip(10 * RATE_HZ);
    expectPitch(left(machine), LINE_HZ / 312 / 2);
  });
});

it('sets up type C through its player', () => {
  // Commands add X and Y to AUDF1, which makes $34 + $12 + the subsong.
  const add = [0x18, 0x65, 0x81, 0x85, 0x81];
  const command = [TXA, ...add, 0x98, ...add, ...store(0xd200), RTS];
  const tick = [...poke(0xd201, 0xaf), RTS];
  const player = [JAM, JAM, JAM, ...jump(PLAYER + 6 + tick.length), ...tick, ...command];
  expectPitch(left(start('C', { player, subsong: 2 })), toneHz(0x34 + 0x12 + 2));
});

describe('type D', () => {
  it('loses 9 cycles of each line to memory refresh', () => {
    const init = forever([...flip(), ...Array(43).fill(NOP)]);
    const loopCycles = 16 + 43 * 2 + 3;
    expectPitch(left(start('D', { init, lines: ['FASTPLAY 32767'] })), (LINE_HZ * 105) / loopCycles / 2);
  });

  it('waits for the line’s end at WSYNC, and keeps its registers across the player', () => {
    const wait = [...store(0xd40a), ...store(0xd40a), ...store(0xd40a)];
    const init = forever([...wait, 0x49, 0x0f, 0x09, 0x10, ...store(0xd201)]);
    expectPitch(left(start('D', { init, player: [0xa9, 0] })), LINE_HZ / 3 / 2);
  });

  it.each([
    [[], LINE_HZ / 312],
    [['NTSC'], NTSC_HZ / 114 / 262],
  ])('counts pairs of lines in VCOUNT for %j', (lines, frameHz) => {
    const until = (count) => [...load(0xd40b), 0xc9, count, BNE, 0xf9];
    const init = forever([...until(130), ...poke(0xd201, 0x1f), ...until(60), ...poke(0xd201, 0x10)]);
    expectPitch(left(start('D', { init, lines })), frameHz);
  });

  it('serves timer interrupts, even after INIT has returned', () => {
    const init = [...poke(0xd200, 30), ...poke(0xd20e, 1)];
    const handler = [PHA, ...poke(0xd20e, 0), ...poke(0xd20e, 1), ...flip(), PLA];
    expectPitch(left(start('D', { init, handler })), toneHz(30));
  });

  it('lets the player return by RTI', () => {
    const machine = start('D', { init: forever([]), player: [0xba, 0xfe, 0x01, 0x01, 0x08, RTI] });
    expect(() => machine.skip(10 * RATE_HZ)).not.toThrow();
  });
});

it('keeps SoftSynth’s counters for type S', () => {
  const awaitBeat = [...load(0xb07b), 0xcd, ...word(0xb07b), 0xf0, 0xfb];
  const init = forever([...poke(0x45, 2), ...awaitBeat, ...flip()]);
  expectPitch(left(start('S', { init })), LINE_HZ / 78 / 2 / 2);
});

it('plays the registers of type R, and then nothing', () => {
  const tick = [50, 0xaf, ...Array(7).fill(0), 70, 0xaf, ...Array(7).fill(0)];
  const machine = startAtari(parseSap(sapFile(['TYPE R', 'STEREO', ''], Array(25).fill(tick).flat())), 0);
  sides(machine).forEach((samples, side) => expectPitch(samples, toneHz([50, 70][side])));
  machine.skip(0.2 * RATE_HZ);
  expect(rms(left(machine))).toBe(0);
});

describe('outputs', () => {
  const second = poke(0xd210, 40, 0xaf);
  const player = (...what) => ({ player: flip(...what), lines: ['COVOX D600', 'FASTPLAY 20'] });

  it.each([
    ['one POKEY through its mirror', { init: second }, [true, true]],
    ['the second POKEY', { init: second, lines: ['STEREO'] }, [false, true]],
    ['the console speaker', player(0xd01f, 0x08, 0), [true, true]],
    ['COVOX 0', player(0xd600, 0xff, 0), [true, false]],
    ['COVOX 1', player(0xd601, 0xff, 0), [false, true]],
    ['COVOX 2', player(0xd602, 0xff, 0), [false, true]],
    ['COVOX 3', player(0xd603, 0xff, 0), [true, false]],
    ['no COVOX unless asked', { player: flip(0xd600, 0xff, 0) }, [false, false]],
  ])('put %s on its sides', (_, tune, expected) => {
    expect(sides(start('B', tune)).map((samples) => rms(samples) > 0.01)).toEqual(expected);
  });

  it('do not alias', () => {
    const samples = left(start('B', { init: poke(0xd200, 2, 0xaf) }));
    const alias = amplitudeAt(samples, RATE_HZ - 3 * toneHz(2));
    expect(alias / amplitudeAt(samples, toneHz(2))).toBeLessThan(0.001);
  });

  it.each([
    [[], toneHz(0x01)],
    [['NTSC'], toneHz(0x0f, NTSC_HZ)],
  ])('follow GTIA’s PAL register for %j', (lines, hz) => {
    const init = [...load(0xd014), ...store(0xd200), ...poke(0xd201, 0xaf)];
    expect(amplitudeAt(left(start('B', { init, lines })), hz)).toBeGreaterThan(0.1);
  });
});

describe('time', () => {
  const busy = {
    init: forever(
      [...poke(0xd202, 9, 0x46, 3, 0x84, 1, 0x24, 0x02), ...poke(0xd20e, 2), ...store(0xd40a)],
      INIT + 40,
    ),
    player: [...load(0xd20a), ...store(0xd204)],
    handler: [PHA, ...poke(0xd20e, 0), ...poke(0xd20e, 2), ...flip(), PLA],
  };
  const whole = () => render(start('D', busy), 30_000);

  it('passes alike however it is divided', () => {
    const machine = start('D', busy);
    const parts = Array.from({ length: 1000 }, (_, at) => render(machine, at % 2 ? 1 : 59));
    expect(rms(whole())).toBeGreaterThan(0.05);
    expect(peakError(concat(parts), whole())).toBeLessThan(1e-6);
  });

  it('passes alike when skipped', () => {
    const machine = start('D', busy);
    machine.skip(25_000 - machine.settleFrames);
    render(machine, machine.settleFrames);
    expect(peakError(render(machine, 5000), whole().subarray(2 * 25_000))).toBeLessThan(1e-3);
  });
});

it.each([
  ['B', { init: forever([NOP]) }, /init routine never returns/],
  ['B', { player: forever(poke(0xd201, 0xaf), PLAYER) }, /play routine never returns/],
  ['D', { player: forever([], PLAYER) }, /play routine never returns/],
  ['S', { init: [JAM] }, /crashed/],
])('gives up on a stuck tune of type %s (%#)', (type, tune, cause) => {
  expect(() => start(type, tune).skip(5 * RATE_HZ)).toThrow(cause);
});
