import type { Bridge } from '../../shared/api.ts';
import type { SystemControls } from '../audio/media-session.ts';

/** For after the first paint. The page's part is loaded only on a system where main asks for it. */
export function joinDesktop(bridge: Bridge): void {
  let controls: Promise<SystemControls> | undefined;
  bridge.listen('mediaSession', (state) => {
    controls ??= import('../audio/media-session.ts').then(({ SystemControls }) => new SystemControls(bridge));
    void controls.then((loaded) => loaded.show(state));
  });
  void bridge.call('desktop.join');
}
