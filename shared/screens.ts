/** In the main menu's order, which is Rockbox's. Their names are the messages `screen.<id>`. */
export const SCREEN_IDS = [
  'nowPlaying',
  'files',
  'database',
  'playlists',
  'bookmarks',
  'radio',
  'plugins',
  'settings',
  'problems',
] as const;

export type ScreenId = (typeof SCREEN_IDS)[number];

/** The key that shows each. It stays the same wherever the entry moves in the menu. */
export const SCREEN_CHORDS: Record<ScreenId, string> = {
  nowPlaying: 'Mod+1',
  files: 'Mod+2',
  database: 'Mod+3',
  playlists: 'Mod+4',
  bookmarks: 'Mod+5',
  radio: 'Mod+8',
  plugins: 'Mod+9',
  settings: 'Mod+6',
  problems: 'Mod+7',
};
