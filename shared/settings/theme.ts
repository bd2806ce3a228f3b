import { special, type ValuesOf } from './kinds.ts';

export const SELECTOR_TYPES = ['pointer', 'inverse', 'colour', 'gradient'] as const;
export const STATUS_BAR_PLACES = ['off', 'top', 'bottom'] as const;
export const SCROLL_BAR_PLACES = ['off', 'left', 'right'] as const;

/** Each is `rrggbb` in lower case, and absent until a theme names it. */
export interface ThemeColours {
  foreground?: string;
  background?: string;
  selectorStart?: string;
  selectorEnd?: string;
  selectorText?: string;
  separator?: string;
}

/** How a theme wants lists drawn. Each is absent until a theme names it. */
export interface ThemeLists {
  selector?: (typeof SELECTOR_TYPES)[number];
  showsIcons?: boolean;
  statusBar?: (typeof STATUS_BAR_PLACES)[number];
  scrollBar?: (typeof SCROLL_BAR_PLACES)[number];
  scrollBarWidthPx?: number;
  separatorHeightPx?: number;
  /** `ui viewport` as written: `x,y,width,height,font,foreground,background`. */
  viewport?: string;
  volumeDisplay?: 'graphic' | 'numeric';
  batteryDisplay?: 'graphic' | 'numeric';
}

/** An absolute path, or empty for none. */
export const isPathOrNone = (value: unknown): boolean =>
  typeof value === 'string' && /^($|[/\\]|[a-z]:[/\\])/i.test(value);

const isRecordOf = (value: unknown, accepts: (entry: unknown) => boolean): boolean =>
  typeof value === 'object' && value !== null && !Array.isArray(value) && Object.values(value).every(accepts);

const file = special<string>('', isPathOrNone);

/** All that Spindle's own look puts back. A path is where the file was opened; a copy serves once that is gone. */
const LOOK_SETTINGS = {
  /** The .cfg file that the look last came from. */
  themeFile: file,
  wpsFile: file,
  sbsFile: file,
  fmsFile: file,
  fontFile: file,
  /** The font that a theme names but does not bring. Skins show a stand-in of its height while `fontFile` is empty. */
  missingFontName: special<string>('', (value) => typeof value === 'string'),
  backdropFile: file,
  iconsFile: file,
  viewerIconsFile: file,
  coloursFile: file,
  themeColours: special<ThemeColours>({}, (value) =>
    isRecordOf(value, (colour) => typeof colour === 'string' && /^[\da-f]{6}$/.test(colour)),
  ),
  themeLists: special<ThemeLists>({}, (value) => isRecordOf(value, (entry) => typeof entry !== 'object')),
};

export const THEME_SETTINGS = { ...LOOK_SETTINGS, languageFile: file, voiceFile: file };

export type Look = ValuesOf<typeof LOOK_SETTINGS>;

export const LOOK_NAMES = Object.keys(LOOK_SETTINGS) as (keyof Look)[];

/** Updating the settings with this restores Spindle's own look. */
export const OWN_LOOK = Object.fromEntries(
  LOOK_NAMES.map((name) => [name, LOOK_SETTINGS[name].default]),
) as Readonly<Look>;

export const lookOf = (settings: Look): Look =>
  Object.fromEntries(LOOK_NAMES.map((name) => [name, settings[name]])) as Look;

export const isOwnLook = (settings: Look): boolean =>
  LOOK_NAMES.every((name) => Object.keys(settings[name]).length === 0);
