// The `spindle` command of an installed package. Its launcher runs this file with Electron acting as Node.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';
import { runCli } from './main.ts';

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
  const child = spawn(process.execPath, [...sandboxArgs, ...args], { stdio: 'inherit', env });
  for (const signal of ['SIGINT', 'SIGTERM'] as const) process.on(signal, () => child.kill(signal));
  const [code, signal] = (await once(child, 'exit')) as [number | null, NodeJS.Signals];
  return code ?? 128 + constants.signals[signal];
}

/** An AppImage's desktop entry asks for URLs. */
function asPath(arg: string): string {
  try {
    return arg.startsWith('file://') ? fileURLToPath(arg) : arg;
  } catch {
    return arg;
  }
}

process.exitCode = await runCli(given.slice(given[0] === NO_SANDBOX ? 1 : 0).map(asPath), launchWindow);
