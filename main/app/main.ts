import { homedir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { Menu, app, dialog } from 'electron';
import { t } from '../../shared/messages/catalogue.ts';
import { problemFrom } from '../../shared/problem.ts';
import { makeFolderSync } from '../files/file-system.ts';
import { APP_PAGE_URL, registerAppScheme, serveAppProtocol } from './app-protocol.ts';
import { serveCalls } from './ipc.ts';
import { parseLaunchArguments } from './launch-arguments.ts';
import { gatherArrivals } from './shell/arrivals.ts';
import { confinePages } from './shell/confine.ts';
import { LogFile } from './shell/log-file.ts';
import { readWindowPlace } from './shell/window-place.ts';
import type { Running } from './start.ts';
import { createWindow } from './window.ts';

/** Time for the page's request to be answered, which is what lets its process start. */
const PAGE_HEAD_START_MS = 15;

const { dataDir, paths } = parseLaunchArguments(process.argv.slice(1), process.defaultApp);
const log = new LogFile(dataDir, homedir());

/** The window comes first, and the rest of main is loaded while the page's process starts. */
function openWindow(): Promise<Running> {
  const bundleDir = join(import.meta.dirname, '..');
  const devUrl = app.isPackaged ? undefined : process.env.ELECTRON_RENDERER_URL;
  serveAppProtocol({
    rendererDir: join(bundleDir, 'renderer'),
    dataDir,
    devOrigin: devUrl && new URL(devUrl).origin,
    findCover: async (path, size) => (await running).findCover(path, size),
    readImage: async (path) => (await running).readImage(path),
    readCapture: async (first, count) => (await running).readCapture(first, count),
  });
  const pageUrl = devUrl ?? APP_PAGE_URL;
  const window = createWindow(pageUrl, readWindowPlace(dataDir));
  serveCalls(window.webContents, pageUrl, async (name, request) => (await running).answerCall(name, request));
  const running = sleep(PAGE_HEAD_START_MS).then(async () =>
    (await import('./start.ts')).start(dataDir, window, log),
  );
  return running;
}

async function launch(): Promise<void> {
  makeFolderSync(dataDir);
  // The single-instance lock lies in userData, so each data folder can have one window.
  app.setPath('userData', join(dataDir, 'chromium'));
  if (!app.requestSingleInstanceLock({ paths })) return app.exit(0);

  // Windows ties notifications and the taskbar's button to the installer's shortcut by this, the package's appId.
  if (process.platform === 'win32') app.setAppUserModelId('org.spindle.Spindle');
  registerAppScheme();
  confinePages();
  // Spares Electron the building of a default menu that would only be replaced.
  Menu.setApplicationMenu(null);
  const started = app.whenReady().then(openWindow);
  const open = gatherArrivals(
    process.platform,
    (wanted) => void started.then((running) => running.open(wanted)),
  );

  app.on('second-instance', (_event, _argv, _cwd, data) =>
    open((data as { paths?: string[] } | null)?.paths ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    open([path]);
  });
  if (paths.length > 0) open(paths);
  await started;
}

launch().catch((error: unknown) => {
  const { path, cause } = problemFrom(dataDir, error);
  log.write('fault', error);
  console.error(`spindle: ${path}: ${cause}`);
  dialog.showErrorBox(t('system.cannotStart'), `${path}\n${cause}`);
  app.exit(1);
});
