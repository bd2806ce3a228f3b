import type {
  AtariModuleTune,
  ModuleSong,
} from '../../../../../shared/formats/chips/atari-modules/atari-module.ts';
import { TuneError } from '../../../../../shared/formats/chips/tune.ts';
import { t } from '../../../../../shared/messages/catalogue.ts';
import type { Machine } from '../../machine.ts';
import { AUDCTL } from '../pokey.ts';
import { bitAt, POLY_17 } from '../polynomials.ts';
import { startReplay } from '../replay.ts';
import { replayCmc } from './cmc-replayer.ts';
import { replayDlt } from './dlt-replayer.ts';
import { replayMpt } from './mpt-replayer.ts';
import type { Replayer } from './registers.ts';

const POKEY_ADDRESS_STEP = 0x10;

/** Bytes from POKEY's long noise sequence, the same at each playing. */
function noiseBytes(): () => number {
  let place = 0;
  return () => {
    let byte = 0;
    for (let bit = 0; bit < 8; bit++) byte |= bitAt(POLY_17, place++) << bit;
    return byte;
  };
}

export function replayModule(song: ModuleSong, start: number, randomByte = noiseBytes()): Replayer {
  switch (song.format) {
    case 'cmc':
      return replayCmc(song, start);
    case 'mpt':
      return replayMpt(song, start, randomByte);
    case 'dlt':
      return replayDlt(song, start);
  }
}

export function startAtariModule(tune: AtariModuleTune, subsongIndex: number): Machine {
  const start = tune.starts[subsongIndex];
  if (start === undefined)
    throw new TuneError(t('audio.problem.noSubsong', { number: subsongIndex + 1, last: tune.starts.length }));
  const replayer = replayModule(tune.song, start);
  return startReplay({
    television: tune.television,
    pokeys: tune.channels,
    linesPerTick: tune.linesPerTick,
    tick: (write) => {
      replayer.next().value.forEach(({ dividers, controls, mode }, chip) => {
        const base = chip * POKEY_ADDRESS_STEP;
        dividers.forEach((divider, channel) => write(base + 2 * channel, divider));
        controls.forEach((control, channel) => write(base + 2 * channel + 1, control));
        write(base + AUDCTL, mode);
      });
    },
  });
}
