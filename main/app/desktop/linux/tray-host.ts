import type { Variant } from '@jellybrick/dbus-next';
import type { TrayHost } from '../tray.ts';
import { DAEMON, type Bus, type Peer } from './bus.ts';

const WATCHER_NAME = 'org.kde.StatusNotifierWatcher';
const WATCHER: Peer = { destination: WATCHER_NAME, path: '/StatusNotifierWatcher', interface: WATCHER_NAME };

/** Keeps `host` true to whether a panel shows StatusNotifier icons. A plain GNOME has none. */
export async function watchTrayHost(bus: Bus, host: TrayHost): Promise<void> {
  function set(isPresent: boolean): void {
    if (isPresent === host.isPresent) return;
    host.isPresent = isPresent;
    host.changed.emit();
  }

  async function isHostRegistered(): Promise<boolean> {
    // Asking the watcher itself would have the bus start one.
    const [hasOwner] = (await bus.call(DAEMON, 'NameHasOwner', 's', [WATCHER_NAME])).body;
    if (!hasOwner) return false;
    const properties = { ...WATCHER, interface: 'org.freedesktop.DBus.Properties' };
    const { body } = await bus.call(properties, 'Get', 'ss', [
      WATCHER_NAME,
      'IsStatusNotifierHostRegistered',
    ]);
    return (body[0] as Variant).value === true;
  }

  const look = (): Promise<void> => isHostRegistered().then(set, () => set(false));
  const lookAgain = (): void => void look();
  bus.lost.listen(() => set(false));
  await Promise.all([
    bus.hear(DAEMON, 'NameOwnerChanged', lookAgain, WATCHER_NAME),
    bus.hear(WATCHER, 'StatusNotifierHostRegistered', lookAgain),
    bus.hear(WATCHER, 'StatusNotifierHostUnregistered', lookAgain),
  ]);
  await look();
}
