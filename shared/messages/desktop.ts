import type { Message } from './message.ts';

export const DESKTOP_MESSAGES = {
  'settings.group.desktop': 'Desktop',
  'setting.trayIcon': 'Tray icon',
  'setting.trayIcon.text': 'Shows the track and its controls in the system tray or the menu bar',
  'setting.closeToTray': 'Close to tray',
  'setting.closeToTray.text': 'The music plays on when the window is closed, as it always does on macOS',
  'setting.notifyOfTracks': 'Track notifications',
  'setting.notifyOfTracks.text': 'Names each new track, silently, while you are in another window',
  'desktop.show': 'Show Spindle',
  'desktop.hide': 'Hide Spindle',
  'desktop.quit': 'Quit',
} as const satisfies Record<string, Message>;
