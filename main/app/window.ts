import { join } from 'node:path';
import { BrowserWindow, app, nativeImage, nativeTheme, screen } from 'electron';
import type { Settings } from '../../shared/settings.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { confineSession, pagePreferences } from './shell/confine.ts';
import { MIN_WINDOW_SIZE, openingBounds, type WindowPlace } from './shell/window-place.ts';

/** Shown until the page paints; the same as the page's own background. */
const BACKGROUNDS = { light: '#ffffff', dark: '#161618' };
const ICON_PX = 256;
/** A page that dies again this soon would only die once more. */
const MIN_MS_BETWEEN_RELOADS = 3000;

const background = (): string => BACKGROUNDS[nativeTheme.shouldUseDarkColors ? 'dark' : 'light'];

export function applyColourScheme(window: BrowserWindow, scheme: Settings['colourScheme']): void {
  if (nativeTheme.themeSource === scheme) return;
  nativeTheme.themeSource = scheme;
  window.setBackgroundColor(background());
}

export function createWindow(pageUrl: string, place: WindowPlace | undefined): BrowserWindow {
  const workAreas = screen.getAllDisplays().map(({ workArea }) => workArea);
  const window = new BrowserWindow({
    title: t('system.appName'),
    ...openingBounds(place, workAreas, screen.getPrimaryDisplay().workArea),
    minWidth: MIN_WINDOW_SIZE.width,
    minHeight: MIN_WINDOW_SIZE.height,
    autoHideMenuBar: true,
    backgroundColor: background(),
    webPreferences: pagePreferences(),
  });
  if (place?.isMaximised) window.maximize();
  confineSession(window.webContents.session, pageUrl);
  loadPage(window, pageUrl);
  return window;
}

export function loadPage(window: BrowserWindow, pageUrl: string): void {
  const page = window.webContents;
  // Main holds all the state, so a new page carries on where a dead one stopped.
  let reloadedAtMs = -Infinity;
  page.on('render-process-gone', (_event, { reason }) => {
    if (reason === 'clean-exit' || Date.now() - reloadedAtMs < MIN_MS_BETWEEN_RELOADS) return;
    reloadedAtMs = Date.now();
    setImmediate(() => window.isDestroyed() || page.reload());
  });

  void window.loadURL(pageUrl);
}

/** Only a package for Windows or macOS has the icon in its program. Call it after the launch: decoding takes a moment. */
export function showIcon(window: BrowserWindow): void {
  if (app.isPackaged && process.platform !== 'linux') return;
  const path = join(import.meta.dirname, '../../build/icons/icon.png');
  const icon = nativeImage.createFromPath(path).resize({ width: ICON_PX });
  if (app.dock) app.dock.setIcon(icon);
  else window.setIcon(icon);
}

export function bringToFront(window: BrowserWindow): void {
  if (window.isMinimized()) window.restore();
  window.show();
  window.focus();
}
