import { ensureElectron } from './electron.ts';
import { PROJECT_DIR } from './paths.ts';
import { SetupError, isRoot, runAttached } from './run.ts';

/** Chromium refuses to start as root with its sandbox on. Everyone else keeps it. */
export function sandboxArgs(): string[] {
  return isRoot() ? ['--no-sandbox'] : [];
}

/** Editors built on Electron set a variable in their terminals that would make ours a plain Node. */
export function electronEnv(): NodeJS.ProcessEnv {
  return { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
}

export function assertDisplay(): void {
  if (process.platform === 'linux' && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new SetupError('spindle: there is no display to open the window on (DISPLAY is not set).');
  }
}

export async function launchWindow(args: string[]): Promise<number> {
  const electronPath = await ensureElectron();
  assertDisplay();
  return runAttached(electronPath, [...sandboxArgs(), PROJECT_DIR, ...args], electronEnv());
}
