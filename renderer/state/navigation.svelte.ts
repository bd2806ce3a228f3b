import { MediaQuery } from 'svelte/reactivity';
import { Emitter } from '../../shared/emitter.ts';
import { extensionOf, type FileKind } from '../../shared/file-types.ts';
import { pluginForKind, standInFor, type PluginId, type StandIn } from '../../shared/plugins.ts';
import type { ScreenId } from '../../shared/screens.ts';
import { Level } from '../screens/database/level.svelte.ts';
import { titled, type Place } from '../screens/database/places.ts';
import type { FileBrowser } from './file-browser.svelte.ts';
import type { MainState } from './main-state.svelte.ts';

export type Region = 'menu' | 'screen' | 'queue';

interface View {
  screen: ScreenId;
  viewedFile?: string;
  viewedKind?: FileKind;
  plugin?: PluginId;
  /** Only of the Database. */
  level?: Level;
  /** Only of Settings. */
  page?: 'equaliser';
}

/** Which screen shows, whether the queue does, and where the keyboard should go. */
export class Navigation {
  screen: ScreenId = $state('files');
  /** A file whose viewer lies over the screen. */
  viewedFile: string | undefined = $state();
  /** Whose viewer that is, where the file's content decides and not its name. */
  viewedKind: FileKind | undefined = $state();
  /** The plugin that lies over the screen, with `viewedFile` if it has one. */
  plugin: PluginId | undefined = $state();
  /** Where the cursor of the Plugins screen is. */
  lastPlugin: PluginId | undefined;
  /** What shows in place of the list of settings. */
  page: View['page'] = $state();
  /** The row of Settings that takes the focus. */
  soughtSetting: string | undefined = $state();
  /** Where the user is, or last was, in the Database. */
  level: Level = $state.raw(new Level(titled('screen.database', { kind: 'home' })));
  /** A new object for every request, so that asking twice works twice. */
  focusRequest: { region: Region } = $state.raw({ region: 'screen' });
  /** A .voice or .talk file has no viewer: it is heard. */
  readonly voiceOpened = new Emitter<string>();
  readonly #main: MainState;
  readonly #browser: FileBrowser;
  /** Here the queue covers the screen, so it opens only on request, whatever the setting. */
  readonly #isCramped = new MediaQuery('(width < 700px)');
  #isDrawerOpen = $state(false);
  /** Where Back leads, the nearest last. */
  #history: View[] = $state.raw([]);

  constructor(main: MainState, browser: FileBrowser) {
    this.#main = main;
    this.#browser = browser;
  }

  get isWelcoming(): boolean {
    return !this.#main.settings.welcomeDone && this.#main.library.folders.length === 0;
  }

  get isQueueOpen(): boolean {
    return this.#isCramped.current ? this.#isDrawerOpen : this.#main.settings.showQueue;
  }

  /** False where Back would only take the keyboard to the main menu. */
  get canGoBack(): boolean {
    if (this.#history.length > 0) return true;
    if (this.screen === 'files') return this.#browser.level !== undefined;
    return this.screen === 'database' && this.level.parent !== undefined;
  }

  focus(region: Region): void {
    this.focusRequest = { region };
    if (region !== 'queue') this.#isDrawerOpen = false;
  }

  show(screen: ScreenId): void {
    const isAgain = screen === 'database' && this.screen === screen && !this.viewedFile && !this.plugin;
    this.#history = [];
    this.soughtSetting = undefined;
    this.#goTo({ screen, level: isAgain ? this.level.trail[0] : undefined });
  }

  showLevel(level: Level): void {
    this.#history = [];
    this.#goTo({ screen: 'database', level });
  }

  visitLevel(level: Level): void {
    this.#visit({ screen: 'database', level });
  }

  /** Goes one level further into the Database. */
  enterPlace(place: Place): void {
    this.visitLevel(new Level(place, this.level));
  }

  /** Shows a screen from which Back returns to the present one. */
  visit(screen: ScreenId): void {
    this.#visit({ screen });
  }

  visitEqualiser(): void {
    this.#visit({ screen: 'settings', page: 'equaliser' });
  }

  showSetting(rowId: string): void {
    this.soughtSetting = rowId;
    this.visit('settings');
  }

  /** A plugin that opens another file gives way to it, so that Back still leaves. */
  startPlugin(plugin: PluginId, path?: string): void {
    const view = { screen: this.screen, viewedFile: path, plugin };
    if (this.screen === 'plugins') this.lastPlugin = plugin;
    if (this.plugin === plugin) this.#goTo(view);
    else this.#visit(view);
  }

  /** The radio's files, and skins, have no viewer but the screen that they belong to. */
  viewFile(path: string, kind?: FileKind): void {
    // A language shows in whatever is on screen.
    if (kind === 'language') return;
    const standIn = kind === 'plugin' && standInFor(path);
    if (standIn) return this.#startStandIn(standIn);
    const plugin = pluginForKind(kind);
    if (plugin) return this.startPlugin(plugin, path);
    if (kind === 'skin') this.#main.updateSettings({ showSkin: true });
    if (kind === 'fm-presets' || kind === 'iq-capture' || extensionOf(path) === 'fms') this.visit('radio');
    else if (kind === 'voice') this.voiceOpened.emit(path);
    else if (kind === 'skin' && extensionOf(path) !== 'sbs') this.visit('nowPlaying');
    else this.#visit({ screen: this.screen, viewedFile: path, viewedKind: kind });
  }

  back(): void {
    if (this.isWelcoming) return;
    const earlier = this.#history.at(-1);
    this.#history = this.#history.slice(0, -1);
    if (earlier) this.#goTo(earlier);
    else if (this.screen === 'files' && this.#browser.goUp()) this.focus('screen');
    else if (this.screen === 'database' && this.level.parent) this.showLevel(this.level.parent);
    else this.focus('menu');
  }

  toggleQueue(): void {
    if (this.#isCramped.current) this.#isDrawerOpen = !this.#isDrawerOpen;
    else this.#main.updateSettings({ showQueue: !this.isQueueOpen });
  }

  enterQueue(): void {
    if (!this.isQueueOpen) this.toggleQueue();
    this.focus('queue');
  }

  #startStandIn(standIn: StandIn): void {
    if ('plugin' in standIn) return this.startPlugin(standIn.plugin);
    if (standIn.showsLyrics) this.#main.updateSettings({ showLyrics: true });
    this.visit(standIn.screen);
  }

  /** A view that is already on the way back is returned to, so that Back never goes round in a circle. */
  #visit(view: View): void {
    const level = this.screen === 'database' ? this.level : undefined;
    const { screen, viewedFile, viewedKind, plugin, page } = this;
    const way = [...this.#history, { screen, viewedFile, viewedKind, plugin, level, page }];
    const at = way.findIndex(
      (passed) =>
        passed.screen === view.screen &&
        passed.viewedFile === view.viewedFile &&
        passed.plugin === view.plugin &&
        passed.page === view.page &&
        passed.level === (view.level ?? passed.level),
    );
    this.#history = at < 0 ? way : way.slice(0, at);
    this.#goTo(view);
  }

  #goTo({ screen, viewedFile, viewedKind, plugin, level, page }: View): void {
    if (!this.#main.settings.welcomeDone) this.#main.updateSettings({ welcomeDone: true });
    this.screen = screen;
    this.viewedFile = viewedFile;
    this.viewedKind = viewedKind;
    this.plugin = plugin;
    this.page = page;
    if (level) this.level = level;
    this.focus('screen');
  }
}
