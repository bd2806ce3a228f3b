import type { WebContents } from 'electron';
import { followPositionTicks } from '../playback/position-ticks.ts';
import { sendEvent } from './ipc.ts';
import { forwardOutputEvents } from './output/calls.ts';
import { forwardRadioEvents } from './radio/calls.ts';
import type { Services } from './services.ts';

/** What the main page and the torn-off player both hear. Returns the functions that stop it. */
export function forwardPlayerEvents(
  { fmPresets, library, player, settings, themes }: Services,
  page: WebContents,
): (() => void)[] {
  return [
    player.changed.listen((state) => sendEvent(page, 'player', state)),
    followPositionTicks(player, (positionSeconds) => sendEvent(page, 'position', { positionSeconds })),
    settings.changed.listen((changed) => sendEvent(page, 'settings', changed)),
    library.changed.listen((status) => sendEvent(page, 'library', status)),
    fmPresets.changed.listen((state) => sendEvent(page, 'fmPresets', state)),
    themes.changed.listen((bundle) => sendEvent(page, 'theme', { bundle })),
  ];
}

/** For the main page, which lasts as long as the app. */
export function forwardEvents(services: Services, page: WebContents): void {
  const { bookmarks, cfg, output, player, problems, radio } = services;
  forwardPlayerEvents(services, page);
  player.resumed.listen((seconds) => sendEvent(page, 'bookmarkNotice', { kind: 'resumed', seconds }));
  bookmarks.store.noticed.listen((notice) => sendEvent(page, 'bookmarkNotice', notice));
  bookmarks.store.changed.listen(() => sendEvent(page, 'bookmarks', undefined));
  cfg.reported.listen((path) => sendEvent(page, 'cfgReport', { path }));
  problems.changed.listen((changed) => sendEvent(page, 'problems', changed));
  forwardOutputEvents(output, page);
  forwardRadioEvents(radio, page);
}
