import type { Component } from 'svelte';
import { fileTypeOf, type AppliedKind, type FileKind } from '../../shared/file-types.ts';
import type { PluginKind } from '../../shared/plugins.ts';
import { isSmartAddress } from '../../shared/smart/playlists.ts';
import { lazy } from '../components/lazy-view.svelte.ts';
import FrameViewer from '../skin/FrameViewer.svelte';
import type { App } from '../state/app.ts';
import BookmarkViewer from './bookmarks/BookmarkViewer.svelte';
import CfgViewer from './cfg/CfgViewer.svelte';
import CuesheetViewer from './cuesheet/CuesheetViewer.svelte';
import PlaylistEditor from './playlists/PlaylistEditor.svelte';
import SmartViewer from './smart/SmartViewer.svelte';
import SubsongViewer from './subsongs/SubsongViewer.svelte';

type Viewer = Component<{ app: App; path: string }>;

/** The screens that show what one file holds. Every kind has one, unless it is a plugin's or is only applied. */
const VIEWERS: Record<Exclude<FileKind, AppliedKind | PluginKind>, Viewer> &
  Partial<Record<FileKind, Viewer>> = {
  audio: SubsongViewer,
  bookmarks: BookmarkViewer,
  colours: lazy(() => import('./looks/ColoursViewer.svelte')),
  cuesheet: CuesheetViewer,
  font: lazy(() => import('./looks/FontViewer.svelte')),
  playlist: PlaylistEditor,
  plugin: lazy(() => import('./plugins/RockViewer.svelte')),
  settings: CfgViewer,
  skin: FrameViewer,
};

export function viewerOf(path: string | undefined, kind?: FileKind): Viewer | undefined {
  if (path !== undefined && isSmartAddress(path)) return SmartViewer;
  if (kind) return VIEWERS[kind];
  const type = path === undefined ? undefined : fileTypeOf(path);
  return type && VIEWERS[type.kind];
}
