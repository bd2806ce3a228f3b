import { join } from 'node:path';
import { app, nativeTheme, type BrowserWindow } from 'electron';
import { opensInViewer } from '../../shared/file-types.ts';
import { problemFrom, type Problem } from '../../shared/problem.ts';
import { SettingsStore } from '../files/settings-store.ts';
import { serveRemote } from '../playback/remote/server.ts';
import { APP_PAGE_URL, serveAppProtocol } from './app-protocol.ts';
import { createCallHandlers } from './calls.ts';
import { sendEvent, serveCalls } from './ipc.ts';
import { ProblemLog } from './problem-log.ts';
import { createRemoteHandler } from './remote-handler.ts';
import { scanInBackground } from './scan.ts';
import { createServices, type Services } from './services.ts';
import { Stage } from './stage.ts';
import { bringToFront, createWindow, installMenu } from './window.ts';

/** Lets the first list and the first track have the disk before the library is brought up to date. */
const SCAN_AFTER_LAUNCH_MS = 3000;

/** Opens the window on a data folder. Returns the function that takes paths from outside. */
export function start(dataDir: string): (paths: string[]) => Promise<Problem[]> {
  const bundleDir = join(import.meta.dirname, '..');
  const devUrl = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  const problems = new ProblemLog();
  const settings = new SettingsStore(dataDir, problems.report);
  nativeTheme.themeSource = settings.current.colourScheme;
  settings.changed.listen(({ colourScheme }) => (nativeTheme.themeSource = colourScheme));

  // The window comes first, so that its process starts while the rest is set up.
  serveAppProtocol({
    rendererDir: join(bundleDir, 'renderer'),
    devOrigin: devUrl && new URL(devUrl).origin,
    findCover: (path) => services.reader.cover(path),
  });
  const window = createWindow(bundleDir, devUrl ?? APP_PAGE_URL);
  installMenu();
  const services = createServices(dataDir, settings, problems);
  const stage = new Stage(window.webContents);
  serveCalls(window.webContents, createCallHandlers(services, window, stage));
  forwardEvents(services, window);

  async function open(paths: string[]): Promise<Problem[]> {
    bringToFront(window);
    if (paths.length === 0) return [];
    const viewedFile = paths.length === 1 && opensInViewer(paths[0]!) ? paths[0] : undefined;
    const opened = viewedFile ? undefined : await services.opener.open(paths);
    if (viewedFile ?? opened?.hasStarted) {
      settings.update({ welcomeDone: true });
      stage.show({ viewedFile });
    }
    return opened?.problems ?? [];
  }

  const remote = serveRemote(
    dataDir,
    createRemoteHandler(services.player, { open, quit: () => app.quit() }),
  ).catch((error: unknown) => problems.report(problemFrom(dataDir, error)));
  const scanTimer =
    services.library.status().folders.length > 0 &&
    setTimeout(scanInBackground, SCAN_AFTER_LAUNCH_MS, services);
  closeBeforeQuit(window, async () => {
    if (scanTimer) clearTimeout(scanTimer);
    await services.close();
    (await remote)?.();
  });
  return open;
}

function forwardEvents(
  { player, settings, library, problems }: Services,
  { webContents: page }: BrowserWindow,
): void {
  player.changed.listen((state) => sendEvent(page, 'player', state));
  player.moved.listen((positionSeconds) => sendEvent(page, 'position', { positionSeconds }));
  settings.changed.listen((changed) => sendEvent(page, 'settings', changed));
  library.changed.listen((status) => sendEvent(page, 'library', status));
  problems.changed.listen((changed) => sendEvent(page, 'problems', changed));
}

/** Holds up quitting until `close` is done. On macOS, closing the window only hides it, and the music goes on. */
function closeBeforeQuit(window: BrowserWindow, close: () => Promise<void>): void {
  let state: 'running' | 'closing' | 'closed' = 'running';
  app.on('before-quit', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (state === 'closing') return;
    state = 'closing';
    window.hide();
    void close()
      .catch((error: unknown) => console.error(error))
      .finally(() => {
        state = 'closed';
        app.quit();
      });
  });
  window.on('close', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (process.platform === 'darwin') window.hide();
    else app.quit();
  });
  app.on('activate', () => window.show());
}
