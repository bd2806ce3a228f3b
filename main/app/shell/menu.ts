import { Menu, app, shell, type BrowserWindow } from 'electron';
import { version } from '../../../package.json' with { type: 'json' };
import { t } from '../../../shared/messages/catalogue.ts';
import { sendEvent } from '../ipc.ts';
import { scanInBackground } from '../scan.ts';
import type { Services } from '../services.ts';
import { bringToFront } from '../window.ts';
import { menuTemplate, type MenuActions } from './menu-template.ts';

/** Installs the system's menu, and keeps its words and its ticks current. */
export function keepMenu(services: Services, window: BrowserWindow): void {
  const { languages, log, settings } = services;
  const isMac = process.platform === 'darwin';
  const actions: MenuActions = {
    press(chord, { isByKey, showsWindow }) {
      // The page sees a key first, so it has let this one pass. Building the menu again takes back a tick.
      if (isMac && isByKey && window.isFocused()) return install();
      if (showsWindow) bringToFront(window);
      sendEvent(window.webContents, 'menuChord', { chord });
    },
    updateSettings: (changes) => settings.update(changes),
    rescan: () => scanInBackground(services),
    showLog: () => shell.showItemInFolder(log.path),
  };

  let shown = settings.current;
  function install(): void {
    shown = settings.current;
    const template = menuTemplate({ isMac, hasDevTools: !app.isPackaged, settings: shown }, actions);
    Menu.setApplicationMenu(Menu.buildFromTemplate(template));
  }

  app.setAboutPanelOptions({
    applicationName: t('system.appName'),
    applicationVersion: version,
    copyright: t('settings.licence'),
  });
  install();
  languages.changed.listen(install);
  settings.changed.listen(({ muted, repeat, shuffle }) => {
    if (muted !== shown.muted || repeat !== shown.repeat || shuffle !== shown.shuffle) install();
  });
}
