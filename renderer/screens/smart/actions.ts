// What can be done with smart playlists, from whichever screen.
import Copy from '@lucide/svelte/icons/copy';
import Dices from '@lucide/svelte/icons/dices';
import Pencil from '@lucide/svelte/icons/pencil';
import SlidersHorizontal from '@lucide/svelte/icons/sliders-horizontal';
import Trash from '@lucide/svelte/icons/trash';
import { t } from '../../../shared/messages/catalogue.ts';
import { isSameName } from '../../../shared/playlists.ts';
import type { Problem } from '../../../shared/problem.ts';
import { addressOf, type SmartPlaylist } from '../../../shared/smart/playlists.ts';
import type { App } from '../../state/app.ts';
import type { MenuItem } from '../../state/overlays.svelte.ts';
import { exportChoices } from '../playlists/actions.ts';

const newSeed = (): number => Math.floor(Math.random() * 2 ** 32);

export function blankPlaylist(): SmartPlaylist {
  const sort = { by: 'albumOrder', isDescending: false, seed: newSeed() };
  return { id: crypto.randomUUID(), name: '', match: 'all', rules: [], sort };
}

export function faultOfSmartName({ playlists }: App, name: string, id: string): string | undefined {
  if (name === '') return t('smart.fault.name');
  const isTaken = playlists.smart.some((other) => other.id !== id && isSameName(other.name, name));
  return isTaken ? t('playlist.problem.nameTaken') : undefined;
}

export async function saveSmart({ bridge, playlists }: App, saved: SmartPlaylist[]): Promise<void> {
  await bridge.call('smart.save', { playlists: saved });
  await playlists.refresh(saved[0] && addressOf(saved[0]));
}

export function showSmart({ navigation }: App, playlist: SmartPlaylist): void {
  if (navigation.screen !== 'playlists') navigation.show('playlists');
  navigation.viewFile(addressOf(playlist));
}

/** Without a playlist, for a new one. */
export function editRules({ overlays, playlists }: App, playlist?: SmartPlaylist): void {
  // The names that are taken.
  void playlists.refresh();
  overlays.showDialog({ id: 'smartRules', playlist });
}

export async function deleteSmart(app: App, deleted: SmartPlaylist[]): Promise<void> {
  const { bridge, playlists, toasts } = app;
  if (!deleted[0]) return;
  await bridge.call('smart.delete', { ids: deleted.map(({ id }) => id) });
  playlists.deletedSmart.push(deleted);
  const text = t('smart.notice.deleted', { count: deleted.length, name: deleted[0].name });
  toasts.showNotice(text, { label: t('smart.notice.undo'), run: () => undoDelete(app) });
  await playlists.refresh();
}

export async function undoDelete(app: App): Promise<void> {
  const deleted = app.playlists.deletedSmart.pop();
  app.toasts.notice = undefined;
  if (deleted) await saveSmart(app, deleted);
}

function askToRename(app: App, playlist: SmartPlaylist): void {
  async function submit(name: string): Promise<Problem | undefined> {
    const cause = faultOfSmartName(app, name, playlist.id);
    if (cause) return { path: name, cause };
    await saveSmart(app, [{ ...playlist, name }]);
    return undefined;
  }
  const [title, verb] = [t('playlists.rename.title'), t('playlists.rename')];
  app.overlays.showDialog({ id: 'playlistName', title, verb, name: playlist.name, submit });
}

function duplicate(app: App, playlist: SmartPlaylist): Promise<void> {
  const id = crypto.randomUUID();
  const stem = t('playlists.copyName', { name: playlist.name });
  let name = stem;
  for (let number = 2; faultOfSmartName(app, name, id); number++) name = `${stem} ${number}`;
  return saveSmart(app, [{ ...playlist, id, name }]);
}

export function smartItems(app: App, playlist: SmartPlaylist, remove: () => unknown): MenuItem[] {
  const pickAgain = {
    label: t('smart.pickAgain'),
    icon: Dices,
    run: () => saveSmart(app, [{ ...playlist, sort: { ...playlist.sort, seed: newSeed() } }]),
  };
  return [
    {
      label: t('smart.edit.menu'),
      icon: SlidersHorizontal,
      chord: 'Mod+I',
      run: () => editRules(app, playlist),
    },
    ...(playlist.sort.by === 'random' ? [pickAgain] : []),
    { label: t('playlists.rename.menu'), icon: Pencil, chord: 'F2', run: () => askToRename(app, playlist) },
    { label: t('playlists.duplicate'), icon: Copy, run: () => duplicate(app, playlist) },
    { label: t('smart.delete'), icon: Trash, chord: 'Delete', run: remove },
    ...exportChoices(app, (style) => app.bridge.call('smart.export', { playlist, style })),
  ];
}
