// AutoEq's ParametricEQ.txt, which is a part of Equalizer APO's language.
import { clamp } from '../clamp.ts';
import { eqResponseDb } from '../dsp/equaliser.ts';
import { t } from '../messages/catalogue.ts';
import { SETTINGS } from '../settings.ts';
import { FLAT_EQ_BANDS, type EqBand } from '../settings/equaliser.ts';
import type { Unit } from '../settings/kinds.ts';
import { BAND_QUANTITIES } from './cfg/bands.ts';
import { parseCfg, plainWords, type Cfg, type CfgEntry, type Warn } from './cfg/lines.ts';
import { clampWithWarning, readNumber, withUnit } from './cfg/numbers.ts';
import type { SettingsReading } from './cfg/read.ts';

const FILTER_NAME = /^filter ?\d*$/;
/** A shelf's slope, as in `LS 6dB`, is a part of its type. */
const FILTER_START = /^(on|off) (\w+(?: [\d.,]+ ?db)?)/;
const FILTER_TYPES = new Map<string, EqBand['type']>([
  ...['pk', 'peq'].map((word) => [word, 'peak'] as const),
  ...['ls', 'lsc', 'lsq'].map((word) => [word, 'lowShelf'] as const),
  ...['hs', 'hsc', 'hsq'].map((word) => [word, 'highShelf'] as const),
]);
/** That of a shelf which states none. */
const SHELF_Q = 0.707;
const STEPS_PER_OCTAVE = 24;
const USUAL_RATE_HZ = 48_000;
const UNBOUNDED = { min: -Infinity, max: Infinity };

const isFilter = ({ name, value }: CfgEntry): boolean =>
  FILTER_NAME.test(name) && FILTER_START.test(plainWords(value));

export const isAutoEq = ({ entries }: Cfg): boolean => entries.some(isFilter);

/** Undefined for a filter that is off or, after a warning, cannot be used. */
function readFilter(written: string, warn: Warn): EqBand | undefined {
  const text = plainWords(written);
  const [, state, word = ''] = FILTER_START.exec(text) ?? [];
  if (state === 'off' || word === 'none') return undefined;
  const type = FILTER_TYPES.get(word);
  if (state && !type) return void warn(t('cfg.autoEq.type', { type: word.toUpperCase() }));

  const read = (label: string, unit?: Unit): number | undefined => {
    const value = new RegExp(` ${label} ?([-+−–]?[\\d.,]+(?: \\d{3})?(?: ?k?hz)?)`).exec(text)?.[1];
    return value ? readNumber(value, { ...UNBOUNDED, unit }, warn) : undefined;
  };
  const cutoffHz = read('fc', 'Hz');
  const gainDb = read('gain', 'dB');
  const octaves = read('bw oct');
  const usualQ = type === 'peak' ? undefined : SHELF_Q;
  const q = octaves ? 1 / (2 * Math.sinh((Math.LN2 / 2) * octaves)) : (read('q') ?? usualQ);
  if (!type || cutoffHz === undefined || gainDb === undefined || q === undefined)
    return void warn(t('cfg.autoEq.incomplete'));
  return withinLimits({ type, cutoffHz, q, gainDb }, warn);
}

/** Of a very wide peak whose lower slope is too low to hear, only the upper counts. That lies at cutoff ÷ Q, and stays. */
function withinLimits(band: EqBand, warn: Warn): EqBand {
  const limits = BAND_QUANTITIES;
  const q = clampWithWarning(band.q, limits.q, warn);
  const keepsUpperSlope =
    band.type === 'peak' && band.q > 0 && q > band.q && band.cutoffHz * band.q < limits.cutoffHz.min;
  const cutoffHz = keepsUpperSlope ? Math.round((band.cutoffHz * q) / band.q) : band.cutoffHz;
  return {
    type: band.type,
    cutoffHz: clampWithWarning(cutoffHz, limits.cutoffHz, warn),
    q,
    gainDb: clampWithWarning(band.gainDb, limits.gainDb, warn),
  };
}

/** Each filter gets a place of its own type while there is one, so that any player can take it, and they rise in pitch. */
function arrange(filters: readonly EqBand[]): EqBand[] {
  const rising = filters.toSorted((a, b) => a.cutoffHz - b.cutoffHz);
  const low = rising.find(({ type }) => type === 'lowShelf');
  const high = rising.findLast(({ type }) => type === 'highShelf');
  const rest = rising.filter((filter) => filter !== low && filter !== high);
  const lastSlot = FLAT_EQ_BANDS.length - 1;
  const fitsBetweenShelves = rest.length < lastSlot;
  const firstSlot = low || fitsBetweenShelves ? 1 : 0;
  const bands = [...FLAT_EQ_BANDS];
  bands.splice(firstSlot, rest.length, ...rest);
  if (low) bands[0] = low;
  if (high) bands[lastSlot] = high;
  return bands;
}

/** The curve's highest point, up to the next tenth of a dB: the precut for older presets, which state no preamp. */
function headroomDb(filters: readonly EqBand[]): number {
  const { min } = BAND_QUANTITIES.cutoffHz;
  const grid = Array.from(
    { length: 10 * STEPS_PER_OCTAVE },
    (_, step) => min * 2 ** (step / STEPS_PER_OCTAVE),
  );
  const frequenciesHz = [...grid, ...filters.map(({ cutoffHz }) => cutoffHz)];
  const peakDb = Math.max(0, ...frequenciesHz.map((hz) => eqResponseDb(filters, hz, USUAL_RATE_HZ)));
  return Math.ceil(Number(peakDb.toFixed(3)) * 10) / 10;
}

/** Replaces the whole equaliser and switches it on, unless no filter can be used. */
export function settingsFromAutoEq(text: string | readonly string[]): SettingsReading {
  const reading: SettingsReading = { changes: {}, warnings: [], theme: [], unknown: [] };
  const filters: EqBand[] = [];
  let preampDb: number | undefined;
  let warnOfPreamp: Warn = () => {};
  const { entries, strays } = parseCfg(text);
  const firstLine = entries.find(isFilter)?.line ?? Infinity;
  // Above the filters, Room EQ Wizard writes a title and notes.
  for (const line of strays) if (line > firstLine) reading.warnings.push({ line, text: t('cfg.stray') });

  for (const entry of entries) {
    const warn: Warn = (text) => reading.warnings.push({ line: entry.line, text: `${entry.name}: ${text}` });
    if (entry.name === 'preamp') {
      const gainDb = readNumber(entry.value, { ...UNBOUNDED, unit: 'dB' }, warn);
      if (gainDb !== undefined) preampDb = (preampDb ?? 0) + gainDb;
      warnOfPreamp = warn;
    } else if (FILTER_NAME.test(entry.name)) {
      const filter = readFilter(entry.value, warn);
      if (filter && filters.length < FLAT_EQ_BANDS.length) filters.push(filter);
      else if (filter) warn(t('cfg.autoEq.tooMany', { count: FLAT_EQ_BANDS.length }));
    } else if (entry.name === 'channel' && plainWords(entry.value) !== 'all') warn(t('cfg.autoEq.channel'));
    else reading.unknown.push(entry);
  }

  preampDb ??= -headroomDb(filters);
  const eqPrecutDb = clamp(-preampDb || 0, 0, SETTINGS.eqPrecutDb.max);
  if (eqPrecutDb !== -preampDb)
    warnOfPreamp(t('cfg.clamped', { value: withUnit(preampDb, 'dB'), used: withUnit(-eqPrecutDb, 'dB') }));
  if (filters.length > 0) reading.changes = { eqEnabled: true, eqPrecutDb, eqBands: arrange(filters) };
  reading.warnings.sort((a, b) => a.line - b.line);
  return reading;
}
