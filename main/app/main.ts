import { mkdirSync } from 'node:fs';
import { join } from 'node:path';
import { Menu, app, dialog } from 'electron';
import { t } from '../../shared/messages/catalogue.ts';
import { problemFrom } from '../../shared/problem.ts';
import { registerAppScheme } from './app-protocol.ts';
import { parseLaunchArguments } from './launch-arguments.ts';
import { start } from './start.ts';

const { dataDir, paths } = parseLaunchArguments(process.argv.slice(1), process.defaultApp);

async function launch(): Promise<void> {
  mkdirSync(dataDir, { recursive: true });
  // The single-instance lock lies in userData, so each data folder can have one window.
  app.setPath('userData', join(dataDir, 'chromium'));
  if (!app.requestSingleInstanceLock({ paths })) return app.exit(0);

  registerAppScheme();
  // Spares Electron the building of a default menu that would only be replaced.
  Menu.setApplicationMenu(null);
  const started = app.whenReady().then(() => start(dataDir));
  const open = async (wanted: string[]): Promise<void> => void (await (await started)(wanted));

  app.on(
    'second-instance',
    (_event, _argv, _cwd, data) => void open((data as { paths?: string[] } | null)?.paths ?? []),
  );
  app.on('open-file', (event, path) => {
    event.preventDefault();
    void open([path]);
  });
  await (paths.length > 0 ? open(paths) : started);
}

launch().catch((error: unknown) => {
  const { path, cause } = problemFrom(dataDir, error);
  console.error(`spindle: ${path}: ${cause}`);
  dialog.showErrorBox(t('system.cannotStart'), `${path}\n${cause}`);
  app.exit(1);
});
