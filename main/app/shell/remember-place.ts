import type { BrowserWindow } from 'electron';
import * as v from 'valibot';
import type { Problem } from '../../../shared/problem.ts';
import { JsonFile } from '../../files/json-file.ts';
import { windowPlacePath } from './window-place.ts';

const px = v.pipe(v.number(), v.integer());
const PlaceFile = v.object({
  version: v.literal(1),
  x: px,
  y: px,
  width: px,
  height: px,
  isMaximised: v.boolean(),
});

/** A window manager may send the new size before it says that the window is maximised. */
const SETTLE_MS = 300;

/** Saves the window's place as it changes. Returns the function that saves it for the last time. */
export function rememberPlace(
  window: BrowserWindow,
  dataDir: string,
  report: (problem: Problem) => void,
): () => Promise<void> {
  const file = new JsonFile(windowPlacePath(dataDir), PlaceFile, report);
  // This sets aside a file that is damaged, or from a newer version.
  file.load();
  let timer: NodeJS.Timeout | undefined;

  function save(): void {
    clearTimeout(timer);
    timer = undefined;
    if (window.isDestroyed() || window.isMinimized() || window.isFullScreen()) return;
    const place = { version: 1 as const, ...window.getNormalBounds(), isMaximised: window.isMaximized() };
    file.save(() => place);
  }
  function saveSoon(): void {
    clearTimeout(timer);
    timer = setTimeout(save, SETTLE_MS);
  }

  window.on('resize', saveSoon).on('move', saveSoon).on('maximize', saveSoon).on('unmaximize', saveSoon);
  return () => {
    if (timer) save();
    return file.flush();
  };
}
