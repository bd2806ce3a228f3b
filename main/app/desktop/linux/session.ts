import type { Notify } from '../notifications.ts';
import type { TrayHost } from '../tray.ts';
import { Bus } from './bus.ts';
import { offerMpris, type MprisParts } from './mpris.ts';
import { busNotifier } from './notifier.ts';
import { watchTrayHost } from './tray-host.ts';

interface Parts {
  mpris: MprisParts | undefined;
  host: TrayHost;
  raise: () => void;
  /** Leaves the bus. */
  signal: AbortSignal;
}

/** All that Spindle does on the session bus. Answers with the way to show a notification. */
export async function joinSessionBus(
  address: string,
  { mpris, host, raise, signal }: Parts,
): Promise<Notify> {
  const bus = await Bus.connect(address);
  if (signal.aborted) bus.close();
  signal.addEventListener('abort', () => bus.close());
  const [notify] = await Promise.all([
    busNotifier(bus, raise),
    watchTrayHost(bus, host),
    mpris && offerMpris(bus, mpris),
  ]);
  return notify;
}
