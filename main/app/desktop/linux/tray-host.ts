import type { Variant } from '@jellybrick/dbus-next';
import type { TrayHost } from '../tray.ts';
import { DAEMON, type Bus, type Peer } from './bus.ts';

const WATCHER_NAME = 'org.kde.StatusNotifierWatcher';
const WATCHER: Peer = { destination: WATCHER_NAME, path: '/StatusNotifierWatcher', interface: WATCHER_NAME };

/** Keeps `host` true to whether a panel shows StatusNotifier icons. A plain GNOME has none. */
export async function watchTrayHost(bus: Bus, host: TrayHost): Promise<void> {
  function set(isPresent: boolean): void {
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

  const look = (): void => void isHostRegistered().then(set, () => set(false));
  bus.lost.listen(() => set(false));
  await Promise.all([
    bus.hear(DAEMON, 'NameOwnerChanged', look, WATCHER_NAME),
    bus.hear(WATCHER, 'StatusNotifierHostRegistered', look),
    bus.hear(WATCHER, 'StatusNotifierHostUnregistered', look),
  ]);
  look();
}
