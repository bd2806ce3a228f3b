import { app, type BrowserWindow } from 'electron';
import type { LogFile } from './log-file.ts';

interface Parts {
  window: BrowserWindow;
  log: LogFile;
  /** Answers whether the tray has taken the window. */
  putAway: () => boolean;
}

/** macOS would keep a black space for a window that is hidden while it fills the screen. */
function hide(window: BrowserWindow): void {
  if (!window.isFullScreen()) return window.hide();
  window.once('leave-full-screen', () => window.hide()).setFullScreen(false);
}

/** Holds up quitting until `close` is done. On macOS, closing the window only hides it, and the music goes on. */
export function closeBeforeQuit({ window, log, putAway }: Parts, close: () => Promise<void>): void {
  let state: 'running' | 'closing' | 'closed' = 'running';
  app.on('before-quit', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (state === 'closing') return;
    state = 'closing';
    window.hide();
    void close()
      .catch((error: unknown) => log.write('fault', error))
      .finally(() => {
        state = 'closed';
        app.quit();
      });
  });
  window.on('close', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (process.platform === 'darwin') hide(window);
    else if (!putAway()) app.quit();
  });
  app.on('activate', () => window.show());
}
