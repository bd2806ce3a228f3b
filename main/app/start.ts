import { app, type BrowserWindow } from 'electron';
import { problemFrom, type Problem } from '../../shared/problem.ts';
import { SettingsStore } from '../files/settings-store.ts';
import { serveRemote } from '../playback/remote/server.ts';
import type { AppProtocolParts } from './app-protocol.ts';
import { askOnQuit } from './bookmarks/calls.ts';
import { createCallHandlers } from './calls.ts';
import { lazyDesktop } from './desktop/calls.ts';
import { dispatch } from './dispatch.ts';
import { forwardEvents } from './events.ts';
import { followLanguage } from './languages/calls.ts';
import { openFromOutside } from './open-from-outside.ts';
import { PlayerWindow } from './player-window/player-window.ts';
import { followPlayers } from './players/calls.ts';
import { ProblemLog } from './problem-log.ts';
import { createRemoteHandler } from './remote-handler.ts';
import { createServices } from './services.ts';
import type { LogFile } from './shell/log-file.ts';
import { keepLog } from './shell/logging.ts';
import { closeBeforeQuit } from './shell/quitting.ts';
import { rememberPlace } from './shell/remember-place.ts';
import { Stage } from './stage.ts';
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
  const open: Running['open'] = (paths) => {
    bringToFront(window);
    return openFromOutside(paths, services, stage);
  };
  const desktop = lazyDesktop({ services, window, open, quit });
  const handlers = createCallHandlers(services, window, stage, playerWindow, desktop);
  void stage.pageReady.then(() => playerWindow.start());
  void stage.pageReady.then(async () => (await import('./shell/menu.ts')).keepMenu(services, window));
  followLanguage(services, window);
  followPlayers(services, window);
  forwardEvents(services, window.webContents);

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
  closeBeforeQuit({ window, log, putAway: desktop.putAway }, async () => {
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
