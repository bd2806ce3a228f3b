import { clamp } from '../../clamp.ts';
import { gainInUse } from '../../dsp/replay-gain.ts';
import { speedOf } from '../../dsp/stretch/pitch-speed.ts';
import { SETTINGS, SILENT_VOLUME_DB } from '../../settings.ts';
import type { TagContext } from './context.ts';
import { counted, flag, fromZero, type Reading, type Sources } from './reading.ts';
import { trackOf } from './track.ts';

/** The player's peak meter is logarithmic, over this range unless it is set otherwise. */
const METER_RANGE_DB = 60;
const FULL_PEAK = 0x8000;
const GAIN_BRANCHES = { off: 1, track: 2, album: 3, untagged: 6 };
const NO_GAIN = '+0.00 dB';

/** The first branch is for silence, the last but one for 0 dB, and the last for more, which Spindle never reaches. */
function volume({ state: { settings } }: TagContext): Reading {
  const db = settings.muted ? SILENT_VOLUME_DB : Math.round(settings.volumeDb) || 0;
  const choose = (count: number): number => {
    if (db <= SILENT_VOLUME_DB) return 1;
    if (db === 0) return count - 1;
    return Math.trunc(((count - 3) * (db - SILENT_VOLUME_DB - 1)) / (-1 - SILENT_VOLUME_DB)) + 2;
  };
  return { ...counted(db), choose, fraction: 1 - db / SILENT_VOLUME_DB };
}

/** How much of a meter a linear amplitude fills. */
export const meterFraction = (amplitude: number): number =>
  clamp(1 + (20 * Math.log10(amplitude)) / METER_RANGE_DB, 0, 1);

function peak(amplitude: number): Reading {
  const fraction = meterFraction(amplitude);
  const choose = (count: number): number => Math.floor(fraction * count);
  return { ...counted(choose(FULL_PEAK)), choose, fraction };
}

/** Two branches are changed and normal. More share out what is below and above normal, which comes last. */
function rate(percent: number): Reading {
  const hundredths = Math.round(100 * percent);
  const choose = (count: number): number => {
    if (hundredths === 10_000) return Math.max(2, count);
    return count < 3 ? 1 : Math.min(count - 1, Math.floor((Math.floor(count / 2) * hundredths) / 10_000) + 1);
  };
  return { text: (Math.floor(hundredths / 10) / 10).toFixed(1), choose };
}

function replayGain(context: TagContext): Reading {
  const { settings } = context.state;
  const gains = trackOf(context)?.replayGain;
  const { source } = gainInUse(gains, settings);
  if (settings.replayGain === 'off') return counted(GAIN_BRANCHES.off, NO_GAIN);
  if (!source) return counted(GAIN_BRANCHES.untagged, NO_GAIN);
  const branch = GAIN_BRANCHES[source] + (settings.replayGain === 'trackIfShuffling' ? 2 : 0);
  return counted(branch, `${gains![`${source}GainDb`]!.toFixed(2)} dB`);
}

export const SOUND_SOURCES = {
  pv: volume,
  mv: ({ memory }, { seconds }) => flag(memory.volumeChangedWithin(seconds), 'v'),
  pL: ({ state }) => peak(state.peaks.left),
  pR: ({ state }) => peak(state.peaks.right),
  Sp: ({ state }) => rate(state.settings.pitchPercent),
  Ss: ({ state }) => rate(100 * speedOf(state.settings)),
  xf: ({ state }) => fromZero(SETTINGS.crossfade.options.indexOf(state.settings.crossfade)),
  rg: replayGain,
} satisfies Partial<Sources>;
