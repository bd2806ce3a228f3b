import { t } from '../../../shared/messages/catalogue.ts';
import type { App } from '../../state/app.ts';

/** Offline tracks take their ratings and plays with them. */
export function askToForget(
  { bridge, overlays, toasts }: App,
  trackIds: number[] | 'all',
  count: number,
): void {
  overlays.showDialog({
    id: 'confirm',
    title: t('offline.confirm.title', { count }),
    text: t('offline.confirm.text'),
    verb: t('offline.confirm.verb'),
    run: async () =>
      toasts.showNotice(
        t('offline.forgotten', { count: await bridge.call('database.forget', { trackIds }) }),
      ),
  });
}
