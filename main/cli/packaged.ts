// The `spindle` command of an installed package. Its launcher runs this file with Electron acting as Node.
import { pathOfArgument } from '../files/path-argument.ts';
import { runCli } from './main.ts';
import { runAttached } from './run-attached.ts';

/** An AppImage puts this first where the system gives it no way to have a sandbox. */
const NO_SANDBOX = '--no-sandbox';

const given = process.argv.slice(2);
// Chromium refuses to start as root with its sandbox on.
const sandboxArgs = given[0] === NO_SANDBOX || process.getuid?.() === 0 ? [NO_SANDBOX] : [];

async function launchWindow(args: string[]): Promise<number> {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    process.stderr.write('spindle: there is no display to open the window on (DISPLAY is not set).\n');
    return 1;
  }
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  return runAttached(process.execPath, [...sandboxArgs, ...args], env);
}

process.exitCode = await runCli(
  given.slice(given[0] === NO_SANDBOX ? 1 : 0).map(pathOfArgument),
  launchWindow,
);
