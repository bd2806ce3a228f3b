import type { Bridge } from '../../shared/api.ts';
import { opensInViewer } from '../../shared/file-types.ts';
import { t } from '../../shared/messages/catalogue.ts';
import type { INSERT_PLACES } from '../../shared/player.ts';
import { isQueryItem, type Item } from '../../shared/track.ts';
import { folderOf, isInside, nameOf } from '../text/names.ts';
import type { FileBrowser } from './file-browser.svelte.ts';
import type { MainState } from './main-state.svelte.ts';
import type { Navigation } from './navigation.svelte.ts';
import type { Toasts } from './toasts.svelte.ts';

interface Parts {
  bridge: Bridge;
  main: MainState;
  browser: FileBrowser;
  navigation: Navigation;
  toasts: Toasts;
}

/** What can be done with paths, from whichever list, menu or drop. Main is asked before the screen changes. */
export class FileActions {
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async open(items: Item[]): Promise<void> {
    const { bridge, navigation } = this.#parts;
    const [only] = items;
    if (items.length === 1 && typeof only === 'string' && opensInViewer(only)) {
      const { kind, problem, path = only } = await bridge.call('files.view', { path: only });
      if (kind) return navigation.viewFile(path, kind);
      if (problem) return;
    }
    await this.play(items);
  }

  /** As `open`, but a file that has a viewer is played too. */
  async play(items: Item[], startSeconds?: number): Promise<void> {
    const { bridge, navigation } = this.#parts;
    if (await bridge.call('files.open', { items, startSeconds })) navigation.visit('nowPlaying');
  }

  /** Plays with shuffle turned on. A lone query asks for that itself, so the queue that it replaces keeps its order. */
  shuffle(items: Item[]): Promise<void> {
    const [only] = items;
    if (items.length === 1 && isQueryItem(only!)) return this.play([{ ...only, shuffle: true }]);
    this.#parts.main.updateSettings({ shuffle: true });
    return this.play(items);
  }

  async enqueue(items: Item[], place: (typeof INSERT_PLACES)[number]): Promise<void> {
    const { bridge, toasts } = this.#parts;
    const count = await bridge.call('queue.add', { items, place });
    toasts.showNotice(t(count === 0 ? 'notice.nothingQueued' : `notice.queued.${place}`, { count }));
  }

  isInLibrary(path: string): boolean {
    return this.#parts.main.library.folders.some((folder) => isInside(path, folder));
  }

  /** Answers with the folders that were taken. */
  async addToLibrary(folders: string[]): Promise<string[]> {
    const { bridge, toasts } = this.#parts;
    if (folders.length === 0) return [];
    const taken = await bridge.call('library.addFolders', { folders });
    if (taken[0])
      toasts.showNotice(t('notice.foldersAdded', { count: taken.length, name: nameOf(taken[0]) }));
    return taken;
  }

  /** Adds the folders and shows the first, so that it can be played while it is indexed. */
  async addAndShow(folders: string[]): Promise<void> {
    const [taken] = await this.addToLibrary(folders);
    const folder = taken ?? folders.find((each) => this.isInLibrary(each));
    if (folder) await this.showFolder(folder);
  }

  async pickAndOpen(): Promise<void> {
    const paths = await this.#parts.bridge.call('shell.pickFiles');
    if (paths.length > 0) await this.open(paths);
  }

  async pickAndShow(): Promise<void> {
    await this.addAndShow(await this.#parts.bridge.call('library.pickFolders'));
  }

  /** The library takes whole folders, so loose files are played. */
  async addDropped(paths: string[]): Promise<void> {
    const { folders, files } = await this.#parts.bridge.call('files.classify', { paths });
    await this.addAndShow(folders);
    if (files.length > 0) await this.open(files);
  }

  async showFolder(folder: string, soughtPath?: string): Promise<void> {
    const { browser, navigation } = this.#parts;
    await browser.jumpTo(folder, soughtPath);
    navigation.show('files');
  }

  showInFiles(path: string): Promise<void> {
    return this.showFolder(folderOf(path), path);
  }

  showInFileManager(path: string): void {
    void this.#parts.bridge.call('files.reveal', { path });
  }
}
