import { basename, dirname, sep } from 'node:path';
import { decodeBmp } from '../../../shared/formats/bmp.ts';
import { parseCfg } from '../../../shared/formats/cfg/lines.ts';
import { FILE_LINES } from '../../../shared/formats/cfg/theme-files.ts';
import { inferScreenSize, nameOtherScreens } from '../../../shared/formats/skin/screen-size.ts';
import type { ScreenSize } from '../../../shared/formats/skin/tree.ts';
import { problemFrom } from '../../../shared/problem.ts';
import { isSameValue } from '../../../shared/settings/same-value.ts';
import type { Look } from '../../../shared/settings/theme.ts';
import { SKIN_KINDS, type ThemeBundle, type ThemeFile } from '../../../shared/themes.ts';
import { stemOf } from '../paths.ts';
import { loadSkin, type LoadedSkin } from './load-skin.ts';
import { LookReader, type LookReaderParts } from './look-reader.ts';
import { themeRootOf } from './theme-folder.ts';

function sizeOf(bytes: Uint8Array | undefined): ScreenSize | undefined {
  try {
    return bytes && decodeBmp(bytes);
  } catch {
    return undefined;
  }
}

/**
 * Only what comes from the same folder, and is not named for another screen, is evidence:
 * the rest may be left from another theme.
 */
function screenOf(path: string, skins: LoadedSkin[], backdrop: ThemeFile | undefined): ScreenSize {
  const isSibling = (other: string): boolean =>
    themeRootOf(other) === themeRootOf(path) && !nameOtherScreens(basename(other), basename(path));
  const siblings = skins.filter(({ bundled }) => isSibling(bundled.path));
  return inferScreenSize({
    skins: siblings.map(({ tree }) => tree),
    sizeOfImage: (file, skin) => sizeOf(siblings.find(({ tree }) => tree === skin)?.bundled.images.get(file)),
    backdrop: backdrop && isSibling(backdrop.path) ? sizeOf(backdrop.bytes) : undefined,
    names: [basename(path), ...dirname(path).split(sep).reverse()],
  });
}

/** The lines that name files are left out: the user may since have chosen others. */
async function cfgValuesOf(path: string, reader: LookReader): Promise<ThemeBundle['cfgValues']> {
  if (path === '') return undefined;
  const lines = await reader.lines(await reader.locate(path)).catch(() => []);
  const entries = parseCfg(lines).entries.filter(({ name }) => !FILE_LINES.has(name));
  return Object.fromEntries(entries.map(({ name, value }) => [name, value.replace(/\s+#.*/, '')]));
}

/** Never rejects. `sought` are the paths on which the result depends. */
export async function loadBundle(
  look: Look,
  parts: LookReaderParts,
): Promise<{ bundle: ThemeBundle; sought: string[] }> {
  const reader = new LookReader(parts);
  const read = async <Value>(
    path: string,
    how: (at: string) => Promise<Value>,
  ): Promise<Value | undefined> =>
    path === ''
      ? undefined
      : how(await reader.locate(path)).catch((error: unknown) => void reader.warn(problemFrom(path, error)));
  const file = (path: string): Promise<ThemeFile | undefined> =>
    read(path, async (at) => ({ path, bytes: await reader.bytes(at) }));
  const iconLinesBeside = (at: string): Promise<string[] | undefined> =>
    reader
      .folderOf(at)
      .find(`${stemOf(at)}.icons`, [reader.folderOf(at).stepsOf(dirname(at))], at)
      .then(reader.lines, () => undefined);

  const skins: ThemeBundle['skins'] = {};
  const faults: ThemeBundle['faults'] = {};
  const loaded: LoadedSkin[] = [];
  for (const kind of SKIN_KINDS.filter((each) => look[`${each}File`])) {
    const { skin, fault } = await loadSkin(look[`${kind}File`], reader);
    if (fault) faults[kind] = fault;
    if (skin) skins[kind] = skin.bundled;
    if (skin) loaded.push(skin);
  }
  const backdrop = await file(look.backdropFile);
  const size = screenOf(loaded[0]?.bundled.path ?? look.backdropFile, loaded, backdrop);
  for (const { bundled } of loaded.slice(1)) {
    const own = screenOf(bundled.path, loaded, backdrop);
    if (!isSameValue(own, size)) bundled.size = own;
  }
  const bundle = {
    skins,
    faults,
    size,
    backdrop,
    font: await file(look.fontFile),
    fontPath: look.fontFile || look.missingFontName || undefined,
    icons: await file(look.iconsFile),
    viewerIcons: await file(look.viewerIconsFile),
    viewerIconLines: await read(look.viewerIconsFile, iconLinesBeside),
    colourLines: await read(look.coloursFile, reader.lines),
    colours: look.themeColours,
    lists: look.themeLists,
    cfgValues: await cfgValuesOf(look.themeFile, reader),
    warnings: reader.warnings,
  };
  return { bundle, sought: reader.sought };
}
