import { homedir } from 'node:os';
import { posix, win32 } from 'node:path';

/** The platform's user-data folder, as Electron would choose it. The command line has no Electron to ask. */
export function defaultDataDir(
  platform: NodeJS.Platform = process.platform,
  env: NodeJS.ProcessEnv = process.env,
  home: string = homedir(),
): string {
  if (platform === 'win32')
    return win32.join(env.APPDATA || win32.join(home, 'AppData', 'Roaming'), 'Spindle');
  if (platform === 'darwin') return posix.join(home, 'Library', 'Application Support', 'Spindle');
  return posix.join(env.XDG_CONFIG_HOME || posix.join(home, '.config'), 'Spindle');
}
