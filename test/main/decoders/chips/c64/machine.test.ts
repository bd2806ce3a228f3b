import { expect, test } from 'vitest';
import { startC64 } from '../../../../../main/decoders/chips/c64/machine.ts';
import { parseSid } from '../../../../../shared/formats/chips/sid.ts';
import { TuneError } from '../../../../../shared/formats/chips/tune.ts';
import { jump, poke, RTS, word } from '../../../../support/6502.ts';
import { concat, peakError } from '../../../../support/audio.ts';
import { amplitudeAt, RATE_HZ, render, sideOf } from '../../../../support/chip-sound.ts';
import { sidFile } from '../../../../support/sid-files.ts';
import { pitchHzOf } from '../../../../support/tunes.ts';

const PAL_HZ = 985_248;
const [NTSC, MOS_6581, MOS_8580] = [0x08, 0x10, 0x20];

const start = (options) => startC64(parseSid(sidFile(options)), 0);

function settled(options, frames = RATE_HZ / 10) {
  const machine = start(options);
  render(machine, machine.settleFrames);
  return render(machine, frames);
}

const note = (frequency, control = 0x21, voice = 0xd400) => [
  ...poke(voice, frequency & 0xff),
  ...poke(voice + 1, frequency >> 8),
  ...poke(voice + 3, 8),
  ...poke(voice + 6, 0xf0),
  ...poke(voice + 4, control),
];

const hzOf = (frequency) => (frequency * PAL_HZ) / 2 ** 24;

test.each([
  ['PAL', 0, 7493],
  ['NTSC', NTSC, 7218],
])('the %s value for A4 gives 440 Hz, without DC', (_, flags, frequency) => {
  const samples = settled({ flags, init: [...note(frequency, 0x11), RTS] }, RATE_HZ);
  expect(Math.abs(pitchHzOf(samples, RATE_HZ) - 440)).toBeLessThanOrEqual(1);
  expect(Math.abs(samples.reduce((sum, sample) => sum + sample) / samples.length)).toBeLessThan(1e-4);
});

test('a high sawtooth folds nothing back within 60 dB', () => {
  const hz = hzOf(60_001);
  const samples = settled({ flags: MOS_8580, init: [...note(60_001), RTS] });
  const aliases = [RATE_HZ, PAL_HZ / 8].flatMap((rateHz) =>
    [-3, -2, -1, 0, 1, 2, 3].map((offset) => Math.abs((Math.round(rateHz / hz) + offset) * hz - rateHz)),
  );
  for (const aliasHz of aliases)
    expect(amplitudeAt(sideOf(samples), aliasHz)).toBeLessThan(amplitudeAt(sideOf(samples), hz) / 1000);
});

test('the filter passes what its mode says, and falls by 12 dB an octave', () => {
  const gainAt = (mode, harmonic) => {
    const [plain, filtered] = [0, 1].map((routing) => {
      const filter = [...poke(0xd416, 0x10), ...poke(0xd417, routing), ...poke(0xd418, mode | 15)];
      const samples = settled({ flags: MOS_8580, init: [...filter, ...note(2048), RTS] });
      return amplitudeAt(sideOf(samples), harmonic * hzOf(2048));
    });
    return filtered / plain;
  };
  expect(gainAt(0x10, 1)).toBeCloseTo(1, 1);
  expect(gainAt(0x10, 30) / gainAt(0x10, 60)).toBeCloseTo(4, 0);
  expect(gainAt(0x40, 2) / gainAt(0x40, 1)).toBeCloseTo(4, 0);
  expect(gainAt(0x40, 60)).toBeCloseTo(1, 1);
});

test('"voice 3 off" silences that voice unless it goes through the filter', () => {
  const level = (routing) => {
    const filter = [...poke(0xd416, 0xff), ...poke(0xd417, routing), ...poke(0xd418, 0x9f)];
    return amplitudeAt(sideOf(settled({ init: [...filter, ...note(7493, 0x21, 0xd40e), RTS] })), 440);
  };
  expect(level(0)).toBeLessThan(1e-6);
  expect(level(4)).toBeGreaterThan(0.03);
});

test.each([MOS_6581, MOS_8580])('an endless init plays samples through the volume with flags %i', (flags) => {
  // Each round takes 500 cycles: EOR 2, STA 4, LDX 2, the wait 489 and JMP 3.
  const loop = [0x49, 0x0f, 0x8d, ...word(0xd418), 0xa2, 98, 0xca, 0xd0, 0xfd, ...jump(0x1006)];
  const options = { magic: 'RSID', flags, init: [0x78, ...poke(0xd011, 0), ...loop] };
  expect(amplitudeAt(sideOf(settled(options)), PAL_HZ / 1000)).toBeGreaterThan(0.1);
  expect(() => start(options).skip(12 * RATE_HZ)).not.toThrow();
});

test('three SIDs sit left, in the middle and right', () => {
  const init = [...note(5000, 0x11), ...note(7000, 0x11, 0xd420), ...note(9000, 0x11, 0xde00), RTS];
  const samples = settled({ version: 4, extraSids: [0x42, 0xe0], init });
  const [first, second, third] = [5000, 7000, 9000].map(
    (frequency) =>
      amplitudeAt(sideOf(samples, 0), hzOf(frequency)) / amplitudeAt(sideOf(samples, 1), hzOf(frequency)),
  );
  expect(first).toBeGreaterThan(2);
  expect(second).toBeCloseTo(1, 2);
  expect(third).toBeLessThan(0.5);
});

/** Noise from the third voice sets the pitch of the first, which is synced to it and filtered. */
const WANDERING = {
  init: [...note(3000, 0x23), ...note(900, 0x81, 0xd40e), ...poke(0xd417, 0xf1), ...poke(0xd418, 0x1f), RTS],
  routine: [0xad, ...word(0xd41b), 0x8d, ...word(0xd401), 0x8d, ...word(0xd416), RTS],
};

test('the sound does not depend on how it is divided into calls', () => {
  const machine = start(WANDERING);
  const parts = concat([1, 7, 0, 5000, 333, 14_659].map((frames) => render(machine, frames)));
  expect(peakError(parts, render(start(WANDERING), 20_000))).toBeLessThan(1e-6);
});

test('skip lands where render does', () => {
  const [skipping, rendering] = [start(WANDERING), start(WANDERING)];
  skipping.skip(50_001);
  render(skipping, skipping.settleFrames);
  render(rendering, 50_001 + skipping.settleFrames);
  expect(peakError(render(skipping, 5000), render(rendering, 5000))).toBeLessThan(1e-3);
});

test.each([
  [{ init: jump(0x1000) }, /init routine never returns/],
  [{ routine: jump(0x1100) }, /play routine never returns/],
  [{ routine: [0x02] }, /crashed/],
  [{ magic: 'RSID', flags: 2 }, /BASIC/],
  [{ magic: 'RSID', init: jump(0xa7ae) }, /BASIC/],
  [{ flags: 1 }, /Sidplayer/],
])('a tune that cannot play says why: %#', (options, cause) => {
  const play = () => start(options).skip(12 * RATE_HZ);
  expect(play).toThrow(TuneError);
  expect(play).toThrow(cause);
});
