import { mount } from 'svelte';
import type { Bridge } from '../shared/api.ts';
import { PLAYER_PAGE_QUERY } from '../shared/player-window.ts';
import Window from './frame/Window.svelte';
import { adoptOldDrafts } from './looks/old-drafts.ts';
import { createApp } from './state/app.ts';
import { joinDesktop } from './state/desktop.ts';
import './styles/base.css';

declare global {
  interface Window {
    spindle: Bridge;
  }
}

/** A window that starts hidden paints no frame, and must play all the same. */
const FIRST_PAINT_WAIT_MS = 250;
/** Opening Chromium's storage blocks this thread, so it waits until launch is over. */
const CHORES_WAIT_MS = 3000;

function firstPaint(): Promise<void> {
  return new Promise((resolve) => {
    new PerformanceObserver(() => resolve()).observe({ type: 'paint', buffered: true });
    setTimeout(resolve, FIRST_PAINT_WAIT_MS);
  });
}

const bridge = window.spindle;
// With the font at hand, the first layout is not done twice.
const [snapshot] = await Promise.all([
  bridge.call('app.snapshot'),
  document.fonts.load('1em "Inter Variable"'),
]);
if (location.search === PLAYER_PAGE_QUERY) {
  void import('./skin/player/start.ts').then(({ startPlayer }) => startPlayer(bridge, snapshot));
} else {
  const app = createApp(bridge, snapshot);
  mount(Window, { target: document.body, props: { app } });
  // Opening the sound device blocks this thread for some 60 ms.
  // It is not awaited, because a lazy screen cannot load until this module has run to its end.
  void firstPaint()
    .then(() => app.output.audio.start(snapshot.settings.outputDevice ? undefined : snapshot.output))
    .finally(() => joinDesktop(bridge));
  setTimeout(() => void adoptOldDrafts(bridge, localStorage), CHORES_WAIT_MS);
}
