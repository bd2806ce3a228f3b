import { DESKTOP_SETTINGS } from './desktop.ts';
import { SKIN_VIEW_SETTINGS } from './player-window.ts';
import { FM_REGION_IDS } from './radio/regions.ts';
import { areEqPresets, type EqPreset } from './settings/equaliser.ts';
import { choice, range, special, toggle, type ValuesOf } from './settings/kinds.ts';
import { OUTPUT_SETTINGS } from './settings/output.ts';
import { SOUND_SETTINGS } from './settings/sound.ts';
import { isPathOrNone, THEME_SETTINGS } from './settings/theme.ts';
import { SPEECH_SETTINGS } from './speech.ts';
import { DEFAULT_FADE_SECONDS, DEFAULT_PLAY_SECONDS } from './formats/chips/tune-length.ts';

export { SILENT_VOLUME_DB } from './settings/sound.ts';

export const REPEAT_MODES = ['off', 'all', 'one', 'shuffle', 'ab'] as const;
export const SHOW_FILES_FILTERS = ['all', 'supported', 'music', 'playlists'] as const;
export const FILE_SORT_ORDERS = ['name', 'newest', 'oldest', 'type'] as const;
export const AUTOMATIC_MODES = ['off', 'on', 'ask'] as const;
export const COLOUR_SCHEMES = ['system', 'light', 'dark'] as const;
/** Rockbox's names for its `default codepage`, and from `cp1253` on, Spindle's own. */
export const CODE_PAGES = [
  'utf-8',
  'iso8859-1',
  'iso8859-2',
  'iso8859-7',
  'iso8859-8',
  'iso8859-9',
  'iso8859-11',
  'cp1250',
  'cp1251',
  'cp1252',
  'cp1256',
  'sjis',
  'gb2312',
  'ksx1001',
  'big5',
  'cp1253',
  'cp1254',
  'cp1255',
  'cp1257',
  'cp866',
  'koi8-r',
] as const;

export type CodePage = (typeof CODE_PAGES)[number];
/** How to read text that does not state its encoding. `auto` detects it. */
export type CodePageSetting = CodePage | 'auto';
export type RepeatMode = (typeof REPEAT_MODES)[number];
export type ShowFilesFilter = (typeof SHOW_FILES_FILTERS)[number];
export type FileSortOrder = (typeof FILE_SORT_ORDERS)[number];

/** The names are stored in the user's settings file: add to them, never change them. */
export const SETTINGS = {
  ...SOUND_SETTINGS,
  ...OUTPUT_SETTINGS,
  ...THEME_SETTINGS,
  shuffle: toggle(false, { group: 'playback', cfgName: 'shuffle' }),
  repeat: choice(REPEAT_MODES, 'off', { group: 'playback', cfgName: 'repeat' }),
  defaultPlaySeconds: range(
    DEFAULT_PLAY_SECONDS,
    { min: 1, max: 3600, step: 15, unit: 'seconds', stops: [30, 60, 90, 120, 150, 180, 240, 300, 600] },
    { group: 'chipMusic' },
  ),
  defaultFadeSeconds: range(
    DEFAULT_FADE_SECONDS,
    { min: 0, max: 60, step: 1, unit: 'seconds', stops: [0, 2, 4, 6, 8, 10, 15, 20] },
    { group: 'chipMusic' },
  ),
  fmRegion: choice(FM_REGION_IDS, 'eu', { group: 'radio', cfgName: 'fm_region' }),
  fmForceMono: toggle(false, { group: 'radio', cfgName: 'force fm mono' }),
  showFiles: choice(SHOW_FILES_FILTERS, 'supported', { group: 'fileView', cfgName: 'show files' }),
  sortFiles: choice(FILE_SORT_ORDERS, 'name', {
    group: 'fileView',
    cfgName: 'sort files',
    cfgWords: { name: ['alpha'] },
  }),
  playlistFolder: special<string>('', isPathOrNone, { group: 'playlists' }),
  bookmarkOnStop: choice(AUTOMATIC_MODES, 'off', {
    group: 'bookmarks',
    cfgName: 'autocreate bookmarks',
    cfgWords: { on: ['on', 'recent only - on'], ask: ['ask', 'recent only - ask'] },
  }),
  resumeBookmarkOnOpen: choice(AUTOMATIC_MODES, 'ask', { group: 'bookmarks', cfgName: 'autoload bookmarks' }),
  autoResume: toggle(true, { group: 'bookmarks', cfgName: 'autoresume enable' }),
  autoResumeMinutes: range(
    30,
    { min: 1, max: 1440, step: 5, unit: 'minutes', stops: [5, 10, 20, 30, 45, 60, 90, 120] },
    { group: 'bookmarks' },
  ),
  defaultCodePage: choice<CodePageSetting>(['auto', ...CODE_PAGES], 'auto', {
    group: 'text',
    cfgName: 'default codepage',
  }),
  colourScheme: choice(COLOUR_SCHEMES, 'system', { group: 'appearance' }),
  ...DESKTOP_SETTINGS,
  ...SPEECH_SETTINGS,
  themeInWindow: toggle(true, { group: 'appearance' }),
  /** The user chose this font itself, so it holds without `themeInWindow`. */
  openedFontFile: special<string>('', isPathOrNone),
  eqPresets: special<readonly EqPreset[]>([], areEqPresets),
  ...SKIN_VIEW_SETTINGS,
  showLyrics: toggle(true),
  showQueue: toggle(true),
  welcomeDone: toggle(false),
};

export type Settings = ValuesOf<typeof SETTINGS>;
export type SettingName = keyof Settings;

export const DEFAULT_SETTINGS = Object.fromEntries(
  Object.entries(SETTINGS).map(([name, setting]) => [name, setting.default]),
) as Readonly<Settings>;

/** Keeps the entries that name a setting and give it a value it accepts. */
export function validSettings(values: Record<string, unknown>): Partial<Settings> {
  const isValid = ([name, value]: [string, unknown]): boolean =>
    Object.hasOwn(SETTINGS, name) && SETTINGS[name as keyof Settings].accepts(value);
  return Object.fromEntries(Object.entries(values).filter(isValid));
}
