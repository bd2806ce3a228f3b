import type { ReplayGain } from '../audio-info.ts';
import type { PlayoutSettings } from '../audio-protocol.ts';
import { clamp } from '../clamp.ts';
import { amplitudeOf } from './biquad.ts';

/** Rockbox's bounds. Scanners give a silent track +50 dB and more. */
const MIN_TAGGED_GAIN_DB = -48;
const MAX_TAGGED_GAIN_DB = 17;
/** A peak beyond this is in some other unit, and obeying it would all but mute the track. */
const MAX_BELIEVED_PEAK = 10;

export type ReplayGainSettings = Pick<
  PlayoutSettings,
  'replayGain' | 'replayGainPreampDb' | 'replayGainPreventsClipping' | 'shuffle'
>;

export interface GainInUse {
  /** With the preamp. */
  gainDb: number;
  /** The tag that it comes from. Absent where there is none, or ReplayGain is off. */
  source?: 'track' | 'album';
  /** Lowered, so that the peak stays within full scale. */
  isLimited: boolean;
}

const believed = (peak: number | undefined): number | undefined =>
  peak !== undefined && peak > 0 && peak <= MAX_BELIEVED_PEAK ? peak : undefined;

/**
 * Either gain, and either peak, stands in for the other. A track without a gain gets no preamp. As in Rockbox,
 * clipping is prevented even where no gain applies.
 */
export function gainInUse(values: ReplayGain | undefined, settings: ReplayGainSettings): GainInUse {
  const mode = settings.replayGain;
  const wantsTrack = mode === 'track' || (mode === 'trackIfShuffling' && settings.shuffle);
  const [hasTrack, hasAlbum] = [Number.isFinite(values?.trackGainDb), Number.isFinite(values?.albumGainDb)];
  const isTrack = hasTrack === hasAlbum ? wantsTrack : hasTrack;
  const source = mode === 'off' || !(hasTrack || hasAlbum) ? undefined : isTrack ? 'track' : 'album';
  const wantedDb = source
    ? clamp(values![`${source}GainDb`]!, MIN_TAGGED_GAIN_DB, MAX_TAGGED_GAIN_DB) + settings.replayGainPreampDb
    : 0;

  const [trackPeak, albumPeak] = [believed(values?.trackPeak), believed(values?.albumPeak)];
  const peak = isTrack ? (trackPeak ?? albumPeak) : (albumPeak ?? trackPeak);
  const ceilingDb = settings.replayGainPreventsClipping && peak ? 20 * Math.log10(1 / peak) : Infinity;
  return { gainDb: Math.min(wantedDb, ceilingDb), source, isLimited: ceilingDb < wantedDb };
}

/** What a track's samples are multiplied by. */
export function replayGainFactor(values: ReplayGain | undefined, settings: ReplayGainSettings): number {
  return amplitudeOf(gainInUse(values, settings).gainDb);
}
