import type { SettingName, Settings } from '../settings.ts';

/** Another setting, and whether its value lets this one have an effect. */
interface Need {
  name: SettingName;
  isMet: (settings: Settings) => boolean;
}

function needs<Name extends SettingName>(name: Name, isMet: (value: Settings[Name]) => boolean): Need {
  return { name, isMet: (settings) => isMet(settings[name]) };
}

const CUSTOM_CROSSFEED = needs('crossfeed', (mode) => mode === 'custom');
const COMPRESSOR = needs('compressorThresholdDb', (db) => db < 0);
const CROSSFADE = needs('crossfade', (mode) => mode !== 'off');
const SPOKEN_MENUS = needs('spokenMenus', Boolean);
const REPLAY_GAIN = needs('replayGain', (mode) => mode !== 'off');

const NEEDS: Partial<Record<SettingName, Need>> = {
  stereoWidthPercent: needs('channelMode', (mode) => mode === 'custom'),
  eqPrecutDb: needs('eqEnabled', Boolean),
  crossfeedDirectGainDb: CUSTOM_CROSSFEED,
  crossfeedCrossGainDb: CUSTOM_CROSSFEED,
  crossfeedHfAttenuationDb: CUSTOM_CROSSFEED,
  crossfeedHfCutoffHz: CUSTOM_CROSSFEED,
  compressorMakeupGain: COMPRESSOR,
  compressorRatio: COMPRESSOR,
  compressorKnee: COMPRESSOR,
  compressorAttackMs: COMPRESSOR,
  compressorReleaseMs: COMPRESSOR,
  crossfadeInDelaySeconds: CROSSFADE,
  crossfadeInSeconds: CROSSFADE,
  crossfadeOutDelaySeconds: CROSSFADE,
  crossfadeOutSeconds: CROSSFADE,
  crossfadeOutMode: CROSSFADE,
  replayGainPreampDb: REPLAY_GAIN,
  replayGainPreventsClipping: REPLAY_GAIN,
  stretchPercent: needs('timestretch', Boolean),
  talkMenu: SPOKEN_MENUS,
  talkDirClip: SPOKEN_MENUS,
  talkFileClip: SPOKEN_MENUS,
  closeToTray: needs('trayIcon', Boolean),
  autoResumeMinutes: needs('autoResume', Boolean),
};

/** The setting whose present value leaves this one without effect, if there is one. */
export function blockerOf(name: SettingName, settings: Settings): SettingName | undefined {
  const need = NEEDS[name];
  return need && !need.isMet(settings) ? need.name : undefined;
}
