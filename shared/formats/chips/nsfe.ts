import { startsWith, viewOf } from '../../bytes.ts';
import { t } from '../../messages/catalogue.ts';
import type { NsfTune } from './nsf-tune.ts';
import { assembleTune, readChunks, refuseUnknownChunks } from './nsfe-chunks.ts';
import { TuneError } from './tune.ts';

const MAGIC = 'NSFE';
const SHORTEST_INFO_BYTES = 8;

export function isNsfe(head: Uint8Array): boolean {
  return startsWith(head, MAGIC);
}

export function parseNsfe(bytes: Uint8Array): NsfTune {
  if (!isNsfe(bytes)) throw new TuneError(t('tune.problem.foreign', { format: 'NSFe' }));
  const chunks = readChunks(bytes.subarray(MAGIC.length));
  const info = chunks.get('INFO');
  if (!info || info.length < SHORTEST_INFO_BYTES) throw new TuneError(t('tune.problem.noHeader'));
  refuseUnknownChunks(chunks);

  const view = viewOf(info);
  const banks = chunks.get('BANK');
  const header = {
    program: chunks.get('DATA') ?? new Uint8Array(),
    loadAddress: view.getUint16(0, true),
    initAddress: view.getUint16(2, true),
    playAddress: view.getUint16(4, true),
    regionFlags: view.getUint8(6),
    expansionFlags: view.getUint8(7),
    songCount: info[8] ?? 1,
    firstSongIndex: info[9] ?? 0,
    banks: banks && Array.from({ length: 8 }, (_, slot) => banks[slot] ?? 0),
    periodsMicroseconds: {},
    featureFlags: chunks.get('NSF2')?.[0] ?? 0,
  };
  return assembleTune('nsfe', header, chunks);
}
