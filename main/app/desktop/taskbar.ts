import { Menu, app, type BrowserWindow, type MenuItemConstructorOptions as MenuItem } from 'electron';
import type { Controls } from '../controls.ts';
import { GLYPHS } from './glyphs.ts';
import { taskbarIcon } from './icons.ts';
import type { NowPlaying } from './now-playing.ts';
import { transportButtons, transportMenu, whenDifferent, type TransportButton } from './transport-menu.ts';

export function keepDockMenu(nowPlaying: NowPlaying, controls: Controls): void {
  const show = whenDifferent((items: MenuItem[]) => app.dock?.setMenu(Menu.buildFromTemplate(items)));
  nowPlaying.follow((playing) => show(transportMenu(playing, controls)));
}

export function keepThumbnailToolbar(
  nowPlaying: NowPlaying,
  controls: Controls,
  window: BrowserWindow,
): void {
  function install(buttons: TransportButton[]): void {
    // A hidden window has no button in the taskbar, and gets a new, empty one when it is shown.
    if (!window.isVisible() && !window.isMinimized()) return;
    window.setThumbarButtons(
      buttons.map(({ name, label, enabled, click }) => ({
        icon: taskbarIcon(GLYPHS[name]),
        tooltip: label,
        flags: enabled ? [] : ['disabled'],
        click,
      })),
    );
  }
  const show = whenDifferent(install);
  nowPlaying.follow((playing) => show(transportButtons(playing, controls)));
  window.on('show', () => install(transportButtons(nowPlaying.current, controls)));
}
