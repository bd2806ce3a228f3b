import type { Outcome, PageRequest } from '../api.ts';
import type { LibraryTrack, Page } from '../library.ts';
import type { ExportStyle } from '../playlists.ts';
import type { RuleSet } from './rules.ts';

export interface SmartPlaylist extends RuleSet {
  id: string;
  name: string;
}

export interface SmartSummary {
  count: number;
  seconds: number;
}

export interface SmartCalls {
  /** In natural order. */
  'smart.list': () => SmartPlaylist[];
  /** Each replaces the one of its id, if there is one. */
  'smart.save': (request: { playlists: SmartPlaylist[] }) => void;
  'smart.delete': (request: { ids: string[] }) => void;
  'smart.summary': (request: { ruleSet: RuleSet }) => SmartSummary;
  /** What `database.tracks` gives for `{ rules }`, with the total length. */
  'smart.page': (request: PageRequest & { ruleSet: RuleSet }) => Page<LibraryTrack> & SmartSummary;
  /** Asks where to. Undefined when cancelled. */
  'smart.export': (request: {
    playlist: SmartPlaylist;
    style: ExportStyle;
  }) => Outcome<{ path: string; notOnDeviceCount: number } | undefined>;
}

const ADDRESS_PREFIX = 'smart:';

/** Stands where the window has a playlist file's path. */
export const addressOf = ({ id }: SmartPlaylist): string => ADDRESS_PREFIX + id;
export const isSmartAddress = (path: string): boolean => path.startsWith(ADDRESS_PREFIX);
