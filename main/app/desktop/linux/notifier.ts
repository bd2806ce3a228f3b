// Electron's own notifications need libnotify here, and can be neither replaced nor silenced.
import { Variant } from '@jellybrick/dbus-next';
import { t } from '../../../../shared/messages/catalogue.ts';
import type { Notice, Notify } from '../notifications.ts';
import type { Bus, Peer } from './bus.ts';
import { fileUrlOf } from './file-url.ts';
import { DESKTOP_ENTRY } from './mpris.ts';

const SERVER: Peer = {
  destination: 'org.freedesktop.Notifications',
  path: '/org/freedesktop/Notifications',
  interface: 'org.freedesktop.Notifications',
};
const LOW_URGENCY = 0;
const USUAL_TIMEOUT = -1;

const escapeMarkup = (text: string): string =>
  text.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

export async function busNotifier(bus: Bus, onClick: () => void): Promise<Notify> {
  /** An id means nothing to a server that has been started since. */
  let shown: { id: unknown; server: string | undefined } | undefined;
  let waiting: Notice | undefined;
  let turn = Promise.resolve();

  async function show({ title, body, coverFile }: Notice): Promise<void> {
    const answer = await bus.call(SERVER, 'GetCapabilities');
    const capabilities = answer.body[0] as string[];
    const hints = {
      'desktop-entry': new Variant('s', DESKTOP_ENTRY),
      'suppress-sound': new Variant('b', true),
      transient: new Variant('b', true),
      urgency: new Variant('y', LOW_URGENCY),
      ...(coverFile && { 'image-path': new Variant('s', fileUrlOf(coverFile)) }),
    };
    const { body: ids, sender } = await bus.call(SERVER, 'Notify', 'susssasa{sv}i', [
      t('system.appName'),
      shown && shown.server === answer.sender ? shown.id : 0,
      DESKTOP_ENTRY,
      // The specification allows markup in the body alone.
      title,
      capabilities.includes('body-markup') ? escapeMarkup(body) : body,
      capabilities.includes('actions') ? ['default', t('desktop.show')] : [],
      hints,
      USUAL_TIMEOUT,
    ]);
    shown = { id: ids[0], server: sender };
  }

  async function showWaiting(): Promise<void> {
    const notice = waiting;
    waiting = undefined;
    // A desktop without a server shows none, which is no fault of Spindle's.
    if (notice) await show(notice).catch(() => undefined);
  }

  await bus.hear(SERVER, 'ActionInvoked', ([id]) => id === shown?.id && onClick());
  // Each needs the id of the one before. Of those that a slow server holds up, only the last is shown.
  return (notice) => {
    waiting = notice;
    turn = turn.then(showWaiting);
  };
}
