// The settings hold a pitch and a stretch, as Rockbox does. Listeners think of a pitch and the speed that results.
import { clamp } from './clamp.ts';
import { speedOf, type PitchSettings } from './dsp/stretch/pitch-speed.ts';
import { NORMAL_TEMPO, type Tempo } from './formats/bmark.ts';
import type { Limits } from './settings/kinds.ts';
import { SOUND_SETTINGS } from './settings/sound.ts';

export const NORMAL_PITCH_AND_SPEED = { pitchPercent: 100, stretchPercent: 100 } as const;

/** To the hundredth of a percent that bookmarks and .cfg files hold. */
const fit = (percent: number, { min, max }: Limits): number =>
  Math.round(100 * clamp(percent, min, max)) / 100;
const fitPitch = (percent: number): number => fit(percent, SOUND_SETTINGS.pitchPercent);
const fitStretch = (percent: number): number => fit(percent, SOUND_SETTINGS.stretchPercent);

export const semitonesFromPercent = (pitchPercent: number): number => 12 * Math.log2(pitchPercent / 100);
export const percentFromSemitones = (semitones: number): number => 100 * 2 ** (semitones / 12);

export function isNormal(settings: PitchSettings): boolean {
  return settings.pitchPercent === 100 && speedOf(settings) === 1;
}

/** The change that comes nearest to this speed. Only in tape mode does the pitch move. */
export function withSpeed(settings: PitchSettings, speed: number): Partial<PitchSettings> {
  return settings.timestretch
    ? { stretchPercent: fitStretch((10_000 * speed) / settings.pitchPercent) }
    : { pitchPercent: fitPitch(100 * speed) };
}

/** Outside tape mode the speed stays, as far as the stretch reaches. */
export function withPitch(settings: PitchSettings, percent: number): Partial<PitchSettings> {
  const pitchPercent = fitPitch(percent);
  if (!settings.timestretch) return { pitchPercent };
  return { pitchPercent, ...withSpeed({ ...settings, pitchPercent }, roundedSpeedOf(settings)) };
}

/** The speed stays. The pitch joins it, or returns to normal. */
export function withTapeMode(settings: PitchSettings, isOn: boolean): Partial<PitchSettings> {
  const plain = { ...NORMAL_PITCH_AND_SPEED, timestretch: !isOn };
  return { ...plain, ...withSpeed(plain, roundedSpeedOf(settings)) };
}

/** Without the error of a stretch that is held to hundredths of a percent. */
export function roundedSpeedOf(settings: PitchSettings): number {
  return Math.round(1000 * speedOf(settings)) / 1000;
}

export function tempoFromSettings(settings: PitchSettings): Required<Tempo> {
  return {
    pitch: Math.round(100 * settings.pitchPercent),
    speed: settings.timestretch ? Math.round(100 * settings.stretchPercent) : NORMAL_TEMPO.speed,
  };
}

/** A value that is absent or 0 is normal. A stretch ends tape mode, in which it would not be heard. */
export function settingsFromTempo({ pitch, speed }: Tempo): Partial<PitchSettings> {
  const pitchPercent = pitch ? fitPitch(pitch / 100) : 100;
  const stretchPercent = speed ? fitStretch(speed / 100) : 100;
  return { pitchPercent, stretchPercent, ...(stretchPercent !== 100 && { timestretch: true }) };
}
