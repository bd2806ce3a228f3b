import { Notification } from 'electron';
import type { Notify } from './notifications.ts';

/** For Windows and macOS, which take the texts as they are. */
export function systemNotifier(onClick: () => void): Notify {
  let shown: Notification | undefined;
  return ({ title, body, coverFile }) => {
    if (!Notification.isSupported()) return;
    shown?.close();
    shown = new Notification({ title, body, silent: true, ...(coverFile && { icon: coverFile }) });
    shown.on('click', onClick).show();
  };
}
