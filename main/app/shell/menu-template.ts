import type { MenuItemConstructorOptions as Item } from 'electron';
import { t, translatePhrase, type MessageKey } from '../../../shared/messages/catalogue.ts';
import { SCREEN_CHORDS, SCREEN_IDS } from '../../../shared/screens.ts';
import { REPEAT_MODES, type Settings } from '../../../shared/settings.ts';

export interface MenuActions {
  /** Has the page do what that key does. */
  press: (chord: string, options: { isByKey: boolean; showsWindow: boolean }) => void;
  updateSettings: (changes: Partial<Settings>) => void;
  rescan: () => void;
  showLog: () => void;
}

export interface MenuSetting {
  isMac: boolean;
  hasDevTools: boolean;
  settings: Pick<Settings, 'muted' | 'repeat' | 'shuffle'>;
}

const SEPARATOR: Item = { type: 'separator' };

/** Electron takes an ampersand, which a translation may hold, for the mark of an access key. */
function withPlainLabels(items: Item[]): Item[] {
  return items.map((item) => ({
    ...item,
    ...(item.label && { label: item.label.replaceAll('&', '&&') }),
    ...(Array.isArray(item.submenu) && { submenu: withPlainLabels(item.submenu) }),
  }));
}

/** The system's menu. Most items are the window's own keys, which the page goes on handling. */
export function menuTemplate({ isMac, hasDevTools, settings }: MenuSetting, actions: MenuActions): Item[] {
  function key(label: MessageKey, chord: string, showsWindow: boolean = true): Item {
    // macOS cannot show a key without taking it, and a plain key belongs to whatever is being typed.
    const isShown = !isMac || chord.startsWith('Mod+');
    return {
      label: t(label),
      accelerator: isShown ? chord.replace('Mod', 'CmdOrCtrl').replace('Arrow', '') : undefined,
      registerAccelerator: false,
      click: (_item, _window, event) =>
        actions.press(chord, { isByKey: event.triggeredByAccelerator === true, showsWindow }),
    };
  }
  const control = (label: MessageKey, chord: string): Item => key(label, chord, false);
  const onMac = (...items: Item[]): Item[] => (isMac ? items : []);
  const elsewhere = (...items: Item[]): Item[] => (isMac ? [] : items);
  /** Rockbox has phrases for these few of the standard items. */
  const phrased = (role: Item['role'], english: string): Item => ({ role, label: translatePhrase(english) });

  const spindle: Item[] = [
    { role: 'about' },
    SEPARATOR,
    key('menu.settings', 'Mod+,'),
    SEPARATOR,
    { role: 'services' },
    SEPARATOR,
    { role: 'hide' },
    { role: 'hideOthers' },
    { role: 'unhide' },
    SEPARATOR,
    { role: 'quit' },
  ];
  const file: Item[] = [
    key('menu.open', 'Mod+Shift+O'),
    key('menu.addFolder', 'Mod+Shift+F'),
    { label: t('menu.rescan'), click: actions.rescan },
    SEPARATOR,
    key('playlists.new', 'Mod+N'),
    key('smart.new', 'Mod+Shift+N'),
    key('playlists.saveQueue', 'Mod+Shift+S'),
    SEPARATOR,
    ...onMac({ role: 'close' }),
    ...elsewhere({ ...phrased('quit', 'Quit'), accelerator: 'Ctrl+Q' }),
  ];
  const edit: Item[] = [
    { role: 'undo' },
    { role: 'redo' },
    SEPARATOR,
    phrased('cut', 'Cut'),
    phrased('copy', 'Copy'),
    phrased('paste', 'Paste'),
    { role: 'selectAll', label: t('keys.selectAll') },
    SEPARATOR,
    key('search.short', 'Mod+K'),
  ];
  const view: Item[] = [
    ...SCREEN_IDS.map((id) => key(`screen.${id}`, SCREEN_CHORDS[id])),
    SEPARATOR,
    key('keys.queue', 'Mod+U'),
    key('trackInfo.title', 'Mod+I'),
    key('eq.title', 'Mod+D'),
    key('themes.restore', 'Mod+Shift+L'),
    SEPARATOR,
    { role: 'resetZoom', label: t('menu.actualSize') },
    { role: 'zoomIn', label: t('menu.zoomIn') },
    { role: 'zoomOut', label: t('menu.zoomOut') },
    { role: 'togglefullscreen', label: t('menu.fullScreen') },
    ...(hasDevTools ? [{ role: 'toggleDevTools' } as const] : []),
  ];
  const playback: Item[] = [
    control('keys.toggle', 'Space'),
    control('player.stop', 'Mod+.'),
    control('player.previous', 'Mod+ArrowLeft'),
    control('player.next', 'Mod+ArrowRight'),
    SEPARATOR,
    { ...control('player.shuffle', 'Mod+S'), type: 'checkbox', checked: settings.shuffle },
    {
      label: t('setting.repeat'),
      submenu: REPEAT_MODES.map((repeat) => ({
        label: t(repeat === 'off' ? 'choice.off' : `repeat.${repeat}`),
        type: 'radio',
        checked: repeat === settings.repeat,
        click: () => actions.updateSettings({ repeat }),
      })),
    },
    { ...control('player.mute', 'Mod+Shift+M'), type: 'checkbox', checked: settings.muted },
    SEPARATOR,
    control('bookmarks.create', 'Mod+B'),
    key('pitch.title', 'Mod+Shift+P'),
  ];
  const help: Item[] = [
    key('keys.title', '?'),
    { label: t('log.show'), click: actions.showLog },
    ...elsewhere(SEPARATOR, { role: 'about' }),
  ];

  return withPlainLabels([
    ...onMac({ label: t('system.appName'), submenu: spindle }),
    { label: t('menu.file'), submenu: file },
    { label: t('menu.edit'), submenu: edit },
    { label: t('menu.view'), submenu: view },
    { label: t('menu.playback'), submenu: playback },
    { role: 'windowMenu' },
    { role: 'help', label: t('menu.help'), submenu: help },
  ]);
}
