import type { LucideIcon } from '@lucide/svelte';
import Bookmark from '@lucide/svelte/icons/bookmark';
import CirclePlay from '@lucide/svelte/icons/circle-play';
import Folder from '@lucide/svelte/icons/folder';
import Library from '@lucide/svelte/icons/library';
import ListMusic from '@lucide/svelte/icons/list-music';
import Puzzle from '@lucide/svelte/icons/puzzle';
import Radio from '@lucide/svelte/icons/radio';
import Settings from '@lucide/svelte/icons/settings';
import TriangleAlert from '@lucide/svelte/icons/triangle-alert';
import type { Component } from 'svelte';
import type { ScreenId } from '../../shared/screens.ts';
import { lazy } from '../components/lazy-view.svelte.ts';
import type { App } from '../state/app.ts';
import type { Navigation } from '../state/navigation.svelte.ts';
import RecentBookmarksScreen from './bookmarks/RecentBookmarksScreen.svelte';
import FilesScreen from './files/FilesScreen.svelte';
import PlaylistsScreen from './playlists/PlaylistsScreen.svelte';
import ProblemsScreen from './ProblemsScreen.svelte';
import { RadioScreen } from './radio/views.ts';
import TrackOrStation from './TrackOrStation.svelte';

interface Screen {
  icon: LucideIcon;
  view: Component<{ app: App }>;
  /** Shown beside the entry when above zero. */
  count?: (app: App) => number;
}

/** The entries of the main menu. */
export const SCREENS: Record<ScreenId, Screen> = {
  nowPlaying: { icon: CirclePlay, view: TrackOrStation },
  files: { icon: Folder, view: FilesScreen },
  database: { icon: Library, view: lazy(() => import('./database/DatabaseScreen.svelte')) },
  playlists: { icon: ListMusic, view: PlaylistsScreen },
  bookmarks: { icon: Bookmark, view: RecentBookmarksScreen },
  radio: { icon: Radio, view: RadioScreen },
  plugins: { icon: Puzzle, view: lazy(() => import('./plugins/PluginsScreen.svelte')) },
  settings: { icon: Settings, view: lazy(() => import('./settings/SettingsScreen.svelte')) },
  problems: {
    icon: TriangleAlert,
    view: ProblemsScreen,
    count: (app) => app.main.problems.length,
  },
};

const EqualiserScreen = lazy(() => import('./equaliser/EqualiserScreen.svelte'));

export const viewOf = ({ screen, page }: Navigation): Screen['view'] =>
  page === 'equaliser' ? EqualiserScreen : SCREENS[screen].view;
