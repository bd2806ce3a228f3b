import { basename, join } from 'node:path';
import * as v from 'valibot';
import { t } from '../../../shared/messages/catalogue.ts';
import { compareNaturally } from '../../../shared/natural-order.ts';
import { OWN_LOOK, THEME_SETTINGS, type Look } from '../../../shared/settings/theme.ts';
import { SKIN_KINDS, type ThemeBundle, type ThemeEntry } from '../../../shared/themes.ts';
import { isThere } from '../../files/file-system.ts';
import { JsonFile } from '../../files/json-file.ts';
import { isWithin, stemOf } from '../../files/paths.ts';
import { InstalledThemes } from '../../files/themes/installed.ts';
import { loadBundle } from '../../files/themes/load-bundle.ts';
import { lookForSkin, readThemeCfg, skinKindOf, themeCfgsIn } from '../../files/themes/theme-cfg.ts';
import { ROCKBOX_FOLDER, themeRootOf } from '../../files/themes/theme-folder.ts';
import type { ThemeParts } from './services.ts';

const Opened = v.object({ version: v.literal(1), opened: v.array(v.string()) });
const FILE_SETTINGS = Object.keys(THEME_SETTINGS) as (keyof typeof THEME_SETTINGS)[];

/** The themes that the picker offers: installed, opened before, or on a player that is plugged in. */
export class ThemeCollection {
  readonly #parts: ThemeParts;
  readonly #installed: InstalledThemes;
  readonly #file: JsonFile<v.InferOutput<typeof Opened>>;
  readonly #opened: Set<string>;

  constructor(parts: ThemeParts) {
    this.#parts = parts;
    this.#installed = new InstalledThemes(parts.dataDir);
    this.#file = new JsonFile(join(parts.dataDir, 'themes.json'), Opened, parts.report);
    this.#opened = new Set(this.#file.load()?.opened);
  }

  /** Takes a .cfg file or a skin. */
  remember(path: string): void {
    if (this.#opened.has(path) || isWithin(join(this.#parts.dataDir, 'themes'), path)) return;
    this.#opened.add(path);
    this.#save();
  }

  /** Changes the settings for a skin. One with an error is taken too: it shows as soon as that is mended. */
  async openSkin(path: string): Promise<void> {
    const { readText, settings } = this.#parts;
    await readText(path);
    const look = await lookForSkin(path, readText);
    this.remember(look.themeFile || path);
    settings.update(look);
  }

  /** Unpacks every theme of a zip, and answers with the .cfg file of the first. */
  async install(zipPath: string): Promise<string> {
    const { readThemeZip } = await import('../../files/themes/theme-zip.ts');
    const { folders, refused } = await readThemeZip(zipPath);
    const cfgs: string[] = [];
    for (const folder of folders) cfgs.push(...(await this.#installed.install(zipPath, folder)));
    if (refused[0]) this.#parts.report({ path: zipPath, cause: t('themes.outside', { name: refused[0] }) });
    return cfgs[0]!;
  }

  async list(playerRoots: readonly string[]): Promise<ThemeEntry[]> {
    const found = new Map<string, Pick<ThemeEntry, 'origin' | 'place'>>();
    for (const root of playerRoots)
      for (const cfg of await themeCfgsIn(join(root, ROCKBOX_FOLDER)))
        found.set(cfg, { origin: 'player', place: basename(root) || root });
    for (const path of this.#opened) if (!found.has(path)) found.set(path, { origin: 'opened' });
    for (const cfg of await this.#installed.list()) found.set(cfg, { origin: 'installed' });

    const entries = await Promise.all(
      [...found].map(async ([path, facts]): Promise<ThemeEntry[]> => {
        const { look, isCopy } = await this.#read(path);
        const name = skinKindOf(path) ? basename(path) : stemOf(path);
        return look ? [{ path, name, look, ...facts, ...(isCopy && { origin: 'kept' }) }] : [];
      }),
    );
    const rank = ({ origin }: ThemeEntry): number => Number(origin === 'player');
    return entries.flat().sort((a, b) => rank(a) - rank(b) || compareNaturally(a.name, b.name));
  }

  /** Nothing is copied for it. */
  async preview(path: string): Promise<ThemeBundle> {
    const look = { ...OWN_LOOK, ...(await this.#read(path)).look };
    return (await loadBundle(look, { ...this.#parts, isPreview: true })).bundle;
  }

  /** Deletes an installed theme. Of any other, only the entry and the copies go. */
  async remove(path: string): Promise<void> {
    const { kept, settings } = this.#parts;
    const isActive = (file: string): boolean =>
      FILE_SETTINGS.some((name) => {
        const value = settings.current[name];
        return typeof value === 'string' && value !== '' && isWithin(file, value);
      });
    const deleted = await this.#installed.remove(path);
    if ([deleted ?? path, kept.copyOf(path)].some(isActive)) settings.update(OWN_LOOK);
    if (!this.#opened.delete(path)) return;
    this.#save();
    const roots = [themeRootOf(path), themeRootOf(kept.copyOf(path))];
    const isShared = [...this.#opened].some((other) => themeRootOf(other) === roots[0]);
    if (!isShared && !roots.some(isActive)) await kept.forget(path);
  }

  flush(): Promise<void> {
    return this.#file.flush();
  }

  /** A theme with skins is the whole look. Any other, such as a set of icons, adds to the present one. */
  async #read(path: string): Promise<{ look?: Partial<Look>; isCopy: boolean }> {
    const { kept, readText } = this.#parts;
    const isCopy = !(await isThere(path));
    const at = isCopy ? kept.copyOf(path) : path;
    if (skinKindOf(path))
      return {
        isCopy,
        look: (await isThere(at)) ? { ...OWN_LOOK, ...(await lookForSkin(at, readText)) } : undefined,
      };
    const look = await readThemeCfg(at, readText).catch(() => undefined);
    if (!look?.themeFile) return { isCopy };
    return { isCopy, look: SKIN_KINDS.some((kind) => look[`${kind}File`]) ? { ...OWN_LOOK, ...look } : look };
  }

  #save(): void {
    this.#file.save(() => ({ version: 1, opened: [...this.#opened] }));
  }
}
