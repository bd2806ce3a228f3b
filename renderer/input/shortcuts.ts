import type { MessageKey } from '../../shared/messages/catalogue.ts';
import { SCREEN_CHORDS, SCREEN_IDS } from '../../shared/screens.ts';
import type { App } from '../state/app.ts';
import { showChapters, showTrackInfo } from '../state/current-track.ts';
import { undoQueueChange } from '../frame/queue-menu.ts';
import { goToAlbum, goToArtist, rateByChord, RATING_CHORDS } from '../screens/database/track-actions.ts';
import { toggleLyrics } from '../screens/now-playing/track-extras.svelte.ts';
import { addCurrentToPlaylist, askForNewPlaylist, askToSaveQueue } from '../screens/playlists/actions.ts';
import { editRules } from '../screens/smart/actions.ts';
import { restoreOwnLook } from '../screens/themes/actions.ts';
import { TEAR_OFF_CHORD, toggleTornOff } from '../skin/switches.ts';
import { resetPitchAndSpeed, showPitchAndSpeed, stepSpeed } from '../state/pitch-and-speed.ts';
import { chordOf, MENU_CHORDS } from './chords.ts';

export interface Shortcut {
  label: MessageKey;
  chords: string[];
  /** What the sheet shows, where the chords are too many. */
  shownChords?: string[];
  /** Absent for the keys that a list handles itself. */
  run?: (app: App, chord: string) => void;
}

const SEEK_STEP_SECONDS = 10;
const VOLUME_STEP_PERCENT = 5;

const rateCurrent = (app: App, chord: string): void => void rateByChord(app, app.main.player.current, chord);

function seek({ radio, transport }: App, direction: 1 | -1): void {
  if (radio.state.status === 'off') transport.seekBy(SEEK_STEP_SECONDS * direction);
  else radio.seek(direction);
}

/** Both the keys of the window and the sheet that lists them. */
export const SHORTCUT_GROUPS: readonly { title: MessageKey; shortcuts: Shortcut[] }[] = [
  {
    title: 'keys.moving',
    shortcuts: [
      { label: 'keys.move', chords: ['ArrowUp', 'ArrowDown'] },
      { label: 'keys.moveFar', chords: ['PageUp', 'PageDown', 'Home', 'End'] },
      { label: 'keys.open', chords: ['ArrowRight', 'Enter'] },
      { label: 'keys.back', chords: ['ArrowLeft', 'Backspace'], run: (app) => app.navigation.back() },
      { label: 'keys.jump', chords: ['A–Z'] },
      { label: 'keys.menu', chords: MENU_CHORDS },
    ],
  },
  {
    title: 'keys.playing',
    shortcuts: [
      { label: 'keys.toggle', chords: ['Space'], run: (app) => app.transport.toggle() },
      {
        label: 'keys.skip',
        chords: ['Mod+ArrowLeft', 'Mod+ArrowRight'],
        run: ({ transport }, chord) => (chord.endsWith('Left') ? transport.previous() : transport.next()),
      },
      {
        label: 'keys.skipChapter',
        chords: ['Mod+Shift+ArrowLeft', 'Mod+Shift+ArrowRight'],
        run: (app, chord) => app.transport.skipChapter(chord.endsWith('Left') ? -1 : 1),
      },
      { label: 'chapters.title', chords: ['Mod+L'], run: showChapters },
      {
        label: 'keys.seek',
        chords: ['Shift+ArrowLeft', 'Shift+ArrowRight'],
        run: (app, chord) => seek(app, chord.endsWith('Left') ? -1 : 1),
      },
      {
        label: 'keys.volume',
        chords: ['-', '+', '='],
        shownChords: ['-', '+'],
        run: (app, chord) => app.transport.changeVolumeBy(VOLUME_STEP_PERCENT * (chord === '-' ? -1 : 1)),
      },
      {
        label: 'pitch.keys.step',
        chords: ['[', ']', '<', '>'],
        shownChords: ['[', ']'],
        run: (app, chord) => stepSpeed(app, '[<'.includes(chord) ? -1 : 1),
      },
      { label: 'pitch.keys.reset', chords: ['\\'], run: resetPitchAndSpeed },
      { label: 'pitch.title', chords: ['Mod+Shift+P'], run: showPitchAndSpeed },
      { label: 'player.stop', chords: ['Mod+.'], run: (app) => app.transport.stop() },
      {
        label: 'player.stopAfterTrack',
        chords: ['Mod+T'],
        run: (app) => app.transport.toggleStopAfterTrack(),
      },
      { label: 'player.mute', chords: ['Mod+Shift+M'], run: (app) => app.transport.toggleMute() },
      { label: 'player.shuffle', chords: ['Mod+S'], run: (app) => app.transport.toggleShuffle() },
      { label: 'keys.repeat', chords: ['Mod+R'], run: (app) => app.transport.cycleRepeat() },
      { label: 'bookmarks.create', chords: ['B', 'Mod+B'], run: (app) => app.bookmarks.create() },
      {
        label: 'bookmarks.showCurrent',
        chords: ['Mod+Shift+B'],
        run: (app) => void app.bookmarks.showCurrent(),
      },
      { label: 'keys.loop', chords: ['Mod+Shift+A'], run: (app) => app.transport.markLoop() },
    ],
  },
  {
    title: 'keys.selecting',
    shortcuts: [
      { label: 'keys.extend', chords: ['Shift+ArrowUp', 'Shift+ArrowDown'] },
      { label: 'keys.moveOnly', chords: ['Mod+ArrowUp', 'Mod+ArrowDown'] },
      { label: 'keys.pick', chords: ['Mod+Enter'] },
      { label: 'keys.selectAll', chords: ['Mod+A'] },
      { label: 'action.addToQueue', chords: ['Mod+E'] },
      { label: 'action.playNext', chords: ['Mod+Shift+E'] },
      { label: 'playlists.addTo', chords: ['Mod+P'], run: addCurrentToPlaylist },
      { label: 'keys.reorder', chords: ['Alt+ArrowUp', 'Alt+ArrowDown'] },
      { label: 'queue.remove', chords: ['Delete'] },
      { label: 'queue.undo', chords: ['Mod+Z'], run: undoQueueChange },
      { label: 'playlists.saveQueue', chords: ['Mod+Shift+S'], run: askToSaveQueue },
      { label: 'playlists.new', chords: ['Mod+N'], run: askForNewPlaylist },
      { label: 'smart.new', chords: ['Mod+Shift+N'], run: (app) => editRules(app) },
    ],
  },
  {
    title: 'screen.database',
    shortcuts: [
      {
        label: 'database.goToAlbum',
        chords: ['Mod+G'],
        run: (app) => void goToAlbum(app, app.main.player.current),
      },
      {
        label: 'database.goToArtist',
        chords: ['Mod+Shift+G'],
        run: (app) => void goToArtist(app, app.main.player.current),
      },
      { label: 'keys.rate', chords: RATING_CHORDS.slice(1), shownChords: ['Alt+1–5'], run: rateCurrent },
      { label: 'keys.clearRating', chords: RATING_CHORDS.slice(0, 1), run: rateCurrent },
      { label: 'sort.title', chords: ['Mod+O'] },
    ],
  },
  {
    title: 'screen.radio',
    shortcuts: [
      { label: 'dial.keys.seek', chords: ['Shift+ArrowLeft', 'Shift+ArrowRight'] },
      { label: 'dial.keys.add', chords: ['Mod+N'] },
      { label: 'dial.keys.rename', chords: ['F2', 'Shift+F2'] },
      { label: 'dial.keys.file', chords: ['Mod+O', 'Mod+S'] },
    ],
  },
  {
    title: 'keys.window',
    shortcuts: [
      { label: 'search.title', chords: ['Mod+K'], run: (app) => app.overlays.showDialog({ id: 'search' }) },
      { label: 'menu.open', chords: ['Mod+Shift+O'], run: (app) => void app.files.pickAndOpen() },
      { label: 'menu.addFolder', chords: ['Mod+Shift+F'], run: (app) => void app.files.pickAndShow() },
      { label: 'trackInfo.title', chords: ['Mod+I'], run: showTrackInfo },
      { label: 'eq.title', chords: ['Mod+D'], run: (app) => app.navigation.visitEqualiser() },
      { label: 'lyrics.toggle', chords: ['Mod+Y'], run: (app) => void toggleLyrics(app) },
      { label: 'themes.restore', chords: ['Mod+Shift+L'], run: restoreOwnLook },
      { label: 'setting.spokenMenus', chords: ['Mod+Shift+V'], run: (app) => app.speech.toggle() },
      { label: 'setting.playerTornOff', chords: [TEAR_OFF_CHORD], run: toggleTornOff },
      { label: 'keys.queue', chords: ['Mod+U'], run: (app) => app.navigation.toggleQueue() },
      { label: 'keys.focusQueue', chords: ['Mod+J'], run: (app) => app.navigation.enterQueue() },
      ...SCREEN_IDS.map((id): Shortcut => ({
        label: `screen.${id}`,
        chords: id === 'settings' ? [SCREEN_CHORDS[id], 'Mod+,'] : [SCREEN_CHORDS[id]],
        run: (app) => app.navigation.show(id),
      })),
      { label: 'keys.title', chords: ['?'], run: (app) => app.overlays.showDialog({ id: 'keys' }) },
    ],
  },
];

/** For `keydown` on the window: runs the shortcut, unless the focused control has a use for the key. */
export function runShortcut(app: App, event: KeyboardEvent): void {
  if (event.defaultPrevented || app.overlays.isOpen) return;
  const chord = chordOf(event);
  if (chord === 'Space' && event.target instanceof HTMLButtonElement) return;
  const run = actionOf(chord);
  if (!run) return;
  event.preventDefault();
  run(app, chord);
}

/** For an item of the system's menu. An open dialog stays, since it may hold something typed. */
export function runMenuChord(app: App, chord: string): void {
  const { dialog } = app.overlays;
  app.overlays.menu = undefined;
  actionOf(chord)?.(app, chord);
  if (dialog) app.overlays.dialog = dialog;
}

function actionOf(chord: string): Shortcut['run'] {
  const shortcuts = SHORTCUT_GROUPS.flatMap((group) => group.shortcuts);
  return shortcuts.find((shortcut) => shortcut.chords.includes(chord))?.run;
}
