import Square from '@lucide/svelte/icons/square';
import { t } from '../../shared/messages/catalogue.ts';
import type { App } from '../state/app.ts';
import { choiceItems } from '../state/menus.ts';
import type { MenuItem } from '../state/overlays.svelte.ts';

/** The controls that have no button of their own in the player bar. */
export function playbackItems(app: App): MenuItem[] {
  const { main, transport } = app;
  return [
    { label: t('player.stop'), icon: Square, chord: 'Mod+.', run: () => transport.stop() },
    {
      label: t('player.stopAfterTrack'),
      chord: 'Mod+T',
      isSwitch: true,
      isChecked: main.player.stopsAfterTrack,
      run: () => transport.toggleStopAfterTrack(),
    },
    ...choiceItems(app, 'repeat').map((item, at) => ({ ...item, startsGroup: at === 0 })),
  ];
}
