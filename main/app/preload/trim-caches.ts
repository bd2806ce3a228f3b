import { webFrame } from 'electron';

/** About four screens of rows. */
const PICTURES_PER_TRIM = 100;
/** Trimming takes a few frames, so it waits for a moment in which no picture arrives. */
const QUIET_MS = 300;

/**
 * Chromium keeps what it has decoded and painted, up to hundreds of megabytes, until the system runs short.
 * A player stays open for days, so it gives that back after every so many pictures.
 */
export function trimCachesAsPicturesPass(): void {
  let pictureCount = 0;
  let timer: ReturnType<typeof setTimeout> | undefined;
  function trim(): void {
    pictureCount = 0;
    webFrame.clearCache();
  }
  function count(): void {
    clearTimeout(timer);
    if (++pictureCount >= PICTURES_PER_TRIM) timer = setTimeout(trim, QUIET_MS);
  }
  document.addEventListener('load', count, { capture: true });
}
