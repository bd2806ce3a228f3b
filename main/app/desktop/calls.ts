import type { DesktopCalls } from '../../../shared/desktop.ts';
import type { CallHandlers } from '../ipc.ts';
import type { Desktop, DesktopParts } from './desktop.ts';

export interface LazyDesktop extends Pick<Desktop, 'putAway' | 'close'> {
  handlers: Pick<CallHandlers, keyof DesktopCalls>;
}

/** Nothing of the desktop is loaded until the page has painted. */
export function lazyDesktop(parts: DesktopParts): LazyDesktop {
  let desktop: Desktop | undefined;
  let isClosed = false;
  return {
    handlers: {
      'desktop.join': async () => {
        const { joinDesktop } = await import('./desktop.ts');
        if (!isClosed) (desktop ??= joinDesktop(parts)).greetPage();
      },
      'desktop.press': ({ button }) => desktop?.controls[button](),
      'desktop.seek': ({ seconds }) => desktop?.controls.seek(seconds),
    },
    putAway: () => desktop?.putAway() ?? false,
    close: () => {
      isClosed = true;
      desktop?.close();
    },
  };
}
