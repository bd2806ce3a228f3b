import { basename } from 'node:path';
import { extensionOf } from '../../../shared/file-types.ts';
import type { CfgEntry, LineWarning, Warn } from '../../../shared/formats/cfg/lines.ts';
import { FILE_LINES, isBuiltInSkin } from '../../../shared/formats/cfg/theme-files.ts';
import { isNone, readStyle, STYLE_NAMES } from '../../../shared/formats/cfg/theme-style.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { OWN_LOOK, type Look } from '../../../shared/settings/theme.ts';
import { SKIN_KINDS, type SkinKind } from '../../../shared/themes.ts';
import { readSettingsFile } from '../cfg/read-settings-file.ts';
import { isHiddenName, stemOf } from '../paths.ts';
import type { ReadText } from '../text/read-text-file.ts';
import { isRockboxFolder, ThemeFolder, themeRootOf } from './theme-folder.ts';

export interface ThemeReading {
  /** Only what the file names. A file that is not found changes nothing, but for the font of a skin. */
  changes: Partial<Look>;
  warnings: LineWarning[];
  /** The entries that this has no use for, such as those for a remote control's screen. */
  unused: CfgEntry[];
}

/** What the entries of the .cfg file at `path` do to the look. */
export async function readThemeEntries(
  path: string,
  entries: readonly CfgEntry[],
  current: Look,
): Promise<ThemeReading> {
  const warnings: LineWarning[] = [];
  const warnAt =
    ({ line, name }: CfgEntry): Warn =>
    (text) =>
      warnings.push({ line, text: `${name}: ${text}` });
  const changes: ThemeReading['changes'] = readStyle(entries, current, warnAt);
  const folder = new ThemeFolder(themeRootOf(path));
  let missingFontName = '';

  for (const entry of entries.filter(({ name }) => FILE_LINES.has(name))) {
    const [setting, home, extension] = FILE_LINES.get(entry.name)!;
    const written = entry.value.replace(/\s+#.*/, '').replace(/^"(.*)"$/, '$1');
    const name = extensionOf(written) === extension ? written : `${written}.${extension}`;
    try {
      changes[setting] =
        isNone(written) || isBuiltInSkin(name) ? '' : await folder.find(name, [[home], []], path);
    } catch (error) {
      warnAt(entry)(problemFrom(path, error).cause);
      if (setting === 'fontFile') missingFontName = basename(name);
    }
  }
  // A skin is laid out for the height of its own font, which the last theme's would not have.
  if (missingFontName && (changes.wpsFile || changes.sbsFile)) changes.fontFile = '';
  if ('fontFile' in changes) changes.missingFontName = missingFontName;
  // A file of sound settings often has a stray `statusbar` or `font: -`, and is no theme for that.
  const isTheme = Object.entries(changes).some(([name, value]) => value && name !== 'themeLists');
  if (isTheme) changes.themeFile = path;
  const unused = entries.filter(({ name }) => !FILE_LINES.has(name) && !STYLE_NAMES.includes(name));
  return { changes, warnings, unused };
}

/** What a .cfg file does to the look alone. Every failure is a `FileError`. */
export async function readThemeCfg(
  path: string,
  readText: ReadText,
  current: Look = OWN_LOOK,
): Promise<Partial<Look>> {
  const { theme } = await readSettingsFile(path, readText);
  return (await readThemeEntries(path, theme, current)).changes;
}

/** The .cfg files in the `themes` of a `.rockbox`, or at the top of any other folder. */
export async function themeCfgsIn(root: string): Promise<string[]> {
  const paths = await new ThemeFolder(root).list(isRockboxFolder(basename(root)) ? ['themes'] : []);
  return paths.filter((path) => extensionOf(path) === 'cfg' && !isHiddenName(stemOf(path))).sort();
}

export const skinKindOf = (path: string): SkinKind | undefined =>
  SKIN_KINDS.find((kind) => kind === extensionOf(path));

/** Makes a skin the active one, with the font, colours and backdrop of the theme that names it. */
export async function lookForSkin(path: string, readText: ReadText): Promise<Partial<Look>> {
  const setting = `${skinKindOf(path)!}File` as const;
  const isNamesake = (cfg: string): number =>
    Number(stemOf(cfg).toLowerCase() === stemOf(path).toLowerCase());
  const cfgs = (await themeCfgsIn(themeRootOf(path))).sort((a, b) => isNamesake(b) - isNamesake(a));
  for (const cfg of cfgs) {
    const theme = { ...OWN_LOOK, ...(await readThemeCfg(cfg, readText).catch(() => undefined)) };
    if (theme[setting] !== path) continue;
    const { themeFile, fontFile, missingFontName, backdropFile, themeColours, themeLists } = theme;
    return { [setting]: path, themeFile, fontFile, missingFontName, backdropFile, themeColours, themeLists };
  }
  return { [setting]: path, themeFile: '' };
}
