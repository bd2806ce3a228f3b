import { MediaQuery } from 'svelte/reactivity';
import type { FileBrowser } from './file-browser.svelte.ts';
import type { MainState } from './main-state.svelte.ts';

/** In the main menu's order, which is Rockbox's. */
export const SCREEN_IDS = ['nowPlaying', 'files', 'database', 'settings', 'problems'] as const;

export type ScreenId = (typeof SCREEN_IDS)[number];
export type Region = 'menu' | 'screen' | 'queue';

/** Which screen shows, whether the queue does, and where the keyboard should go. */
export class Navigation {
  screen: ScreenId = $state('files');
  /** A new object for every request, so that asking twice works twice. */
  focusRequest: { region: Region } = $state.raw({ region: 'screen' });
  readonly #main: MainState;
  readonly #browser: FileBrowser;
  /** Here the queue covers the screen, so it opens only on request, whatever the setting. */
  readonly #isCramped = new MediaQuery('(width < 700px)');
  #isDrawerOpen = $state(false);
  #cameFrom: ScreenId | undefined;

  constructor(main: MainState, browser: FileBrowser) {
    this.#main = main;
    this.#browser = browser;
    // The command line may start the music before the page has loaded.
    if (main.player.status === 'playing') this.screen = 'nowPlaying';
  }

  get isWelcoming(): boolean {
    return !this.#main.settings.welcomeDone && this.#main.library.folders.length === 0;
  }

  get isQueueOpen(): boolean {
    return this.#isCramped.current ? this.#isDrawerOpen : this.#main.settings.showQueue;
  }

  focus(region: Region): void {
    this.focusRequest = { region };
    if (region !== 'queue') this.#isDrawerOpen = false;
  }

  show(screen: ScreenId): void {
    if (!this.#main.settings.welcomeDone) this.#main.updateSettings({ welcomeDone: true });
    this.#cameFrom = undefined;
    this.screen = screen;
    this.focus('screen');
  }

  /** Shows a screen from which Back returns to the present one. */
  visit(screen: ScreenId): void {
    const cameFrom = screen === this.screen ? this.#cameFrom : this.screen;
    this.show(screen);
    this.#cameFrom = cameFrom;
  }

  back(): void {
    if (this.isWelcoming) return;
    if (this.#cameFrom) this.show(this.#cameFrom);
    else if (this.screen === 'files' && this.#browser.goUp()) this.focus('screen');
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
}
