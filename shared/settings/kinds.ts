/** In the Settings screen's order, which is Rockbox's. */
export const SETTING_GROUPS = [
  'library',
  'sound',
  'equaliser',
  'crossfeed',
  'compressor',
  'output',
  'playback',
  'crossfade',
  'replayGain',
  'pitch',
  'chipMusic',
  'radio',
  'sleepTimer',
  'fileView',
  'playlists',
  'bookmarks',
  'text',
  'desktop',
  'language',
  'voice',
  'themes',
  'appearance',
  'manage',
  'about',
] as const;

export type SettingGroup = (typeof SETTING_GROUPS)[number];
export type Unit = 'dB' | 'percent' | 'Hz' | 'ms' | 'seconds' | 'minutes';

interface Placing {
  /** Absent for what the Settings screen does not list. */
  readonly group?: SettingGroup;
  /** Its name in a Rockbox .cfg file. Absent where a player has no such setting. */
  readonly cfgName?: string;
}

interface Common<Value> extends Placing {
  readonly default: Value;
  readonly accepts: (value: unknown) => boolean;
}

export interface ToggleSetting extends Common<boolean> {
  readonly kind: 'toggle';
}

export interface ChoiceSetting<Option extends string | number = string | number> extends Common<Option> {
  readonly kind: 'choice';
  readonly options: readonly Option[];
  /** The words that a .cfg file has for each option; the first is written. Without them, an option is its own word. */
  readonly cfgWords?: Readonly<Partial<Record<Option, readonly string[]>>>;
}

export interface Limits {
  readonly min: number;
  readonly max: number;
  /** What a key press moves it by. Values in between are accepted. */
  readonly step: number;
  readonly unit: Unit;
  /** Values to offer in a menu, where a slider would be too coarse or each change is costly. */
  readonly stops?: readonly number[];
  /** A .cfg file holds the value times this: 10 for tenths. */
  readonly cfgScale?: number;
}

export interface RangeSetting extends Common<number>, Limits {
  readonly kind: 'range';
}

/** One with a control, and perhaps .cfg lines, of its own. */
export interface SpecialSetting<Value = unknown> extends Common<Value> {
  readonly kind: 'special';
}

export type Setting = ToggleSetting | ChoiceSetting | RangeSetting | SpecialSetting;

export function toggle(initial: boolean, placing: Placing = {}): ToggleSetting {
  return { kind: 'toggle', default: initial, accepts: (value) => typeof value === 'boolean', ...placing };
}

export function choice<const Option extends string | number>(
  options: readonly Option[],
  initial: NoInfer<Option>,
  placing: Placing & Pick<ChoiceSetting<NoInfer<Option>>, 'cfgWords'> = {},
): ChoiceSetting<Option> {
  const accepts = (value: unknown): boolean => options.includes(value as Option);
  return { kind: 'choice', options, default: initial, accepts, ...placing };
}

export function isWithin(value: unknown, { min, max }: Pick<Limits, 'min' | 'max'>): boolean {
  return typeof value === 'number' && value >= min && value <= max;
}

export function range(initial: number, limits: Limits, placing: Placing = {}): RangeSetting {
  return {
    kind: 'range',
    default: initial,
    accepts: (value) => isWithin(value, limits),
    ...limits,
    ...placing,
  };
}

export function special<Value>(
  initial: Value,
  accepts: (value: unknown) => boolean,
  placing: Placing = {},
): SpecialSetting<Value> {
  return { kind: 'special', default: initial, accepts, ...placing };
}

export type ValuesOf<Table extends Record<string, { default: unknown }>> = {
  [Name in keyof Table]: Table[Name]['default'];
};
