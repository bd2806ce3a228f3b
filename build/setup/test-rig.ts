import { ensureBuilt } from './build.ts';
import { hasCorpus } from './corpus.ts';
import { ensureElectron } from './electron.ts';
import { runAttached } from './run.ts';
import { CORPUS_PACKAGES, TEST_PACKAGES, ensureSystemPackages } from './system-packages.ts';
import { electronEnv } from './window.ts';

/** Otherwise each launch would show among the user's media players, take their keys and hold off their sleep. */
export const WITHOUT_BUSES = { DBUS_SESSION_BUS_ADDRESS: 'disabled:', DBUS_SYSTEM_BUS_ADDRESS: 'disabled:' };

/** Runs Node with all that driving the real app needs: packages, a build, Electron and, on Linux, a display of its own. */
export async function runOnTestRig(nodeArgs: string[]): Promise<number> {
  ensureSystemPackages([...TEST_PACKAGES, ...(hasCorpus ? CORPUS_PACKAGES : [])]);
  const env = {
    ...electronEnv(),
    ...WITHOUT_BUSES,
    SPINDLE_ELECTRON: await ensureElectron(),
    WAYLAND_DISPLAY: undefined,
  };
  await ensureBuilt();
  if (process.platform !== 'linux') return runAttached(process.execPath, nodeArgs, env);
  return runAttached(
    'xvfb-run',
    ['--auto-servernum', '--server-args=-screen 0 1920x1200x24', process.execPath, ...nodeArgs],
    env,
  );
}
