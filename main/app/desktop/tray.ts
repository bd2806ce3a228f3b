import { Menu, Tray, app, type BrowserWindow, type MenuItemConstructorOptions as MenuItem } from 'electron';
import type { Emitter } from '../../../shared/emitter.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { SettingsStore } from '../../files/settings-store.ts';
import type { Controls } from '../controls.ts';
import { bringToFront } from '../window.ts';
import { trayIcon } from './icons.ts';
import type { NowPlaying } from './now-playing.ts';
import { menuLabel, tooltipOf, transportMenu, whenDifferent } from './transport-menu.ts';

/** Whether the desktop is known to show tray icons. Electron makes one without complaint where it does not. */
export interface TrayHost {
  isPresent: boolean;
  changed: Emitter;
}

interface Parts {
  nowPlaying: NowPlaying;
  controls: Controls;
  settings: Pick<SettingsStore, 'current' | 'changed'>;
  window: BrowserWindow;
  host: TrayHost;
}

/** The icon in the tray. It hides the window only while it can be seen itself, and brings it back when that ends. */
export class TrayIcon {
  readonly #parts: Parts;
  readonly #unlisten: (() => void)[];
  #icon: { refresh: () => void; remove: () => void } | undefined;
  #holdsWindow = false;

  constructor(parts: Parts) {
    this.#parts = parts;
    const { host, settings, window } = parts;
    this.#unlisten = [
      settings.changed.listen(() => this.#follow()),
      host.changed.listen(() => {
        // Electron never offers an icon to a panel that came after it, as one may at login.
        if (host.isPresent) this.#remove();
        this.#follow();
      }),
    ];
    window.on('show', () => (this.#holdsWindow = false));
    const refresh = (): void => this.#icon?.refresh();
    window.on('show', refresh).on('hide', refresh).on('minimize', refresh).on('restore', refresh);
    this.#follow();
  }

  /** Answers whether the user wants Spindle to outlive its window, which it then has put away. */
  putAway(): boolean {
    if (!this.#icon || !this.#parts.settings.current.closeToTray) return false;
    this.#hideWindow();
    return true;
  }

  close(): void {
    for (const unlisten of this.#unlisten) unlisten();
    this.#remove();
  }

  #follow(): void {
    const { host, settings, window } = this.#parts;
    if (settings.current.trayIcon) this.#icon ??= this.#add();
    else this.#remove();
    if (this.#holdsWindow && !(this.#icon && host.isPresent)) window.show();
  }

  #remove(): void {
    this.#icon?.remove();
    this.#icon = undefined;
  }

  #add(): { refresh: () => void; remove: () => void } {
    const { controls, nowPlaying } = this.#parts;
    const tray = new Tray(trayIcon());
    // On macOS a click opens the menu.
    if (process.platform !== 'darwin') tray.on('click', () => this.#toggleWindow());
    const showTooltip = whenDifferent((text: string) => tray.setToolTip(text));
    const showMenu = whenDifferent((items: MenuItem[]) => tray.setContextMenu(Menu.buildFromTemplate(items)));
    const refresh = (playing = nowPlaying.current): void => {
      showTooltip(tooltipOf(playing, process.platform));
      showMenu([
        ...transportMenu(playing, controls),
        { type: 'separator' },
        {
          label: menuLabel(t(this.#isWindowShown ? 'desktop.hide' : 'desktop.show')),
          click: () => this.#toggleWindow(),
        },
        { label: menuLabel(t('desktop.quit')), click: () => app.quit() },
      ]);
    };
    refresh();
    const unfollow = nowPlaying.follow(refresh);
    return {
      refresh,
      remove: () => {
        unfollow();
        tray.destroy();
      },
    };
  }

  get #isWindowShown(): boolean {
    return this.#parts.window.isVisible() && !this.#parts.window.isMinimized();
  }

  #toggleWindow(): void {
    if (this.#isWindowShown) this.#hideWindow();
    else bringToFront(this.#parts.window);
  }

  #hideWindow(): void {
    const { host, window } = this.#parts;
    if (!host.isPresent) return window.minimize();
    window.hide();
    this.#holdsWindow = true;
  }
}
