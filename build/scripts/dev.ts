import { ELECTRON_VITE_PATH } from '../setup/build.ts';
import { ensureElectron } from '../setup/electron.ts';
import { runAttached, runScript } from '../setup/run.ts';
import { assertDisplay, electronEnv, sandboxArgs } from '../setup/window.ts';

// The page is updated in place; a change to main or the preload script restarts or reloads the window.
await runScript(async () => {
  const env = { ...electronEnv(), ELECTRON_EXEC_PATH: await ensureElectron() };
  assertDisplay();
  const args = [ELECTRON_VITE_PATH, 'dev', '--watch', '--', ...sandboxArgs(), ...process.argv.slice(2)];
  return runAttached(process.execPath, args, env);
});
