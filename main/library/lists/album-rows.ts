// Questions about one album, which need no catalogue.
import type { Album, AlbumDetails, TrackPlace } from '../../../shared/database.ts';
import type { CreditedName } from '../store/credits.ts';
import type { Statements } from '../store/statements.ts';

const COLUMNS = 'id, title, artist, year, is_folder, cover_path, track_count, discs';

interface AlbumRow {
  id: string;
  title: string;
  artist: string | null;
  year: number | null;
  is_folder: number;
  cover_path: string;
  track_count: number;
  discs: string;
}

type AlbumAndDiscs = { album: Album; discs: AlbumDetails['discs'] };

function albumFrom(row: AlbumRow): AlbumAndDiscs {
  const discs = JSON.parse(row.discs) as AlbumDetails['discs'];
  const album = {
    id: row.id,
    title: row.title,
    ...(row.artist === null ? {} : { artist: row.artist }),
    ...(row.year === null ? {} : { year: row.year }),
    trackCount: row.track_count,
    durationSeconds: discs.reduce((sum, disc) => sum + disc.durationSeconds, 0),
    coverPath: row.cover_path,
    isFolder: row.is_folder === 1,
  };
  return { album, discs };
}

export function albumInRow(sql: Statements, rowId: number): AlbumAndDiscs {
  return albumFrom(sql.get<AlbumRow>(`SELECT ${COLUMNS} FROM albums WHERE row_id = ?`, rowId)!);
}

/** Now Playing asks this as the sound starts, so it reads only the track's album. Names are in the track's own spelling. */
export function placeOf(sql: Statements, trackId: number): Omit<TrackPlace, 'track'> | undefined {
  const row = sql.get<AlbumRow & { position: number; artists: string; album_artists: string }>(
    `SELECT ${COLUMNS}, artists, album_artists,
       (SELECT coalesce(key, 0) FROM json_each(track_ids) WHERE value = @trackId) AS position
     FROM albums WHERE album_key = (SELECT album_key FROM tracks WHERE id = @trackId) AND position IS NOT NULL`,
    { trackId },
  );
  if (!row) return undefined;
  const namesIn = (packed: string): string[] => {
    const ids = JSON.parse(packed) as number | number[];
    const creditId = typeof ids === 'number' ? ids : ids[row.position];
    const [names = '[]'] = sql.column<string>('SELECT names FROM credits WHERE id = ?', creditId);
    return (JSON.parse(names) as CreditedName[]).map(({ name }) => name);
  };
  return {
    album: albumFrom(row).album,
    indexInAlbum: row.position,
    artists: namesIn(row.artists),
    albumArtists: namesIn(row.album_artists),
  };
}
