import { t } from '../../shared/messages/catalogue.ts';
import { isAddress } from '../../shared/track.ts';
import type { App } from './app.ts';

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
