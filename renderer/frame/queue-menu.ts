import ListX from '@lucide/svelte/icons/list-x';
import Save from '@lucide/svelte/icons/save';
import Undo2 from '@lucide/svelte/icons/undo-2';
import { t } from '../../shared/messages/catalogue.ts';
import { askToSaveQueue } from '../screens/playlists/actions.ts';
import type { App } from '../state/app.ts';
import type { MenuItem } from '../state/overlays.svelte.ts';

export function undoQueueChange({ bridge, main, toasts }: App): void {
  toasts.showNotice(t(main.player.canUndo ? 'notice.undone' : 'notice.nothingToUndo'));
  void bridge.call('queue.undo');
}

export function offerUndo(app: App, removedCount: number): void {
  app.toasts.showNotice(t('notice.removed', { count: removedCount }), {
    label: t('action.undo'),
    run: () => undoQueueChange(app),
  });
}

/** What can be done with the queue as a whole. */
export function queueItems(app: App): MenuItem[] {
  const { canUndo, queueLength } = app.main.player;
  const clear = async (): Promise<void> => {
    await app.bridge.call('queue.clear');
    offerUndo(app, queueLength);
  };
  const save = {
    label: t('playlists.saveQueue.menu'),
    icon: Save,
    chord: 'Mod+Shift+S',
    run: () => askToSaveQueue(app),
  };
  return [
    ...(canUndo
      ? [{ label: t('queue.undo'), icon: Undo2, chord: 'Mod+Z', run: () => undoQueueChange(app) }]
      : []),
    ...(queueLength > 0 ? [save, { label: t('queue.clear'), icon: ListX, run: clear }] : []),
  ];
}
