import { fileURLToPath } from 'node:url';
import { MessageChannelMain, utilityProcess, type UtilityProcess, type WebContents } from 'electron';
import { t } from '../../../shared/messages/catalogue.ts';
import { VIDEO_PORT_CHANNEL, type VideoCalls } from '../../../shared/video/protocol.ts';
import { entryPointUrl } from '../../entry-points.ts';
import { Watchdog } from '../../playback/watchdog.ts';
import { killProcess } from '../audio-links.ts';
import { sendEvent, type CallHandlers } from '../ipc.ts';
import type { Services } from '../services.ts';

/** A bare video stream is read through as it opens, in one go. */
const OPENING_SECONDS = 120;

type Phase = 'opening' | 'playing' | 'paused';

/** One video is open at a time, in a process of its own. */
export function videoHandlers(
  { video: deck, openedFiles }: Services,
  page: WebContents,
): Pick<CallHandlers, keyof VideoCalls> {
  let open: { id: number; path: string; child: UtilityProcess; phase: Phase } | undefined;
  const watchdog = new Watchdog(
    () => open?.child.postMessage('ping'),
    () => lose(t('audio.problem.hung')),
  );

  function close(): void {
    if (!open) return;
    killProcess(open.child);
    open = undefined;
    watchdog.watch(false);
    deck.note(undefined);
  }

  function lose(cause: string): void {
    if (open) sendEvent(page, 'videoLost', { id: open.id, cause });
    close();
  }

  deck.ordered.listen((order) => sendEvent(page, 'videoOrder', order));
  deck.changed.listen(() => sendEvent(page, 'heldVideo', deck.held));
  return {
    'video.open': ({ id, path }) => {
      openedFiles.assertOpened(path);
      close();
      const child = utilityProcess.fork(fileURLToPath(entryPointUrl('video-process')), [], {
        serviceName: 'Spindle video',
      });
      open = { id, path, child, phase: 'opening' };
      child.on('exit', () => open?.child === child && lose(t('audio.problem.crashed')));
      child.on('message', () => {
        if (open?.child !== child) return;
        watchdog.feed();
        watchdog.watch(open.phase !== 'paused');
      });
      watchdog.watch(true);
      watchdog.feed(OPENING_SECONDS);
      const { port1, port2 } = new MessageChannelMain();
      child.postMessage(path, [port1]);
      page.postMessage(VIDEO_PORT_CHANNEL, id, [port2]);
      return deck.places.secondsOf(path);
    },
    'video.note': ({ id, resumeSeconds, ...state }) => {
      if (open?.id !== id) return;
      deck.places.keep(open.path, resumeSeconds);
      deck.note({ path: open.path, ...state });
      if (open.phase === 'opening') watchdog.feed();
      open.phase = state.isPlaying ? 'playing' : 'paused';
      // A paused video may have been asked to seek, so it too is watched, until its next answer.
      watchdog.watch(true);
    },
    'video.close': ({ id }) => {
      if (open?.id === id) close();
    },
  };
}
