import { clamp } from '../../shared/clamp.ts';
import { readValue, SETTING_NAMES, TABLE } from '../../shared/formats/cfg/values.ts';
import { SILENT_VOLUME_DB } from '../../shared/settings.ts';
import type { Setting } from '../../shared/settings/kinds.ts';
import type { TouchRegion } from '../../shared/skin/frame.ts';
import type { SkinHost, WindowCommand } from './host.ts';

const SEEK_STEP_SECONDS = 5;
const VOLUME_STEP_PERCENT = 5;

type Touch = Pick<TouchRegion, 'action'> & Partial<Pick<TouchRegion, 'setting' | 'value'>>;
/** `share` is how far along its bar the pointer is, from 0 to 1. */
type Action = (host: SkinHost, touch: Touch, share: number) => void;

export const isRadioOn = ({ radio }: SkinHost): boolean => (radio.state?.status ?? 'off') !== 'off';

function wind(host: SkinHost, direction: 1 | -1): void {
  if (isRadioOn(host)) host.run(direction > 0 ? 'radioUp' : 'radioDown');
  else host.transport.seekBy(SEEK_STEP_SECONDS * direction);
}

function optionsOf(setting: Setting): readonly unknown[] {
  if (setting.kind === 'toggle') return [false, true];
  return setting.kind === 'choice' ? setting.options : [];
}

/** A number stops at its limits, and a choice goes round. */
function stepped(setting: Setting, value: unknown, step: 1 | -1): unknown {
  if (setting.kind === 'range')
    return clamp((value as number) + step * setting.step, setting.min, setting.max);
  const options = optionsOf(setting);
  return options.at((options.indexOf(value) + step) % options.length);
}

function atShare(setting: Setting, share: number): unknown {
  if (setting.kind !== 'range')
    return optionsOf(setting)[Math.round(share * (optionsOf(setting).length - 1))];
  const { min, max, step } = setting;
  return Math.min(max, min + step * Math.round((share * (max - min)) / step));
}

/** A skin reaches only the settings that a player has too. */
function changeSetting(
  { main }: SkinHost,
  { setting: cfgName }: Touch,
  valueOf: (setting: Setting, present: unknown) => unknown,
): void {
  const name = cfgName && SETTING_NAMES.find((each) => TABLE[each].cfgName === cfgName.toLowerCase());
  if (!name) return;
  const value = valueOf(TABLE[name], main.settings[name]);
  if (TABLE[name].accepts(value)) main.updateSettings({ [name]: value });
}

const COMMANDS: readonly WindowCommand[] = [
  ...(['browse', 'menu', 'playlist', 'quickscreen', 'pitch', 'trackinfo', 'listbookmarks'] as const),
  ...(['createbookmark', 'presets', 'resumeplayback', 'cancel'] as const),
];

const ACTIONS = new Map<string, Action>([
  ...COMMANDS.map((command): [string, Action] => [command, (host) => host.run(command)]),
  ...Object.entries<Action>({
    play: ({ transport }) => transport.toggle(),
    stop: ({ transport }) => transport.stop(),
    prev: ({ transport }) => transport.previous(),
    next: ({ transport }) => transport.next(),
    wps_prev: ({ transport }) => transport.previous(),
    wps_next: ({ transport }) => transport.next(),
    rwd: (host) => wind(host, -1),
    ffwd: (host) => wind(host, 1),
    voldown: ({ transport }) => transport.changeVolumeBy(-VOLUME_STEP_PERCENT),
    volup: ({ transport }) => transport.changeVolumeBy(VOLUME_STEP_PERCENT),
    mute: ({ transport }) => transport.toggleMute(),
    shuffle: ({ transport }) => transport.toggleShuffle(),
    repmode: ({ transport }) => transport.cycleRepeat(),
    select: (host) => host.run('browse'),
    hotkey: (host) => host.run('playlist'),
    progressbar: (host, _touch, share) => {
      const { durationSeconds } = host.transport;
      if (durationSeconds && !isRadioOn(host)) host.transport.seekTo(share * durationSeconds);
    },
    volume: ({ main }, _touch, share) =>
      main.updateSettings({ volumeDb: Math.round(SILENT_VOLUME_DB * (1 - share)) || 0, muted: false }),
    setting_inc: (host, touch) => changeSetting(host, touch, (setting, value) => stepped(setting, value, 1)),
    setting_dec: (host, touch) => changeSetting(host, touch, (setting, value) => stepped(setting, value, -1)),
    setting_set: (host, touch) =>
      changeSetting(host, touch, (setting) => readValue(touch.value ?? '', setting, () => undefined)),
    setting_bar: (host, touch, share) => changeSetting(host, touch, (setting) => atShare(setting, share)),
  }),
]);

/** `mode` and `record` mean nothing here. `lock` is the evaluator's, and `contextmenu` the canvas's. */
export function runAction(host: SkinHost, touch: Touch, share: number = 0): void {
  ACTIONS.get(touch.action)?.(host, touch, share);
}
