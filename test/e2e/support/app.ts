import { join } from 'node:path';
import { _electron } from 'playwright-core';
import { PROJECT_DIR } from '../../../build/setup/paths.ts';
import { WITHOUT_BUSES } from '../../../build/setup/test-rig.ts';
import { sandboxArgs } from '../../../build/setup/window.ts';

/**
 * Starts the built app in real Electron. `npm test -- FILE` provides the build, the runtime and a display.
 * `home` becomes the user's home folder. Without `env.PULSE_SERVER`, Chromium plays to a timer.
 */
export async function launchApp({ dataDir, home = join(dataDir, 'home'), args = [], env = {} }) {
  const executablePath = process.env.SPINDLE_ELECTRON;
  if (!executablePath) throw new Error('Run this through "npm test", which sets up Electron and a display.');
  const app = await _electron.launch({
    executablePath,
    args: [...sandboxArgs(), PROJECT_DIR, `--data-dir=${dataDir}`, ...args],
    env: {
      ...process.env,
      ...WITHOUT_BUSES,
      HOME: home,
      XDG_CONFIG_HOME: join(home, '.config'),
      PULSE_SERVER: 'unix:/nonexistent',
      SPINDLE_PLAY_WITHOUT_DEVICE: env.PULSE_SERVER ? '' : '1',
      ...env,
    },
    // Left alone, Playwright would force the light scheme.
    colorScheme: null,
  });
  const page = await app.firstWindow();
  await page.waitForFunction(() => window.spindle !== undefined);
  return {
    app,
    page,
    /** Calls main as the renderer does. */
    call: (name, request = undefined) =>
      page.evaluate(([name, request]) => window.spindle.call(name, request), [name, request]),
    /** Makes the system's folder picker, which Playwright cannot reach, answer with these folders. */
    answerFolderPicker: (filePaths) =>
      app.evaluate(({ dialog }, filePaths) => {
        dialog.showOpenDialog = async () => ({ canceled: false, filePaths });
      }, filePaths),
    close: () => app.close(),
  };
}
