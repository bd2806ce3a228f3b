import type { ChipTune } from '../../../shared/formats/chips/read-tune.ts';
import { tuneLength } from '../../../shared/formats/chips/tune-length.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Decoder, OpenOptions } from '../decoder.ts';
import { ChipDecoder } from './chip-decoder.ts';
import { loadMachine } from './machines.ts';

export async function openTune(path: string, chip: ChipTune, options: OpenOptions): Promise<Decoder> {
  const { tune } = chip;
  const index = options.subsong === undefined ? tune.defaultIndex : options.subsong - 1;
  const subsong = tune.subsongs[index];
  if (!subsong)
    throw new Error(t('audio.problem.noSubsong', { number: index + 1, last: tune.subsongs.length }));
  const start = await loadMachine(chip, index);
  return new ChipDecoder(path, tune, tuneLength(subsong, options), start);
}
