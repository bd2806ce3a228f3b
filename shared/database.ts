// Browsing the library: what describes a list, and the calls that read lists and keep history.
import type { PageRequest } from './api.ts';
import type { LibraryTrack, Page } from './library.ts';
import type { RuleSet } from './smart/rules.ts';
import type { Item, Track } from './track.ts';

export const NAME_KINDS = ['albumArtist', 'artist', 'genre', 'composer', 'year'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

export const TRACK_VIEWS = [
  'recentlyAdded',
  'recentlyPlayed',
  'mostPlayed',
  'neverPlayed',
  'topRated',
] as const;
export type TrackView = (typeof TRACK_VIEWS)[number];

export const SORT_FIELDS = [
  'title',
  'artist',
  'album',
  'year',
  'length',
  'rating',
  'plays',
  'added',
  'lastPlayed',
] as const;
export type SortField = (typeof SORT_FIELDS)[number];

/** Tracks that tie stay in album order either way, but for equal titles. Those with no artist or year come last. */
export interface TrackSort {
  by: SortField;
  descending?: boolean;
}

export const MAX_RATING = 10;

/**
 * Any list of available tracks. A track must meet every field, so `{}` is the whole library. Each name kind
 * takes a `NameGroup.name`. The order is the sort's, else the view's, else album order: album artist, album,
 * disc, track.
 */
export interface TrackQuery extends Partial<Record<NameKind, string>> {
  /** Every word must start a word of the title, artists, album or file name. */
  search?: string;
  /** An `Album.id`. */
  album?: string;
  /** Newest or highest first. Those of plays and ratings leave out tracks that have none. */
  view?: TrackView;
  sort?: TrackSort;
  /** A smart playlist's. Their order takes the place of album order. */
  rules?: RuleSet;
}

/** A list as something to play, queue or add to a playlist. Main finds its tracks. */
export interface QueryItem {
  query: TrackQuery;
  /** Only these rows of the list. */
  indexes?: number[];
  /** Where playing begins, when this is the only item. */
  firstTrackId?: number;
  /** Plays it with shuffle turned on, when this is the only item. */
  shuffle?: boolean;
}

/** One artist, genre, composer or year. Counts are of the tracks that the query admits. */
export interface NameGroup {
  /** The commonest spelling. Empty for the tracks that have no such tag, which come last. */
  name: string;
  trackCount: number;
  albumCount: number;
  /** For `coverUrl`. */
  coverPath: string;
}

export interface Album {
  /** Opaque. It stays the same until the album's title or artist changes. */
  id: string;
  title: string;
  /** For display: "Various Artists" for a compilation. Absent where none is known. */
  artist?: string;
  year?: number;
  /** Of the whole album, whatever the query. */
  trackCount: number;
  durationSeconds: number;
  /** For `coverUrl`: the first track with a picture, or else the first. */
  coverPath: string;
  /** Stands for the tracks of one folder that have no album tag. The title is the folder's name. */
  isFolder: boolean;
}

export interface AlbumDetails extends Album {
  /** Values for `TrackQuery.albumArtist`. */
  albumArtists: string[];
  genres: string[];
  /** In order. They divide the rows of `{ album: id }`. */
  discs: { number: number; trackCount: number; durationSeconds: number }[];
}

export const ALBUM_SORTS = ['title', 'artist', 'year', 'tracks'] as const;
/** `tracks` is the order in which the query's tracks first name each album, as Recently Added needs. */
export type AlbumSort = (typeof ALBUM_SORTS)[number];

/** The albums that hold any of the query's tracks. By title, unless `sort` says otherwise. */
export interface AlbumList {
  query: TrackQuery;
  sort?: AlbumSort;
  /** Only albums whose own title and artist match this search. */
  matching?: string;
}

/** The names that the query's tracks have, in alphabetical order. */
export interface NameList {
  query: TrackQuery;
  kind: NameKind;
  /** Only names that match this search. */
  matching?: string;
}

export type AnyList = { tracks: TrackQuery } | { albums: AlbumList } | { names: NameList };

/** Where a track is filed. */
export interface TrackPlace {
  track: LibraryTrack;
  album: Album;
  /** Its row in `{ album: album.id }`. */
  indexInAlbum: number;
  /** Values for `TrackQuery.artist` and `albumArtist`. */
  artists: string[];
  albumArtists: string[];
}

/** The first few of each kind, with totals. `matching` and `search` page through the rest. */
export interface SearchResults {
  artists: Page<NameGroup>;
  albums: Page<Album>;
  tracks: Page<LibraryTrack>;
}

/** `removed`: in no library folder. `noDrive`: that folder is missing or empty. `present`: nothing keeps it out of reach. */
export type OfflineCause = 'removed' | 'noDrive' | 'unreadable' | 'gone' | 'present';

/** Whatever changes an answer, a rating or a play too, is followed by a `library` event with a new revision. */
export interface DatabaseCalls {
  'database.tracks': (request: PageRequest & { query: TrackQuery }) => Page<LibraryTrack>;
  'database.albums': (request: PageRequest & AlbumList) => Page<Album>;
  'database.names': (request: PageRequest & NameList) => Page<NameGroup>;
  /** Undefined once the album is no more. */
  'database.album': (request: { id: string }) => AlbumDetails | undefined;
  /** `limit` is for each kind. An empty search finds nothing. */
  'database.search': (request: { search: string; limit: number }) => SearchResults;
  /**
   * The first row at or after `from`, wrapping round, that begins with the typed text. Tracks go by the
   * artist, album or year that they are sorted by, in album order by album artist, and otherwise by title.
   */
  'database.find': (request: { list: AnyList; prefix: string; from: number }) => number | undefined;
  /** Undefined for a track that is not in the library. It also gives the playing track's rating. */
  'database.locate': (request: { track: Track }) => TrackPlace | undefined;
  /**
   * 0 takes the rating away. A path stands for the file, or for all its cue tracks.
   * Answers with the number of tracks rated: those outside the library are not.
   */
  'database.rate': (request: { items: Item[]; rating: number }) => number;
  /** Tracks whose files are out of reach, by path. With a limit of 0 it only counts them. */
  'database.offline': (request: PageRequest) => Page<LibraryTrack>;
  /** For offline tracks or library folders, in the order asked. */
  'database.offlineCauses': (request: { paths: string[] }) => OfflineCause[];
  /** Deletes these offline tracks, or all of them, with their history. Answers with how many. */
  'database.forget': (request: { trackIds: number[] | 'all' }) => number;
}
