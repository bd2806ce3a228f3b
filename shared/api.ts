import type { TrackDetails } from './audio-info.ts';
import type { BookmarkCalls, BookmarkEvents } from './bookmarks.ts';
import type { BrowserRoot, FileSummary, FolderListing } from './browser.ts';
import type { CfgCalls, CfgEvents } from './cfg.ts';
import type { Chip8Calls } from './chip8/calls.ts';
import type { CuesheetCalls } from './cuesheets.ts';
import type { DatabaseCalls } from './database.ts';
import type { DesktopCalls, DesktopEvents } from './desktop.ts';
import type { DraftCalls } from './drafts.ts';
import type { FileKind } from './file-types.ts';
import type { ImageCalls } from './images.ts';
import type { LanguageCalls, LanguageEvents } from './languages.ts';
import type { LibraryStatus, Page } from './library.ts';
import type { LifeCalls } from './life/calls.ts';
import type { Translation } from './messages/translation.ts';
import type { LookCalls } from './looks/calls.ts';
import type { NowPlayingCalls, NowPlayingEvents } from './now-playing.ts';
import type { OutputCalls, OutputEvents, OutputState } from './output.ts';
import type { InsertPlace, PlayerState, QueueEntry } from './player.ts';
import type { PlayerWindowCalls } from './player-window.ts';
import type { FirmwareCalls, MountEvents } from './players.ts';
import type { PlaylistCalls } from './playlists.ts';
import type { PluginCalls } from './plugins.ts';
import type { Problem } from './problem.ts';
import type { FmPresetCalls, FmPresetEvents } from './radio/presets.ts';
import type { RadioCalls, RadioEvents, RadioSession } from './radio/session.ts';
import type { VideoCalls, VideoEvents } from './video/protocol.ts';
import type { Settings } from './settings.ts';
import type { ShellCalls, ShellEvents } from './shell.ts';
import type { ShortcutCalls } from './shortcut-lists.ts';
import type { SleepTimerCalls, SleepTimerEvents, SleepTimerState } from './sleep-timer.ts';
import type { SmartCalls } from './smart/playlists.ts';
import type { SpeechCalls } from './speech.ts';
import type { SubsongCalls } from './subsongs.ts';
import type { TextCalls } from './text-encoding.ts';
import type { TextViewerCalls } from './text-viewer/calls.ts';
import type { ThemeCalls, ThemeEvents } from './themes.ts';
import type { Item } from './track.ts';

/** The most rows that one call may ask for. */
export const MAX_PAGE_ROWS = 500;

/** Bad input is an answer, not an exception. */
export type Outcome<Value> = { value: Value } | { problem: Problem };

export interface LoggedProblem extends Problem {
  atMs: number;
}

/** A file for its viewer or, without one, Now Playing. */
export interface Showing {
  viewedFile?: string;
  viewedKind?: FileKind;
}

/** The kind whose viewer should show an opened file, or why it could not be opened. With neither, it has no viewer. */
export interface Viewing {
  kind?: FileKind;
  /** The file to show, where that is not the one opened. */
  path?: string;
  problem?: Problem;
}

/** All that the window needs for its first paint. Events keep it current. */
export interface AppSnapshot {
  version: string;
  isMac: boolean;
  /** The user's Music folder, if there is one. */
  musicFolder?: string;
  settings: Settings;
  /** Absent for English. */
  translation?: Translation;
  player: PlayerState;
  output: OutputState;
  sleepTimer: SleepTimerState;
  /** Absent while the radio is not in use. */
  radio?: RadioSession;
  library: LibraryStatus;
  roots: BrowserRoot[];
  problems: LoggedProblem[];
  /** One that came up during launch, and is still to be shown. */
  missedProblem?: Problem;
  /** What was opened from outside before the page was there to hear of it. */
  show?: Showing;
}

export interface PageRequest {
  offset: number;
  limit: number;
}

/** What the renderer may ask of main. Paths are absolute. */
export interface Calls
  extends
    BookmarkCalls,
    CfgCalls,
    Chip8Calls,
    CuesheetCalls,
    DatabaseCalls,
    DesktopCalls,
    FirmwareCalls,
    FmPresetCalls,
    ImageCalls,
    LanguageCalls,
    LifeCalls,
    DraftCalls,
    LookCalls,
    NowPlayingCalls,
    OutputCalls,
    PlayerWindowCalls,
    PlaylistCalls,
    PluginCalls,
    RadioCalls,
    ShellCalls,
    ShortcutCalls,
    VideoCalls,
    SleepTimerCalls,
    SmartCalls,
    SpeechCalls,
    SubsongCalls,
    TextViewerCalls,
    ThemeCalls,
    TextCalls {
  'app.snapshot': () => AppSnapshot;
  'settings.update': (changes: Partial<Settings>) => void;
  'problems.clear': () => void;

  'files.roots': () => BrowserRoot[];
  'files.list': (request: { folder: string }) => Outcome<FolderListing>;
  /** For the rows on screen. Answers in the order asked. */
  'files.summaries': (request: { paths: string[] }) => FileSummary[];
  'files.details': (request: { path: string }) => Outcome<TrackDetails>;
  /**
   * Does the files' action. One track plays with its folder as the queue; a folder, or several
   * items, become the queue. Answers whether music was started; a failure arrives as a problem.
   */
  'files.open': (request: { items: Item[]; startSeconds?: number }) => boolean;
  /** Does the action of a file that `opensInViewer`, such as applying its settings. A problem is also reported. */
  'files.view': (request: { path: string }) => Viewing;
  /** Shows the file in the system's file manager. */
  'files.reveal': (request: { path: string }) => void;
  /** Sorts dropped paths into folders and files. */
  'files.classify': (request: { paths: string[] }) => { folders: string[]; files: string[] };

  /** Shows the system's folder picker. Empty when cancelled. */
  'library.pickFolders': () => string[];
  /** Answers at once with the folders it took; the scan goes on in the background. */
  'library.addFolders': (request: { folders: string[] }) => string[];
  'library.removeFolder': (request: { folder: string }) => void;
  'library.rescan': () => void;
  'library.cancelScan': () => void;

  'player.toggle': () => void;
  'player.stop': () => void;
  'player.stopAfterTrack': (request: { isOn: boolean }) => void;
  /** Under A-B repeat: sets A, then B, then clears both. */
  'player.markLoop': () => void;
  'player.next': () => void;
  /** Back to the start of the track; within its first three seconds, to the track before. */
  'player.previous': () => void;
  'player.seek': (request: { seconds: number }) => void;

  /** In play order. */
  'queue.page': (request: PageRequest) => Page<QueueEntry>;
  'queue.play': (request: { entryId: number }) => void;
  /** Folders are added with all that is below them. Answers with the number of tracks added. */
  'queue.add': (request: { items: Item[]; place: InsertPlace }) => number;
  /** Gathers the entries at these places before the one at `before`. */
  'queue.move': (request: { indexes: number[]; before: number }) => void;
  'queue.remove': (request: { entryIds: number[] }) => void;
  'queue.clear': () => void;
  'queue.undo': () => void;

  /** Main answers by posting the worklet's control port to the page. */
  'audio.connect': (request: { sampleRateHz: number }) => void;
}

/** What main tells the renderer. */
export interface Events
  extends
    BookmarkEvents,
    NowPlayingEvents,
    CfgEvents,
    DesktopEvents,
    FmPresetEvents,
    LanguageEvents,
    MountEvents,
    OutputEvents,
    RadioEvents,
    ShellEvents,
    VideoEvents,
    ThemeEvents,
    SleepTimerEvents {
  player: PlayerState;
  /** When sound starts, jumps or fades out, and at each new second of the track. */
  position: { positionSeconds: number };
  settings: Settings;
  library: LibraryStatus;
  /** The whole list, newest first. `fresh` deserves a toast; a scan's failures come without one. */
  problems: { problems: LoggedProblem[]; fresh?: Problem };
  /** Something was opened from outside the window. */
  show: Showing;
}

export type CallName = keyof Calls;
export type EventName = keyof Events;

/** All that the preload script gives the page, as `window.spindle`. */
export interface Bridge {
  call: <Name extends CallName>(
    name: Name,
    ...request: Parameters<Calls[Name]>
  ) => Promise<ReturnType<Calls[Name]>>;
  /** Returns the function that stops listening. */
  listen: <Name extends EventName>(name: Name, listener: (payload: Events[Name]) => void) => () => void;
  /** The path of a dropped DOM `File`. */
  pathOf: (file: object) => string;
}

export const CALL_CHANNEL = 'spindle:call';
export const EVENT_CHANNEL = 'spindle:event';
export const AUDIO_PORT_CHANNEL = 'spindle:audio-port';

export const APP_SCHEME = 'spindle';

/** The shorter side of each kind of thumbnail: twice what it is drawn at. */
export const THUMBNAIL_SIDES_PX = { row: 96, tile: 384 } as const;

export type ThumbnailSize = keyof typeof THUMBNAIL_SIDES_PX;

/** The picture for a track (embedded, else from its folder) or for a folder. Answers 404 when there is none. */
export function coverUrl(path: string, size: ThumbnailSize | 'large' = 'large'): string {
  return `${APP_SCHEME}://app/cover?size=${size}&path=${encodeURIComponent(path)}`;
}
