import { isDeepStrictEqual } from 'node:util';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Problem } from '../../../shared/problem.ts';
import { isOwnLook, LOOK_NAMES, lookOf, type Look } from '../../../shared/settings/theme.ts';
import type { ThemeBundle } from '../../../shared/themes.ts';
import { loadBundle } from '../../files/themes/load-bundle.ts';
import { PathWatcher } from '../../files/themes/path-watcher.ts';
import { readThemeCfg } from '../../files/themes/theme-cfg.ts';
import type { ThemeParts } from './services.ts';

const MAX_CAUSES = 4;

/** The Problems list has one row for a file. */
function oneForEachFile(problems: readonly Problem[]): Problem[] {
  return [...new Set(problems.map(({ path }) => path))].map((path) => {
    const causes = problems.filter((problem) => problem.path === path).map(({ cause }) => cause);
    const more =
      causes.length > MAX_CAUSES ? [t('cfg.report.more', { count: causes.length - MAX_CAUSES })] : [];
    return { path, cause: [...causes.slice(0, MAX_CAUSES), ...more].join('. ') };
  });
}

/** Holds the bundle of the look that the settings name, and follows its files on disk. */
export class ActiveLook {
  readonly #parts: ThemeParts;
  readonly #announce: (bundle: ThemeBundle | undefined) => void;
  readonly #watcher = new PathWatcher(() => void this.reload());
  #latest: Promise<ThemeBundle | undefined> | undefined;
  #next: Promise<ThemeBundle | undefined> | undefined;
  /** What the theme's .cfg said when it was last read. */
  #said: Partial<Look> = {};
  #isClosed = false;

  constructor(parts: ThemeParts, announce: (bundle: ThemeBundle | undefined) => void) {
    this.#parts = parts;
    this.#announce = announce;
  }

  bundle(): Promise<ThemeBundle | undefined> {
    return (this.#latest ??= this.#load(undefined, true));
  }

  /** Loads run one after another, and all who ask during one share the next. */
  reload(): Promise<ThemeBundle | undefined> {
    return (this.#latest = this.#next ??=
      Promise.resolve(this.#latest).then((before) => {
        this.#next = undefined;
        return this.#load(before);
      }));
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    await this.#latest;
    this.#watcher.close();
  }

  async #load(before: ThemeBundle | undefined, isAtLaunch = false): Promise<ThemeBundle | undefined> {
    if (this.#isClosed) return before;
    const { settings, report, note } = this.#parts;
    const readAtMs = Date.now();
    await this.#followCfg();
    const look = lookOf(settings.current);
    const { bundle, sought = [] } = isOwnLook(look) ? {} : await loadBundle(look, this.#parts);
    this.#watcher.watch(look.themeFile ? [...sought, look.themeFile] : sought, readAtMs);
    if (isDeepStrictEqual(bundle, before)) return before;
    this.#announce(bundle);
    const fresh = bundle?.warnings.filter(
      (one) => !before?.warnings.some((old) => isDeepStrictEqual(old, one)),
    );
    // What was missing last time is no news at every launch.
    for (const problem of oneForEachFile(fresh ?? [])) (isAtLaunch ? note : report)(problem);
    return bundle;
  }

  /** Applies only the lines that were edited, so a font that the user has chosen since stays. */
  async #followCfg(): Promise<void> {
    const { settings, kept, readText } = this.#parts;
    const { themeFile } = settings.current;
    if (!themeFile) return void (this.#said = {});
    if ((await kept.readable(themeFile).catch(() => undefined)) !== themeFile) return;
    const says = await readThemeCfg(themeFile, readText).catch(() => undefined);
    const applied = await readThemeCfg(themeFile, readText, settings.current).catch(() => undefined);
    // An editor may have emptied the file, to write it anew.
    if (!says?.themeFile || !applied || settings.current.themeFile !== themeFile) return;
    const edited = LOOK_NAMES.filter(
      (name) => name in applied && !isDeepStrictEqual(says[name], this.#said[name]),
    );
    if (this.#said.themeFile === themeFile && edited.length > 0)
      settings.update(Object.fromEntries(edited.map((name) => [name, applied[name]])));
    this.#said = says;
  }
}
