import type { BrowserWindow } from 'electron';
import { Emitter } from '../../../shared/emitter.ts';
import type { Controls } from '../controls.ts';
import type { RemoteActions } from '../remote-handler.ts';
import type { Services } from '../services.ts';
import { bringToFront } from '../window.ts';
import { chapterControls } from './chapter-controls.ts';
import { coverFinder } from './covers.ts';
import { feedMediaSession } from './media-session.ts';
import { announceTracks } from './notifications.ts';
import { NowPlaying } from './now-playing.ts';
import { keepAwake, saveAtSessionEnd } from './power.ts';
import { systemNotifier } from './system-notifier.ts';
import { keepDockMenu, keepThumbnailToolbar } from './taskbar.ts';
import { TrayIcon, type TrayHost } from './tray.ts';

export interface DesktopParts extends RemoteActions {
  services: Services;
  window: BrowserWindow;
}

export interface Desktop {
  controls: Controls;
  /** Tells a new page what it has missed. */
  greetPage: () => void;
  /** For a window that the user closes. Answers whether Spindle runs on without it. */
  putAway: () => boolean;
  close: () => void;
}

/** Joins Spindle to the system around its window. */
export function joinDesktop({ services, window, open, quit }: DesktopParts): Desktop {
  const { player, settings } = services;
  const isLinux = process.platform === 'linux';
  const raise = (): void => bringToFront(window);
  const controls = chapterControls(services.controls, player);
  const nowPlaying = new NowPlaying({ ...services, findCover: coverFinder(services) });
  const host: TrayHost = { isPresent: !isLinux, changed: new Emitter() };
  let tray: TrayIcon | undefined;
  let notify = isLinux ? undefined : systemNotifier(raise);
  const closed = new AbortController();

  keepAwake(services);
  saveAtSessionEnd(window, services.save, quit);
  announceTracks({ nowPlaying, settings, window, notify: (notice) => notify?.(notice) });
  if (process.platform === 'darwin') keepDockMenu(nowPlaying, controls);
  if (process.platform === 'win32') keepThumbnailToolbar(nowPlaying, controls, window);

  // On Linux, Chromium's own bridge takes the place of Spindle's MPRIS only to try the other systems' way.
  const usesMediaSession = !isLinux || Boolean(process.env.SPINDLE_MEDIA_SESSION);
  const greetPage = usesMediaSession ? feedMediaSession(nowPlaying, window.webContents) : (): void => {};

  async function joinBus(): Promise<void> {
    const { sessionBusAddress } = await import('./linux/bus-address.ts');
    const address = sessionBusAddress(process.env);
    if (!address) return;
    const { joinSessionBus } = await import('./linux/session.ts');
    const mpris = usesMediaSession ? undefined : { nowPlaying, controls, settings, raise, open, quit };
    notify = await joinSessionBus(address, { mpris, host, raise, signal: closed.signal });
  }
  void (isLinux ? joinBus() : Promise.resolve())
    .catch((error: unknown) => services.log.write('app', `No D-Bus: ${String(error)}`))
    .then(() => {
      // Only now is it known whether there is a panel.
      if (!closed.signal.aborted) tray = new TrayIcon({ nowPlaying, controls, settings, window, host });
    });

  return {
    controls,
    greetPage,
    putAway: () => tray?.putAway() ?? false,
    close: () => {
      closed.abort();
      nowPlaying.close();
      tray?.close();
    },
  };
}
