import { MAX_PAGE_ROWS } from '../../../shared/api.ts';
import type { BrowserRoot } from '../../../shared/browser.ts';
import { clamp } from '../../../shared/clamp.ts';
import { readable } from '../../../shared/escaped-path.ts';
import { fileTypeOf, isPlayable, type FileKind } from '../../../shared/file-types.ts';
import { lookUpType, parseColours } from '../../../shared/formats/colours.ts';
import { parseIconMap } from '../../../shared/looks/icons.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { QueueEntry } from '../../../shared/player.ts';
import type { SkinIcon, SkinList, SkinListItem, SkinState } from '../../../shared/skin/state.ts';
import { ListState } from '../../list/list-state.svelte.ts';
import { hasTuner } from '../../screens/radio/station.ts';
import { FileBrowser } from '../../state/file-browser.svelte.ts';
import { titleOf } from '../../text/names.ts';
import { isRadioOn } from '../actions.ts';
import type { SkinHost, WindowCommand } from '../host.ts';

const ICONS: Partial<Record<FileKind, SkinIcon>> = {
  audio: 'audio',
  playlist: 'playlist',
  cuesheet: 'playlist',
  bookmarks: 'bookmark',
  'fm-presets': 'preset',
  settings: 'config',
  skin: 'wps',
  font: 'font',
  language: 'language',
  voice: 'voice',
};

interface Row extends SkinListItem {
  open?: () => unknown;
}

interface Page {
  title: string;
  icon: SkinIcon;
  rows: Row[];
  place: ListState;
}

/** Where the torn-off player is: on the playing screen, or in one of its lists. */
export class PlayerMenu {
  screen: Extract<SkinState['screen'], 'playing' | 'menu' | 'files' | 'playlist'> = $state('playing');
  readonly #host: SkinHost;
  readonly #openElsewhere: (path: string) => void;
  readonly #browser: FileBrowser;
  readonly #mainPlace = new ListState();
  readonly #queuePlace = new ListState();
  /** The list that the playing screen was reached from. */
  #lastList: 'menu' | 'files' | 'playlist' = 'menu';
  #entries: QueueEntry[] = $state.raw([]);
  readonly #page = $derived.by(() => this.#currentPage());

  constructor(host: SkinHost, roots: BrowserRoot[], openElsewhere: (path: string) => void) {
    this.#host = host;
    this.#openElsewhere = openElsewhere;
    this.#browser = new FileBrowser(host.bridge, roots);
    if (!host.main.player.current) this.screen = 'menu';
  }

  /** Undefined on the playing screen. */
  get list(): SkinList | undefined {
    if (!this.#page) return undefined;
    const { title, icon, rows, place } = this.#page;
    const items = rows.length > 0 ? rows : [{ text: t('skin.emptyList') }];
    return { title, icon, items, selectedIndex: Math.min(place.cursor, items.length - 1) };
  }

  select(index: number): void {
    this.#page?.place.moveTo(clamp(index, 0, this.#page.rows.length - 1));
  }

  open(): void {
    if (this.list) void this.#page?.rows[this.list.selectedIndex]?.open?.();
  }

  back(): void {
    if (this.screen === 'playing') this.screen = this.#lastList;
    else if (this.screen === 'menu') this.#showPlaying();
    else if (this.screen !== 'files' || !this.#browser.goUp()) this.screen = 'menu';
  }

  /** False for the commands that only the main window can carry out. */
  obey(command: WindowCommand): boolean {
    if (command === 'browse') this.#showFiles();
    else if (command === 'playlist') this.#showQueue();
    else if (command === 'menu') this.screen = 'menu';
    else if (command === 'resumeplayback') this.#showPlaying();
    else if (command === 'cancel') this.back();
    else return false;
    return true;
  }

  async readQueue(): Promise<void> {
    const { bridge, main } = this.#host;
    const { queueLength, queueRevision } = main.player;
    const pages = await Promise.all(
      Array.from({ length: Math.ceil(queueLength / MAX_PAGE_ROWS) }, (_, page) =>
        bridge.call('queue.page', { offset: page * MAX_PAGE_ROWS, limit: MAX_PAGE_ROWS }),
      ),
    );
    if (queueRevision === main.player.queueRevision) this.#entries = pages.flatMap(({ rows }) => rows);
  }

  #showPlaying(): void {
    if (this.screen !== 'playing') this.#lastList = this.screen;
    this.screen = 'playing';
  }

  #showFiles(): void {
    this.screen = 'files';
    void this.#browser.refresh();
  }

  #showQueue(): void {
    this.#queuePlace.moveTo(Math.max(0, this.#host.main.player.currentIndex));
    this.screen = 'playlist';
  }

  #currentPage(): Page | undefined {
    if (this.screen === 'playing') return undefined;
    if (this.screen === 'menu') return this.#mainPage();
    return this.screen === 'files' ? this.#filesPage() : this.#queuePage();
  }

  #mainPage(): Page {
    const host = this.#host;
    const rows: Row[] = [
      { text: t('screen.files'), icon: 'fileView', open: () => this.#showFiles() },
      { text: t('screen.nowPlaying'), icon: 'playback', open: () => this.#showPlaying() },
      { text: t('queue.title'), icon: 'playlist', open: () => this.#showQueue() },
    ];
    const listen = (): void => {
      host.run('radioOn');
      this.#showPlaying();
    };
    if (host.radio.state && (isRadioOn(host) || hasTuner(host.radio.state)))
      rows.push({ text: t('screen.radio'), icon: 'radio', open: listen });
    rows.push({
      text: t('playerWindow.showMain'),
      icon: 'rockbox',
      open: () => host.bridge.call('playerWindow.showMain'),
    });
    return { title: t('system.appName'), icon: 'rockbox', rows, place: this.#mainPlace };
  }

  #filesPage(): Page {
    const browser = this.#browser;
    const { level, roots, rootList } = browser;
    if (!level) {
      const rows = roots.map((root): Row => ({
        text: root.name,
        icon: 'folder',
        open: () => browser.enter(root),
      }));
      return { title: t('screen.files'), icon: 'fileView', rows, place: rootList };
    }
    const { entries = [], pathPrefix = '' } = level.listing ?? {};
    const named = parseColours(this.#host.theme.bundle?.colourLines ?? []).entries;
    // eslint-disable-next-line svelte/prefer-svelte-reactivity -- it never changes
    const colours = new Map(named.map(({ type, colour }) => [type, colour]));
    const typeIcons = parseIconMap(this.#host.theme.bundle?.viewerIconLines ?? []);
    const rows = entries.map(({ name, isFolder }): Row => {
      const [text, path] = [readable(name), pathPrefix + name];
      const row = {
        text,
        colour: lookUpType(colours, name, isFolder),
        typeIcon: lookUpType(typeIcons, name, isFolder),
      };
      if (isFolder) return { ...row, icon: 'folder', open: () => browser.enter({ name: text, path }) };
      const kind = fileTypeOf(name)?.kind;
      return { ...row, icon: (kind && ICONS[kind]) ?? 'question', open: () => this.#openFile(path) };
    });
    if (level.outcome && 'problem' in level.outcome) rows.push({ text: level.outcome.problem.cause });
    return { title: readable(level.place.name), icon: 'folder', rows, place: level.list };
  }

  /** What is not music opens in the main window. */
  async #openFile(path: string): Promise<void> {
    const kind = fileTypeOf(path)?.kind;
    if (!isPlayable(path) && kind !== 'playlist' && kind !== 'cuesheet') this.#openElsewhere(path);
    else if (await this.#host.bridge.call('files.open', { items: [path] })) this.#showPlaying();
  }

  #queuePage(): Page {
    const { bridge, main } = this.#host;
    const currentId = main.player.current?.id;
    const rows = this.#entries.map(({ id, path, part }, index): Row => ({
      text: `${index + 1}. ${titleOf(path, part?.tags)}`,
      icon: id === currentId ? 'audio' : undefined,
      open: () => bridge.call('queue.play', { entryId: id }).then(() => this.#showPlaying()),
    }));
    return { title: t('queue.title'), icon: 'playlist', rows, place: this.#queuePlace };
  }
}
