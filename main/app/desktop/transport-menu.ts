// What the tray, the dock and the thumbnail toolbar offer.
import type { MenuItemConstructorOptions as MenuItem } from 'electron';
import type { MediaButton } from '../../../shared/desktop.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Controls } from '../controls.ts';
import { captionOf, shorten } from './items.ts';
import type { Playing } from './now-playing.ts';

const MAX_LABEL_CHARS = 60;
/** The most that Windows takes. */
const MAX_TOOLTIP_CHARS = 127;

export interface TransportButton {
  name: MediaButton;
  label: string;
  enabled: boolean;
  click: () => void;
}

export function transportButtons({ deck, status, item }: Playing, controls: Controls): TransportButton[] {
  const button = (name: MediaButton, isOfUse: boolean = true): TransportButton => ({
    name,
    label: t(`player.${name}`),
    enabled: isOfUse && item !== undefined,
    click: () => controls[name](),
  });
  return [
    button('previous'),
    button(status === 'playing' ? 'pause' : 'play'),
    button('next', deck !== 'video'),
    button('stop', status !== 'stopped'),
  ];
}

/** Electron takes a single ampersand for the mark of an access key, on every system. */
export const menuLabel = (text: string): string => shorten(text, MAX_LABEL_CHARS).replaceAll('&', '&&');

/** The track has a line here too, since many Linux trays show no tooltip. */
export function transportMenu(playing: Playing, controls: Controls): MenuItem[] {
  return [
    { label: menuLabel(playing.item ? captionOf(playing.item) : t('player.idle')), enabled: false },
    { type: 'separator' },
    ...transportButtons(playing, controls).map(({ label, enabled, click }) => ({
      label: menuLabel(label),
      enabled,
      click,
    })),
  ];
}

/** Windows drops an ampersand from a tray's tooltip, and how many stand for one differs between its versions. */
export function tooltipOf({ item }: Playing, platform: NodeJS.Platform): string {
  const text = shorten(item ? captionOf(item) : t('system.appName'), MAX_TOOLTIP_CHARS);
  return platform === 'win32' ? text.replaceAll('&', '＆') : text;
}

/** Wraps `show` so that it is called only with something new. Setting a menu again would close it under the pointer. */
export function whenDifferent<Shown>(show: (shown: Shown) => void): (shown: Shown) => void {
  let last: string | undefined;
  return (shown) => {
    const text = JSON.stringify(shown);
    if (text !== last) show(shown);
    last = text;
  };
}
