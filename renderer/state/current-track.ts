import { t } from '../../shared/messages/catalogue.ts';
import { isAddress } from '../../shared/track.ts';
import { addToPlaylistItem } from '../screens/playlists/actions.ts';
import type { App } from './app.ts';
import { locateItems } from './menus.ts';
import type { MenuItem, Point } from './overlays.svelte.ts';

export function showTrackInfo({ main, overlays }: App): void {
  const { path, part } = main.player.current ?? {};
  if (path && !isAddress(path)) overlays.showDialog({ id: 'trackInfo', path, part });
}

export function showChapters({ main, overlays, toasts, transport: { chapters } }: App): void {
  const path = main.player.current?.path;
  if (!path) return;
  if (chapters.length > 0) overlays.showDialog({ id: 'chapters', path, chapters });
  else toasts.showNotice(t('chapters.none'));
}

/** What a list's menu offers for a track, but for queuing it. */
export function currentItems(app: App): MenuItem[] {
  const { current } = app.main.player;
  return current ? [addToPlaylistItem(app, () => [current]), ...locateItems(app, current)] : [];
}

export function showCurrentMenu(app: App, at: Point): void {
  if (app.main.player.current) app.overlays.showMenu(t('action.menu'), currentItems(app), at);
}
