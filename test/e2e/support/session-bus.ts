// A session bus of the test's own, and stand-ins for what a desktop has on it.
import { execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { Bus } from '../../../main/app/desktop/linux/bus.ts';

export const hasSessionBus = process.platform === 'linux';

/** It knows no services, so it starts none of those that are installed. */
export async function startSessionBus(dir) {
  const config = join(dir, 'bus.conf');
  writeFileSync(
    config,
    `<busconfig><type>session</type><listen>unix:path=${join(dir, 'bus')}</listen><policy context="default">
     <allow send_destination="*"/><allow receive_sender="*"/><allow own="*"/></policy></busconfig>`,
  );
  const daemon = spawn('dbus-daemon', [`--config-file=${config}`, '--print-address'], {
    stdio: ['ignore', 'pipe', 'ignore'],
  });
  const address = String(await once(daemon.stdout, 'data')).trim();
  const env = { DBUS_SESSION_BUS_ADDRESS: address };
  // playerctl looks on the system bus too, and gives up unless that works or is simply not there.
  const clientEnv = {
    ...process.env,
    ...env,
    DBUS_SYSTEM_BUS_ADDRESS: `unix:path=${join(dir, 'none')}`,
    LC_ALL: 'C.UTF-8',
  };
  /** Answers with the output, or else with the complaint. */
  const run = (command, args) =>
    promisify(execFile)(command, args, { env: clientEnv }).then(
      ({ stdout }) => stdout.trim(),
      ({ stderr }) => stderr.trim(),
    );
  return {
    address,
    env,
    playerctl: (...args) => run('playerctl', args),
    send: (name, path, ...args) => run('dbus-send', ['--print-reply', `--dest=${name}`, path, ...args]),
    stop: () => daemon.kill(),
  };
}

async function serve(address, name, path, interfaceName, members) {
  const bus = await Bus.connect(address);
  const offered = bus.offer(path, interfaceName, members);
  await bus.claim(name);
  return { bus, ...offered };
}

export async function mockNotificationServer(address, capabilities) {
  const name = 'org.freedesktop.Notifications';
  const notices = [];
  function notify(app, replacesId, icon, summary, body, actions, variants) {
    const hints = Object.fromEntries(Object.entries(variants).map(([key, { value }]) => [key, value]));
    notices.push({ app, replacesId, summary, body, actions, hints });
    return replacesId || 41;
  }
  const server = await serve(address, name, '/org/freedesktop/Notifications', name, {
    methods: {
      GetCapabilities: { outSignature: 'as', run: () => capabilities },
      Notify: { inSignature: 'susssasa{sv}i', outSignature: 'u', run: notify },
    },
    signals: { ActionInvoked: 'us' },
  });
  return { ...server, notices };
}

/** `items` are the names of the icons that have come. */
export async function mockTray(address) {
  const name = 'org.kde.StatusNotifierWatcher';
  const items = [];
  const server = await serve(address, name, '/StatusNotifierWatcher', name, {
    properties: { IsStatusNotifierHostRegistered: { signature: 'b', get: () => true } },
    methods: { RegisterStatusNotifierItem: { inSignature: 's', run: (item) => void items.push(item) } },
  });
  return { ...server, items };
}

/** GNOME's session manager. `held` has the flags of each inhibition: 4 is suspend, and 8 the display. */
export async function mockSessionManager(address) {
  const name = 'org.gnome.SessionManager';
  const held = new Map();
  let cookie = 0;
  const inhibit = (_app, _window, _reason, flags) => (held.set(++cookie, flags), cookie);
  await serve(address, name, '/org/gnome/SessionManager', name, {
    methods: {
      Inhibit: { inSignature: 'susu', outSignature: 'u', run: inhibit },
      Uninhibit: { inSignature: 'u', run: (given) => void held.delete(given) },
    },
  });
  return { flags: () => [...held.values()].reduce((all, flags) => all | flags, 0) };
}
