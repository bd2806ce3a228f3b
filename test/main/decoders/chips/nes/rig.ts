import { startNes } from '../../../../../main/decoders/chips/nes/machine.ts';
import { parseNsf } from '../../../../../shared/formats/chips/nsf.ts';
import { load, poke, RTS, store } from '../../../../support/6502.ts';
import { rms } from '../../../../support/audio.ts';
import { during, RATE_HZ, render, sideOf } from '../../../../support/chip-sound.ts';
import { nsfFile } from '../../../../support/nsf-files.ts';

export const NTSC_HZ = 1_789_773;
export const PAL_HZ = 1_662_607;
export const [VRC6, VRC7, FDS, MMC5, N163, SUNSOFT] = [1, 2, 4, 8, 16, 32];

export const [INIT, PLAY] = [0x8000, 0x8800];

/** Flips the DMC's level, so that two runs make one period of a square wave. */
export const FLIP = [...load(0x10), 0x49, 0x40, ...store(0x10), ...store(0x4011)];
/** A square wave of 440.4 Hz at full volume. */
export const APU_SQUARE = poke(0x4000, 0xbf, 8, 253, 0);

export function tuneOf(init, { play = [], playAt = PLAY, ...header } = {}) {
  const program = [...init, ...Array(PLAY - INIT - init.length).fill(RTS), ...play, RTS];
  return parseNsf(nsfFile({ program, init: INIT, play: playAt, ...header }));
}

export const listen = (machine, seconds) => sideOf(render(machine, Math.round(seconds * RATE_HZ)));
export const sound = (init, header = {}, seconds = 0.3) => listen(startNes(tuneOf(init, header), 0), seconds);
export const decibels = (a, b) => 20 * Math.log10(rms(a) / rms(b));
/** The level of a steady sound against the APU's square wave. */
export const loudness = (samples) => decibels(during(samples, 0.1), during(sound(APU_SQUARE), 0.1));

/** When the wave last moves. The filter's slow return to zero does not count. */
export function endSeconds(samples) {
  const leak = Math.exp((-2 * Math.PI * 37) / RATE_HZ);
  return samples.findLastIndex((x, frame) => Math.abs(x - leak * samples[frame - 1]) > 2e-4) / RATE_HZ;
}

const viaPorts =
  (addressPort, dataPort) =>
  (register, ...values) =>
    values.flatMap((value, index) => [...poke(addressPort, register + index), ...poke(dataPort, value)]);
export const vrc7 = viaPorts(0x9010, 0x9030);
export const n163 = viaPorts(0xf800, 0x4800);
export const sunsoft = viaPorts(0xc000, 0xe000);

/** A square wave at full volume on each cartridge's chip, and its pitch by the documented formula. */
export const SQUARES = {
  VRC6: { chips: VRC6, init: poke(0x9000, 0x7f, 199, 0x80), hz: NTSC_HZ / (16 * 200), decibels: 0 },
  VRC7: {
    chips: VRC7,
    init: [
      ...vrc7(0, 0x22, 0x21, 0x20, 0x07, 0xf0, 0xf0, 0x0f, 0x0f),
      ...vrc7(0x10, 0x22),
      ...vrc7(0x20, 0x19),
    ],
    hz: (49_716 * 0x122) / 2 ** (19 - 4),
    decibels: 11,
  },
  FDS: {
    chips: FDS,
    init: [
      ...poke(0x4089, 0x80),
      ...poke(0x4040, ...Array(32).fill(63)),
      ...poke(0x4089, 0),
      ...poke(0x4080, 0xa0, 0, 0x00, 0x03),
    ],
    hz: (NTSC_HZ * 0x300) / 2 ** 22,
    decibels: 7,
  },
  MMC5: {
    chips: MMC5,
    init: [...poke(0x5015, 3), ...poke(0x5004, 0xbf, 0, 149, 0)],
    hz: NTSC_HZ / (16 * 150),
    decibels: 0,
  },
  N163: {
    chips: N163,
    init: [...n163(0, 0xff, 0xff), ...n163(0x78, 0, 0, 0x11, 0, 256 - 8, 0, 0, 0x0f)],
    hz: (NTSC_HZ * 0x1100) / (15 * 65_536 * 8),
    decibels: 15.4,
  },
  '5B': {
    chips: SUNSOFT,
    init: [...sunsoft(0, 90), ...sunsoft(7, 0x3e, 12)],
    hz: NTSC_HZ / (32 * 90),
    decibels: -1.3,
  },
};
