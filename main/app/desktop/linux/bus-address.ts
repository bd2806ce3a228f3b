import { existsSync } from 'node:fs';
import { join } from 'node:path';

/** The session bus's local socket, if there is one. Spindle neither starts a bus nor reaches one over the network. */
export function sessionBusAddress(env: NodeJS.ProcessEnv): string | undefined {
  const { DBUS_SESSION_BUS_ADDRESS: named, XDG_RUNTIME_DIR: runtimeDir } = env;
  if (named) {
    const local = named.split(';').find((address) => address.startsWith('unix:'));
    return local && decodeURIComponent(local);
  }
  const path = runtimeDir && join(runtimeDir, 'bus');
  return path && existsSync(path) ? `unix:path=${path}` : undefined;
}
