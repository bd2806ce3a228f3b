import { app, type BrowserWindow } from 'electron';
import { opensInViewer } from '../../shared/file-types.ts';
import { problemFrom, type Problem } from '../../shared/problem.ts';
import { givenPaths } from '../files/given-path.ts';
import { isFirmwareMod } from '../files/players/firmware-mod.ts';
import { SettingsStore } from '../files/settings-store.ts';
import { followPositionTicks } from '../playback/position-ticks.ts';
import { serveRemote } from '../playback/remote/server.ts';
import type { AppProtocolParts } from './app-protocol.ts';
import { askOnQuit } from './bookmarks/calls.ts';
import { createCallHandlers } from './calls.ts';
import { lazyDesktop } from './desktop/calls.ts';
import { dispatch } from './dispatch.ts';
import { sendEvent } from './ipc.ts';
import { followLanguage } from './languages/calls.ts';
import { forwardOutputEvents } from './output/calls.ts';
import { PlayerWindow } from './player-window/player-window.ts';
import { followPlayers } from './players/calls.ts';
import { ProblemLog } from './problem-log.ts';
import { forwardRadioEvents } from './radio/calls.ts';
import { createRemoteHandler } from './remote-handler.ts';
import { createServices, type Services } from './services.ts';
import type { LogFile } from './shell/log-file.ts';
import { keepLog } from './shell/logging.ts';
import { rememberPlace } from './shell/remember-place.ts';
import { Stage } from './stage.ts';
import { openForViewing } from './viewing.ts';
import { applyColourScheme, bringToFront, showIcon } from './window.ts';

/** Lets the first list and the first track have the disk before the library is brought up to date. */
const SCAN_AFTER_LAUNCH_MS = 3000;

export interface Running {
  answerCall: (name: unknown, request: unknown) => unknown;
  findCover: AppProtocolParts['findCover'];
  readImage: AppProtocolParts['readImage'];
  readCapture: AppProtocolParts['readCapture'];
  /** Takes paths from outside the window. */
  open: (paths: string[]) => Promise<Problem[]>;
}

/** Brings up all that lies behind the window. */
export function start(dataDir: string, window: BrowserWindow, log: LogFile): Running {
  const problems = new ProblemLog();
  keepLog(log, problems, window.webContents);
  const settings = new SettingsStore(dataDir, problems.report);
  applyColourScheme(window, settings.current.colourScheme);
  settings.changed.listen(({ colourScheme }) => applyColourScheme(window, colourScheme));
  const savePlace = rememberPlace(window, dataDir, problems.report);

  const services = createServices(dataDir, settings, problems, log);
  const stage = new Stage(window.webContents);
  const answerCall: Running['answerCall'] = (name, request) => dispatch(handlers, name, request);
  const playerWindow = new PlayerWindow(services, window, answerCall);
  const desktop = lazyDesktop({ services, window, open, quit });
  const handlers = createCallHandlers(services, window, stage, playerWindow, desktop);
  void stage.pageReady.then(() => playerWindow.start());
  void stage.pageReady.then(async () => (await import('./shell/menu.ts')).keepMenu(services, window));
  forwardEvents(services, window);
  followLanguage(services, window);
  followPlayers(services, window);
  forwardOutputEvents(services.output, window.webContents);
  forwardRadioEvents(services.radio, window.webContents);

  async function open(given: string[]): Promise<Problem[]> {
    bringToFront(window);
    if (given.length === 0) return [];
    const paths = await givenPaths(given);
    const isViewed = paths.length === 1 && (opensInViewer(paths[0]!) || isFirmwareMod(paths[0]!));
    const { kind, problem, path = paths[0] } = isViewed ? await openForViewing(paths[0]!, services) : {};
    if (problem) return [problem];
    const opened = kind ? undefined : await services.opener.open(paths);
    if (kind ?? opened?.hasStarted) {
      settings.update({ welcomeDone: true });
      stage.show(kind ? { viewedFile: path, viewedKind: kind } : {});
    }
    return opened?.problems ?? [];
  }

  // A script that quits Spindle has nobody to answer a question.
  let isUnattended = false;
  function quit(): void {
    isUnattended = true;
    app.quit();
  }

  const remote = serveRemote(dataDir, createRemoteHandler(services, { open, quit })).catch((error: unknown) =>
    problems.report(problemFrom(dataDir, error)),
  );
  const upkeepTimer = setTimeout(() => {
    showIcon(window);
    void services.upkeep.start();
    void services.players.find();
  }, SCAN_AFTER_LAUNCH_MS);
  closeBeforeQuit(window, desktop.putAway, async () => {
    clearTimeout(upkeepTimer);
    desktop.close();
    await Promise.all([savePlace(), playerWindow.close()]);
    await services.close(async (place) => !isUnattended && askOnQuit(place));
    (await remote)?.();
  });
  return {
    open,
    answerCall,
    findCover: (path, size) =>
      services.fmPresets.artAt(path) ??
      (size ? services.thumbnails.of(path, size) : services.reader.cover(path)),
    readImage: (path) => services.images.read(path),
    readCapture: (first, count) => services.radio.readCapture(first, count),
  };
}

function forwardEvents(
  { bookmarks, cfg, fmPresets, player, settings, library, problems, themes }: Services,
  { webContents: page }: BrowserWindow,
): void {
  player.changed.listen((state) => sendEvent(page, 'player', state));
  followPositionTicks(player, (positionSeconds) => sendEvent(page, 'position', { positionSeconds }));
  player.resumed.listen((seconds) => sendEvent(page, 'bookmarkNotice', { kind: 'resumed', seconds }));
  bookmarks.store.noticed.listen((notice) => sendEvent(page, 'bookmarkNotice', notice));
  bookmarks.store.changed.listen(() => sendEvent(page, 'bookmarks', undefined));
  cfg.reported.listen((path) => sendEvent(page, 'cfgReport', { path }));
  themes.changed.listen((bundle) => sendEvent(page, 'theme', { bundle }));
  fmPresets.changed.listen((state) => sendEvent(page, 'fmPresets', state));
  settings.changed.listen((changed) => sendEvent(page, 'settings', changed));
  library.changed.listen((status) => sendEvent(page, 'library', status));
  problems.changed.listen((changed) => sendEvent(page, 'problems', changed));
}

/** Holds up quitting until `close` is done. On macOS, closing the window only hides it, and the music goes on. */
function closeBeforeQuit(window: BrowserWindow, putAway: () => boolean, close: () => Promise<void>): void {
  let state: 'running' | 'closing' | 'closed' = 'running';
  app.on('before-quit', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (state === 'closing') return;
    state = 'closing';
    window.hide();
    void close()
      .catch((error: unknown) => console.error(error))
      .finally(() => {
        state = 'closed';
        app.quit();
      });
  });
  window.on('close', (event) => {
    if (state === 'closed') return;
    event.preventDefault();
    if (process.platform === 'darwin') window.hide();
    else if (!putAway()) app.quit();
  });
  app.on('activate', () => window.show());
}
