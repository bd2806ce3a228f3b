import { mount } from 'svelte';
import type { Bridge } from '../shared/api.ts';
import { startAudioOutput } from './audio/output.ts';
import Window from './frame/Window.svelte';
import { createApp } from './state/app.ts';
import './styles/base.css';

declare global {
  interface Window {
    spindle: Bridge;
  }
}

/** A window that starts hidden paints no frame, and must play all the same. */
const FIRST_PAINT_WAIT_MS = 250;

function firstPaint(): Promise<void> {
  return new Promise((resolve) => {
    requestAnimationFrame(() => setTimeout(resolve));
    setTimeout(resolve, FIRST_PAINT_WAIT_MS);
  });
}

const bridge = window.spindle;
mount(Window, {
  target: document.body,
  props: { app: createApp(bridge, await bridge.call('app.snapshot')) },
});
await firstPaint();
await startAudioOutput(bridge);
