import ExternalLink from '@lucide/svelte/icons/external-link';
import FolderOpen from '@lucide/svelte/icons/folder-open';
import FolderPlus from '@lucide/svelte/icons/folder-plus';
import Info from '@lucide/svelte/icons/info';
import ListEnd from '@lucide/svelte/icons/list-end';
import ListOrdered from '@lucide/svelte/icons/list-ordered';
import ListStart from '@lucide/svelte/icons/list-start';
import Play from '@lucide/svelte/icons/play';
import Shuffle from '@lucide/svelte/icons/shuffle';
import { fileTypeOf } from '../../shared/file-types.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { SETTINGS, type SettingName } from '../../shared/settings.ts';
import type { Setting } from '../../shared/settings/kinds.ts';
import { wordSetting } from '../../shared/settings/wording.ts';
import { isAddress, isQueryItem, pathOf, type Item, type Track } from '../../shared/track.ts';
import type { RowActions } from '../list/row-actions.ts';
import { addToShortcutsItem, openWithItem } from '../plugins/actions.ts';
import { libraryItems, type RatedOf } from '../screens/database/track-actions.ts';
import { addToPlaylistItem, editPlaylistItems } from '../screens/playlists/actions.ts';
import type { App } from './app.ts';
import type { MenuItem } from './overlays.svelte.ts';

/** The rows of a paged list have to be fetched before they can be acted on. */
type ItemsOf = (indices: number[]) => Item[] | Promise<Item[]>;

export function rowActions(app: App, itemsFor: RowActions['itemsFor']): RowActions {
  return { itemsFor, showMenu: (items, at) => app.overlays.showMenu(t('action.menu'), items, at) };
}

/** For a list of things that can be played: its rows can be dragged, and its menu starts with Play. */
export function playableRowActions(
  app: App,
  itemsOf: ItemsOf,
  moreItemsFor: RowActions['itemsFor'],
): RowActions {
  const { files, overlays } = app;
  const itemsFor = (indices: number[]): MenuItem[] => [
    { label: t('action.play'), icon: Play, run: async () => files.play(await itemsOf(indices)) },
    {
      label: t('action.playNext'),
      icon: ListStart,
      chord: 'Mod+Shift+E',
      run: async () => files.enqueue(await itemsOf(indices), 'next'),
    },
    {
      label: t('action.addToQueue'),
      icon: ListEnd,
      chord: 'Mod+E',
      run: async () => files.enqueue(await itemsOf(indices), 'last'),
    },
    {
      label: t('action.addShuffled'),
      icon: Shuffle,
      run: async () => files.enqueue(await itemsOf(indices), 'shuffled'),
    },
    addToPlaylistItem(app, () => itemsOf(indices)),
    ...moreItemsFor(indices).map((item, at) => ({ ...item, startsGroup: at === 0 || item.startsGroup })),
  ];
  return {
    ...rowActions(app, itemsFor),
    startDrag: (indices) => (overlays.draggedItems = async () => itemsOf(indices)),
  };
}

/** For rows that each stand for many tracks, which can also be played shuffled. */
export function groupActions(app: App, itemsOf: ItemsOf, more: MenuItem[] = []): RowActions {
  const actions = playableRowActions(app, itemsOf, () => more);
  const shuffleItem = (indices: number[]): MenuItem => ({
    label: t('player.shuffle'),
    icon: Shuffle,
    run: async () => app.files.shuffle(await itemsOf(indices)),
  });
  return {
    ...actions,
    itemsFor: (indices) => actions.itemsFor(indices).toSpliced(1, 0, shuffleItem(indices)),
  };
}

/** The menu of one such group. */
export const groupItems = (app: App, item: Item, more?: MenuItem[]): MenuItem[] =>
  groupActions(app, () => [item], more).itemsFor([0]);

function trackInfoItems({ overlays }: App, { path, part }: Track): MenuItem[] {
  if (fileTypeOf(path)?.kind !== 'audio') return [];
  const run = (): void => overlays.showDialog({ id: 'trackInfo', path, part });
  return [{ label: t('trackInfo.title'), icon: Info, chord: 'Mod+I', run }];
}

function subsongItems({ navigation, summaries }: App, { path, part }: Track): MenuItem[] {
  if (navigation.viewedFile === path || !(part?.subsong ?? summaries.get(path)?.tune?.parts)) return [];
  return [{ label: t('subsongs.show'), icon: ListOrdered, run: () => navigation.viewFile(path) }];
}

function audioItems(app: App, track: Track, ratedOf?: RatedOf): MenuItem[] {
  return fileTypeOf(track.path)?.kind === 'audio' ? libraryItems(app, track, ratedOf) : [];
}

function fileManagerItem({ files }: App, path: string): MenuItem {
  return {
    label: t('action.showInFileManager'),
    icon: ExternalLink,
    run: () => files.showInFileManager(path),
  };
}

/** For a row of the Files screen. `folders` and `filesOf` divide the chosen rows. */
export function browserItems(
  app: App,
  path: string,
  folders: string[],
  filesOf?: () => string[],
): MenuItem[] {
  const outside = folders.filter((folder) => !app.files.isInLibrary(folder));
  const add = {
    label: t('action.addToLibrary', { count: outside.length }),
    icon: FolderPlus,
    run: () => app.files.addToLibrary(outside),
  };
  const info = folders.includes(path)
    ? []
    : [
        ...subsongItems(app, { path }),
        ...audioItems(app, { path }, filesOf),
        ...trackInfoItems(app, { path }),
        ...editPlaylistItems(app, path),
        openWithItem(app, path),
      ];
  const shortcut = addToShortcutsItem(app, [...folders, ...(filesOf?.() ?? [])]);
  return [...(outside.length > 0 ? [add] : []), ...info, shortcut, fileManagerItem(app, path)];
}

/** For a row that stands for a file somewhere else. */
export function locateItems(app: App, item: Item | undefined, ratedOf?: RatedOf): MenuItem[] {
  if (item === undefined || isQueryItem(item) || isAddress(pathOf(item))) return [];
  const path = pathOf(item);
  const track = typeof item === 'string' ? { path } : item;
  const inLibrary = audioItems(app, track, ratedOf);
  return [
    ...inLibrary,
    {
      label: t('action.showInFiles'),
      icon: FolderOpen,
      startsGroup: inLibrary.length === 0,
      run: () => app.files.showInFiles(path),
    },
    fileManagerItem(app, path),
    ...subsongItems(app, track),
    ...trackInfoItems(app, track),
  ];
}

/** The menu of a setting that is a choice, or a range with stops. */
export function choiceItems({ main }: App, name: SettingName): MenuItem[] {
  const setting: Setting = SETTINGS[name];
  const values = setting.kind === 'choice' ? setting.options : setting.kind === 'range' ? setting.stops : [];
  const items = (values ?? []).map((value) => ({
    label: wordSetting(name, value),
    isChecked: main.settings[name] === value,
    run: () => main.updateSettings({ [name]: value }),
  }));
  if (name !== 'defaultCodePage') return items;
  // Detect stays first.
  return [items[0]!, ...items.slice(1).sort((a, b) => a.label.localeCompare(b.label))];
}
