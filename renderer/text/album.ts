import type { FileSummary } from '../../shared/browser.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { albumArtistOf } from './names.ts';

export interface AlbumFacts {
  title?: string;
  artist?: string;
  year?: number;
  genre?: string;
  /** Absent unless every track's length is known. */
  durationSeconds?: number;
}

const distinct = <Value>(values: (Value | undefined)[]): Value[] => [
  ...new Set(values.filter((value) => value !== undefined)),
];

function agreed<Value>(values: (Value | undefined)[]): Value | undefined {
  const known = distinct(values);
  const isCommon = values.filter((value) => value !== undefined).length * 2 >= values.length;
  return known.length === 1 && isCommon ? known[0] : undefined;
}

/** What a sample of a folder's `trackCount` tracks agrees on: at least half say it, and none says otherwise. */
export function albumFactsOf(sample: FileSummary[], trackCount: number): AlbumFacts {
  const tags = sample.map((summary) => summary.tags);
  const artists = tags.map(albumArtistOf);
  const lengths = sample.flatMap((summary) => summary.durationSeconds ?? []);
  return {
    title: agreed(tags.map((each) => each?.album)),
    artist: distinct(artists).length > 1 ? t('album.variousArtists') : agreed(artists),
    year: agreed(tags.map((each) => each?.year)),
    genre: agreed(tags.map((each) => each?.genre?.[0])),
    durationSeconds: lengths.length === trackCount ? lengths.reduce((sum, each) => sum + each, 0) : undefined,
  };
}
