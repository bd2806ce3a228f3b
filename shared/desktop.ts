import { toggle } from './settings/kinds.ts';

export const DESKTOP_SETTINGS = {
  trayIcon: toggle(false, { group: 'desktop' }),
  closeToTray: toggle(false, { group: 'desktop' }),
  notifyOfTracks: toggle(false, { group: 'desktop' }),
};

/** What the page shows in the system's controls on Windows and macOS. */
export interface MediaSessionState {
  isPlaying: boolean;
  title: string;
  artist: string;
  album: string;
  /** The track or picture whose cover to show. Absent when there is none. */
  coverOf?: string;
  positionSeconds: number;
  /** Absent for the radio, and while it is unknown. */
  durationSeconds?: number;
  speed: number;
}

export const MEDIA_BUTTONS = ['play', 'pause', 'stop', 'next', 'previous'] as const;
export type MediaButton = (typeof MEDIA_BUTTONS)[number];

export interface DesktopCalls {
  /** The page has painted, so main may load its part. Where there are `mediaSession` events, one follows. */
  'desktop.join': () => void;
  'desktop.press': (request: { button: MediaButton }) => void;
  'desktop.seek': (request: { seconds: number }) => void;
}

export interface DesktopEvents {
  /** Undefined when there is nothing to play. */
  mediaSession: MediaSessionState | undefined;
}
