import { formatClock } from '../../../shared/clock.ts';
import type { SortField, TrackSort } from '../../../shared/database.ts';
import type { LibraryTrack } from '../../../shared/library.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { formatDate } from '../../text/format.ts';
import { bylineOf, titleOf } from '../../text/names.ts';

interface Column {
  widthPx: number;
  /** Its share of the spare room. A column without one holds figures. */
  growth?: number;
  textOf: (track: LibraryTrack) => string | undefined;
}

const dateOf = (atMs: number | undefined): string | undefined => (atMs ? formatDate(atMs) : undefined);

/** From left to right. */
export const COLUMNS: Record<SortField, Column> = {
  title: { widthPx: 192, growth: 3, textOf: ({ path, tags }) => titleOf(path, tags) },
  artist: { widthPx: 120, growth: 2, textOf: ({ path, tags }) => bylineOf(path, tags) },
  album: { widthPx: 120, growth: 2, textOf: ({ tags }) => tags.album },
  year: { widthPx: 48, textOf: ({ tags }) => tags.year?.toString() },
  added: { widthPx: 88, textOf: ({ addedMs }) => dateOf(addedMs) },
  lastPlayed: { widthPx: 88, textOf: ({ lastPlayedMs }) => dateOf(lastPlayedMs) },
  plays: { widthPx: 52, textOf: ({ playCount: count }) => (count ? t('count.plain', { count }) : undefined) },
  rating: { widthPx: 76, textOf: () => undefined },
  length: {
    widthPx: 48,
    textOf: ({ durationSeconds: seconds }) => (seconds === undefined ? undefined : formatClock(seconds)),
  },
};

const GAP_PX = 12;
const BY_IMPORTANCE: SortField[] = [
  'length',
  'artist',
  'rating',
  'album',
  'year',
  'plays',
  'lastPlayed',
  'added',
];

/** The columns that fit. The title and `leading`, which the list is ordered by, are always among them. */
export function columnsFor(roomPx: number, leading: SortField = 'title'): SortField[] {
  const shown = new Set<SortField>();
  let usedPx = 0;
  for (const field of new Set<SortField>(['title', leading, ...BY_IMPORTANCE])) {
    usedPx += COLUMNS[field].widthPx + GAP_PX;
    if (usedPx <= roomPx || field === 'title' || field === leading) shown.add(field);
  }
  return (Object.keys(COLUMNS) as SortField[]).filter((field) => shown.has(field));
}

export const flexOf = (field: SortField): string =>
  `${COLUMNS[field].growth ?? 0} ${COLUMNS[field].growth ? 1 : 0} ${COLUMNS[field].widthPx}px`;

const HIGHEST_FIRST: SortField[] = ['rating', 'plays', 'added', 'lastPlayed'];

/** Choosing a column sorts by it, and choosing it again turns the order round. */
export function sortAfterChoosing(by: SortField, sort: TrackSort | undefined): TrackSort {
  return { by, descending: sort?.by === by ? !sort.descending : HIGHEST_FIRST.includes(by) };
}
