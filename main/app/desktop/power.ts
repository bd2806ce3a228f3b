import { powerMonitor, powerSaveBlocker, type BrowserWindow } from 'electron';
import type { Services } from '../services.ts';

type Block = Parameters<typeof powerSaveBlocker.start>[0];

/** No idle suspend while anything plays. Only a video also keeps the display on. */
export function keepAwake({ player, radio, video }: Pick<Services, 'player' | 'radio' | 'video'>): void {
  let held: { block: Block; id: number } | undefined;

  function wanted(): Block | undefined {
    if (video.isPlaying) return 'prevent-display-sleep';
    const isHeard = player.state.status === 'playing' || radio.status === 'playing';
    return isHeard ? 'prevent-app-suspension' : undefined;
  }

  function follow(): void {
    const block = wanted();
    if (block === held?.block) return;
    if (held) powerSaveBlocker.stop(held.id);
    held = block && { block, id: powerSaveBlocker.start(block) };
  }

  // The sound that has just been asked for goes first.
  for (const { changed } of [player, radio, video]) changed.listen(() => setImmediate(follow));
  follow();
}

/** `quit` must ask no question: at a shutdown or a logout nobody is there to answer. */
export function saveAtSessionEnd(
  window: BrowserWindow,
  save: () => Promise<unknown>,
  quit: () => void,
): void {
  // Electron's types leave out the event that its documentation describes.
  powerMonitor.on('shutdown', (event?: Electron.Event) => {
    event?.preventDefault();
    quit();
  });
  // Windows may end the process as soon as `session-end` returns, and may yet be told not to at the query.
  window.on('query-session-end', () => void save());
  window.on('session-end', quit);
  if (process.platform !== 'win32') for (const signal of ['SIGTERM', 'SIGHUP']) process.once(signal, quit);
}
