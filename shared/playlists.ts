import type { Outcome, PageRequest } from './api.ts';
import { foldName, hasUnfitSigns, isDeviceName } from './file-names.ts';
import type { Page } from './library.ts';
import { t } from './messages/catalogue.ts';
import type { TextEncoding } from './text-encoding.ts';
import type { Item, Track } from './track.ts';

export const EXPORT_STYLES = ['relative', 'absolute', 'device'] as const;
export type ExportStyle = (typeof EXPORT_STYLES)[number];

export interface CataloguedPlaylist {
  path: string;
  name: string;
  modifiedAtMs: number;
}

export interface PlaylistCatalogue {
  folder: string;
  /** In natural order. */
  playlists: CataloguedPlaylist[];
}

export interface PlaylistSummary {
  /** Changes when the file is read afresh. An edit names the version that the user saw. */
  version: string;
  /** Changes whenever the rows may have. */
  revision: number;
  count: number;
  missingCount: number;
  /** Only where every entry states its length. */
  seconds?: number;
  encoding: TextEncoding;
  canUndo: boolean;
}

export interface PlaylistRow extends Track {
  state: 'present' | 'missing' | 'url';
  /** As the playlist has them. */
  location: string;
  title?: string;
  seconds?: number;
}

export type PlaylistEdit =
  | { kind: 'move'; indexes: number[]; before: number }
  | { kind: 'remove'; indexes: number[] }
  /** Asks where the missing file is, and mends the entries that moved with it too. */
  | { kind: 'locate'; index: number }
  | { kind: 'removeDuplicates' | 'removeMissing' | 'undo' };

/** The queue is taken in play order. */
export type PlaylistContent = Item[] | 'queue';

export interface PlaylistCalls {
  'playlists.list': () => Outcome<PlaylistCatalogue>;
  /** Undefined where the file cannot be read, or is very large. */
  'playlists.count': (request: { path: string }) => number | undefined;
  /** Shows the system's folder picker, and changes the setting. */
  'playlists.pickFolder': () => void;
  'playlists.create': (request: {
    name: string;
    content: PlaylistContent;
    /** The tracks of a playlist that has the name are replaced. */
    mayReplace?: boolean;
  }) => Outcome<{ path: string; count: number }>;
  /** Both answer with the new path. */
  'playlists.rename': (request: { path: string; name: string }) => Outcome<string>;
  'playlists.duplicate': (request: { path: string }) => Outcome<string>;
  'playlists.trash': (request: { path: string }) => Outcome<undefined>;

  /** Reads the file again if it has changed. `recheck` also looks for its entries again. */
  'playlist.open': (request: { path: string; recheck?: boolean }) => Outcome<PlaylistSummary>;
  'playlist.page': (request: PageRequest & { path: string }) => Page<PlaylistRow>;
  /** Answers with the number of tracks added. */
  'playlist.add': (request: { path: string; items: Item[] }) => Outcome<number>;
  /** Saves at once, and answers with the number of entries removed or found. */
  'playlist.edit': (request: { path: string; version: string; edit: PlaylistEdit }) => Outcome<number>;
  /** Answers whether music was started. */
  'playlist.play': (request: { path: string; index?: number }) => boolean;
  /** Asks where to. Undefined when cancelled. */
  'playlist.export': (request: {
    path: string;
    style: ExportStyle;
  }) => Outcome<{ path: string; notOnDeviceCount: number } | undefined>;
}

/** Leaves room for `.m3u8.bmark.tmp` within a file system's 255 bytes. */
const MAX_NAME_BYTES = 230;

export const playlistNameOf = (fileName: string): string => fileName.replace(/\.m3u8?$/i, '');

/** A playlist may be copied to a player, whose file system knows no letter case. */
export const isSameName = (a: string, b: string): boolean => foldName(a) === foldName(b);

/** Why a playlist cannot have this name on every system. A bookmark's line cannot hold a semicolon. */
export function faultOfName(name: string): string | undefined {
  if (hasUnfitSigns(name) || name.includes(';')) return t('playlist.problem.nameSigns');
  if (/^(\s|\.(?!\.)|$)|[\p{Cc}\p{Cs}]/u.test(name) || isDeviceName(name))
    return t('playlist.problem.nameUnfit');
  const byteCount = encodeURIComponent(name).replace(/%../g, '.').length;
  return byteCount > MAX_NAME_BYTES ? t('playlist.problem.nameLong') : undefined;
}
