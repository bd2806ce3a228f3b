import { CYCLES_PER_LINE, type Television } from '../../../../shared/formats/chips/sap.ts';
import type { Machine } from '../machine.ts';
import { AtariSound } from './sound.ts';

/** Registers count from $D200: 0 to 7 are AUDF1, AUDC1 to AUDF4, AUDC4, and 8 is AUDCTL. The second POKEY's start at 0x10. */
type WriteRegister = (register: number, value: number) => void;

export interface Replay {
  television: Television;
  pokeys: 1 | 2;
  /** Scan lines from one tick to the next: `television.linesPerFrame` for once a frame. */
  linesPerTick: number;
  /** Its writes take effect at the tick's cycle, in order. The first tick is at cycle 0. */
  tick(write: WriteRegister): void;
}

/** POKEYs without a processor, for music that is a series of register writes at a steady rate. */
export function startReplay(replay: Replay): Machine {
  const sound = new AtariSound(replay.television.clockHz, replay.pokeys, replay.pokeys);
  let cycle = 0;
  const write: WriteRegister = (register, value) =>
    sound.pokeyAt(register).write(register & 0x0f, value & 0xff, cycle);
  return sound.drivenBy((untilCycle) => {
    for (; cycle < untilCycle; cycle += replay.linesPerTick * CYCLES_PER_LINE) replay.tick(write);
  });
}
