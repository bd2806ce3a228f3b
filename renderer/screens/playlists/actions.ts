// What can be done with playlist files, from whichever screen.
import Copy from '@lucide/svelte/icons/copy';
import FileOutput from '@lucide/svelte/icons/file-output';
import ListPlus from '@lucide/svelte/icons/list-plus';
import Pencil from '@lucide/svelte/icons/pencil';
import Trash from '@lucide/svelte/icons/trash';
import type { Outcome } from '../../../shared/api.ts';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import {
  EXPORT_STYLES,
  playlistNameOf,
  type ExportStyle,
  type PlaylistCalls,
  type PlaylistContent,
} from '../../../shared/playlists.ts';
import type { Problem } from '../../../shared/problem.ts';
import type { Item } from '../../../shared/track.ts';
import type { App } from '../../state/app.ts';
import type { MenuItem } from '../../state/overlays.svelte.ts';
import { nameOf } from '../../text/names.ts';

export const titleOfPlaylist = (path: string): string => playlistNameOf(nameOf(path));

/** Shows the problem, if that is the answer. */
export async function valueOf<Value>(
  { toasts }: App,
  answer: Promise<Outcome<Value>>,
): Promise<Value | undefined> {
  const outcome = await answer;
  if ('value' in outcome) return outcome.value;
  toasts.showProblem(outcome.problem);
  return undefined;
}

function announce(app: App, text: string, path: string): void {
  app.toasts.showNotice(text, { label: t('playlist.notice.show'), run: () => app.navigation.viewFile(path) });
  void app.playlists.refresh(path);
}

export async function playPlaylist({ bridge, navigation }: App, path: string, index?: number): Promise<void> {
  if (await bridge.call('playlist.play', { path, index })) navigation.visit('nowPlaying');
}

export async function addToPlaylist(app: App, path: string, items: Item[]): Promise<void> {
  const count = await valueOf(app, app.bridge.call('playlist.add', { path, items }));
  if (count === 0) app.toasts.showNotice(t('notice.nothingQueued'));
  else if (count) announce(app, t('playlist.notice.added', { count, name: titleOfPlaylist(path) }), path);
}

/** Answers with what went wrong, if anything did. */
export async function createPlaylist(
  app: App,
  name: string,
  content: PlaylistContent,
  mayReplace: boolean = false,
): Promise<Problem | undefined> {
  const outcome = await app.bridge.call('playlists.create', { name, content, mayReplace });
  if ('problem' in outcome) return outcome.problem;
  const { path, count } = outcome.value;
  if (count > 0) announce(app, t('playlist.notice.saved', { count, name: titleOfPlaylist(path) }), path);
  else await app.playlists.refresh(path);
  return undefined;
}

export function askForNewPlaylist(app: App): void {
  app.overlays.showDialog({
    id: 'playlistName',
    title: t('playlists.new'),
    verb: t('playlists.create'),
    submit: (name) => createPlaylist(app, name, []),
  });
}

export function askToSaveQueue(app: App): void {
  if (app.main.player.queueLength === 0) return app.toasts.showNotice(t('playlist.notice.queueEmpty'));
  app.overlays.showDialog({
    id: 'playlistName',
    title: t('playlists.saveQueue'),
    verb: t('playlists.save'),
    offersToReplace: true,
    submit: (name, replaces) => createPlaylist(app, name, 'queue', replaces),
  });
}

/** Where no list has the keyboard, its key takes the track that is playing. */
export function addCurrentToPlaylist({ main, overlays }: App): void {
  if (main.player.current) overlays.showDialog({ id: 'addToPlaylist', items: [main.player.current] });
}

export function addToPlaylistItem({ overlays }: App, itemsOf: () => Item[] | Promise<Item[]>): MenuItem {
  const run = async (): Promise<void> => overlays.showDialog({ id: 'addToPlaylist', items: await itemsOf() });
  return { label: t('playlists.addTo.menu'), icon: ListPlus, chord: 'Mod+P', run };
}

/** For a file of any type: opening a playlist plays it, so its editor needs a way of its own. */
export function editPlaylistItems({ navigation }: App, path: string): MenuItem[] {
  if (fileTypeOf(path)?.kind !== 'playlist') return [];
  return [{ label: t('playlists.edit'), icon: Pencil, chord: 'Mod+I', run: () => navigation.viewFile(path) }];
}

function askToRename(app: App, path: string): void {
  async function submit(name: string): Promise<Problem | undefined> {
    const outcome = await app.bridge.call('playlists.rename', { path, name });
    if ('problem' in outcome) return outcome.problem;
    await app.playlists.refresh(outcome.value);
    return undefined;
  }
  const [title, verb] = [t('playlists.rename.title'), t('playlists.rename')];
  app.overlays.showDialog({ id: 'playlistName', title, verb, name: titleOfPlaylist(path), submit });
}

async function duplicate(app: App, path: string): Promise<void> {
  await app.playlists.refresh(await valueOf(app, app.bridge.call('playlists.duplicate', { path })));
}

export async function trash(app: App, paths: string[]): Promise<void> {
  const trashed: string[] = [];
  for (const path of paths) {
    const outcome = await app.bridge.call('playlists.trash', { path });
    if ('problem' in outcome) app.toasts.showProblem(outcome.problem);
    else trashed.push(path);
  }
  if (trashed[0])
    app.toasts.showNotice(
      t('playlist.notice.trashed', { count: trashed.length, name: titleOfPlaylist(trashed[0]) }),
    );
  const { listed, list } = app.playlists;
  list.moveTo(
    Math.max(
      0,
      listed.findIndex(({ path }) => path === paths[0]),
    ),
    'nearest',
  );
  await app.playlists.refresh();
}

type Exporting = Promise<ReturnType<PlaylistCalls['playlist.export']>>;

async function announceExport(app: App, exporting: Exporting): Promise<void> {
  const result = await valueOf(app, exporting);
  if (!result) return;
  const count = result.notOnDeviceCount;
  app.toasts.showNotice(
    t(count > 0 ? 'playlist.notice.notOnDevice' : 'playlist.notice.exported', {
      count,
      name: nameOf(result.path),
    }),
    {
      label: t('action.showInFiles'),
      run: () => app.files.showInFiles(result.path),
    },
  );
}

export function exportChoices(app: App, exportAs: (style: ExportStyle) => Exporting): MenuItem[] {
  return EXPORT_STYLES.map((style, at) => ({
    label: t(`playlists.export.${style}`),
    icon: FileOutput,
    startsGroup: at === 0,
    run: () => announceExport(app, exportAs(style)),
  }));
}

export const exportItems = (app: App, path: string): MenuItem[] =>
  exportChoices(app, (style) => app.bridge.call('playlist.export', { path, style }));

/** For the file under the cursor of the Playlists screen. `remove` takes all the chosen rows. */
export function catalogueItems(app: App, path: string, remove: () => unknown): MenuItem[] {
  return [
    { label: t('playlists.rename.menu'), icon: Pencil, chord: 'F2', run: () => askToRename(app, path) },
    { label: t('playlists.duplicate'), icon: Copy, run: () => duplicate(app, path) },
    { label: t('playlists.trash'), icon: Trash, chord: 'Delete', run: remove },
    ...exportItems(app, path),
  ];
}
