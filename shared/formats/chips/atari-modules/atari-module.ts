import { t } from '../../../messages/catalogue.ts';
import { CYCLES_PER_LINE, PAL, type Television } from '../sap.ts';
import { TuneError, type Subsong, type Tune } from '../tune.ts';
import { findCmcSpans, readCmc, type CmcEdition, type CmcSong } from './cmc.ts';
import { findDltSpans, readDlt, type DltSong } from './dlt.ts';
import { findMptSpans, readMpt, type MptSong } from './mpt.ts';
import type { SongSpan } from './song-walk.ts';

export type ModuleSong = CmcSong | MptSong | DltSong;

export interface AtariModuleTune extends Tune {
  song: ModuleSong;
  /** Always PAL, for which all these trackers were written. */
  television: Television;
  /** Scan lines from one tick of the replayer to the next. */
  linesPerTick: number;
  /** For each subsong, its first position in the order list. */
  starts: number[];
}

interface ModuleFormat {
  read: (file: Uint8Array) => ModuleSong;
  ticksPerFrame: 1 | 2;
}

function cmcEdition(changes: Partial<CmcEdition> = {}): ModuleFormat['read'] {
  return (file) => readCmc(file, { chips: 1, rowsPerPattern: 64, bassTuning: 'original', ...changes });
}

const FORMATS: ReadonlyMap<string, ModuleFormat> = new Map([
  ['cmc', { read: cmcEdition(), ticksPerFrame: 1 }],
  ['cm3', { read: cmcEdition({ rowsPerPattern: 48 }), ticksPerFrame: 1 }],
  ['cmr', { read: cmcEdition({ bassTuning: 'rzog' }), ticksPerFrame: 1 }],
  ['cms', { read: cmcEdition({ chips: 2 }), ticksPerFrame: 1 }],
  ['dmc', { read: cmcEdition(), ticksPerFrame: 2 }],
  ['dlt', { read: readDlt, ticksPerFrame: 1 }],
  ['mpt', { read: readMpt, ticksPerFrame: 1 }],
  ['mpd', { read: readMpt, ticksPerFrame: 2 }],
]);

/** Extensions are in lower case, without the dot. */
export function isAtariModuleExtension(extension: string): boolean {
  return FORMATS.has(extension);
}

/** A module has no signature and no tags. Its extension says how to read it. */
export function parseAtariModule(bytes: Uint8Array, extension: string): AtariModuleTune {
  const format = FORMATS.get(extension);
  if (!format) throw new TuneError(t('tune.problem.notModule'));
  const song = format.read(bytes);
  const spans = findSpansOf(song);
  if (spans.length === 0) throw new TuneError(t('tune.problem.emptyModule'));
  const linesPerTick = PAL.linesPerFrame / format.ticksPerFrame;
  const channels = song.format === 'cmc' ? song.chips : 1;
  return {
    codec: extension,
    hardware: channels === 2 ? 'Atari 8-bit (PAL) with two POKEYs' : 'Atari 8-bit (PAL)',
    channels,
    tagType: 'none',
    tags: {},
    subsongs: spans.map(({ ticks, loops }): Subsong => {
      const playSeconds = (ticks * linesPerTick * CYCLES_PER_LINE) / PAL.clockHz;
      return loops ? { playSeconds } : { playSeconds, fadeSeconds: 0 };
    }),
    defaultIndex: 0,
    song,
    television: PAL,
    linesPerTick,
    starts: spans.map(({ start }) => start),
  };
}

function findSpansOf(song: ModuleSong): SongSpan[] {
  switch (song.format) {
    case 'cmc':
      return findCmcSpans(song);
    case 'mpt':
      return findMptSpans(song);
    case 'dlt':
      return findDltSpans(song);
  }
}
