import { basename, dirname } from 'node:path';
import type { Tags } from '../../../shared/audio-info.ts';
import { fold } from '../../../shared/fold.ts';
import type { Statements } from './statements.ts';

export const ALBUM_ORDER = 'artist_key, album_key, edition_key, place_key, name_key, id';

/** Sorts after every name. */
const NO_ARTIST = '\u{10ffff}';
const DISC_FOLDER = /^(?:cd|dis[ck])[\s._-]*(\d{1,3})(?!\d)/i;

/** The columns that put tracks in album order when compared as plain text. */
export interface OrderKeys {
  /** The album's folder, above any folder for one disc. */
  folderKey: string;
  /** The track's own album artist, or else its artist. `artist_key` starts as this. */
  creditKey: string;
  albumKey: string;
  /** Empty, or the folder where that is needed to tell albums apart. */
  editionKey: string;
  /** Disc and track. */
  placeKey: string;
  nameKey: string;
}

/** Each number is led by its count of digits, so that 2 sorts before 10. */
function naturalKey(text: string): string {
  return fold(text).replace(/0*(\d+)/g, (_, digits: string) =>
    digits.length < 9 ? `${digits.length}${digits}` : `9${String(digits.length).padStart(3, '0')}${digits}`,
  );
}

const UNNUMBERED = naturalKey(' 0');

export function orderKeysOf(path: string, tags: Tags): OrderKeys {
  const folder = dirname(path);
  const folderDisc = tags.album === undefined ? undefined : DISC_FOLDER.exec(basename(folder))?.[1];
  const folderKey = naturalKey(folderDisc === undefined ? folder : dirname(folder));
  const credit = (tags.albumartist ?? tags.artist)?.join(' ');
  return {
    folderKey,
    creditKey: credit === undefined ? NO_ARTIST : naturalKey(credit),
    albumKey: naturalKey(tags.album ?? ''),
    editionKey: tags.album === undefined ? folderKey : '',
    placeKey: naturalKey(`${tags.disc ?? folderDisc ?? 1} ${tags.track ?? 0}`),
    nameKey: naturalKey(basename(path).replace(/\.[^.]*$/, '')),
  };
}

interface Member {
  id: number;
  place: string;
  /** What might tell two albums apart: an artist or a folder. */
  origin: string;
  /** The column being settled. */
  current: string;
}

/** Two tracks with one number, and of different origin, belong to different albums. */
function areSeveralAlbums(members: readonly Member[]): boolean {
  const origins = new Map<string, string>();
  return members.some(({ place, origin }) => {
    if (place.endsWith(UNNUMBERED)) return false;
    if (!origins.has(place)) origins.set(place, origin);
    return origins.get(place) !== origin;
  });
}

function commonestOrigin(members: readonly Member[]): string | undefined {
  const counts = new Map<string, number>();
  for (const { origin } of members) counts.set(origin, (counts.get(origin) ?? 0) + 1);
  return [...counts].sort(([a, aCount], [b, bCount]) => bCount - aCount || (a < b ? -1 : 1))[0]?.[0];
}

/** Files a folder's album under one artist, though its tracks name guests or it is a compilation. */
function settleArtist(sql: Statements, folderKey: string, albumKey: string): Set<string> {
  const members = sql.all<Member & { hasAlbumArtist: number }>(
    `SELECT id, place_key AS place, credit_key AS origin, artist_key AS current,
       tags -> 'albumartist' IS NOT NULL AS hasAlbumArtist
     FROM tracks WHERE available AND NOT is_image AND folder_key = ? AND album_key = ?`,
    folderKey,
    albumKey,
  );
  const credited = members.filter((member) => member.hasAlbumArtist);
  const shared = areSeveralAlbums(members)
    ? undefined
    : commonestOrigin(credited.length > 0 ? credited : members);
  const artistKeys = new Set<string>();
  for (const { id, origin, current, hasAlbumArtist } of members) {
    const artistKey = hasAlbumArtist ? origin : (shared ?? origin);
    if (artistKey !== current) sql.run('UPDATE tracks SET artist_key = ? WHERE id = ?', artistKey, id);
    artistKeys.add(artistKey);
  }
  return artistKeys;
}

/** Keeps two copies of an album from interleaving, while one album spread over folders stays in track order. */
function settleEditions(sql: Statements, artistKey: string, albumKey: string): void {
  const members = sql.all<Member>(
    `SELECT id, place_key AS place, folder_key AS origin, edition_key AS current
     FROM tracks WHERE available AND NOT is_image AND artist_key = ? AND album_key = ?`,
    artistKey,
    albumKey,
  );
  const byFolder = areSeveralAlbums(members) || members.every(({ place }) => place.endsWith(UNNUMBERED));
  for (const { id, origin, current } of members) {
    const editionKey = byFolder ? origin : '';
    if (editionKey !== current) sql.run('UPDATE tracks SET edition_key = ? WHERE id = ?', editionKey, id);
  }
}

/** Sets the keys that depend on an album's other tracks. Call it after writing any of them. */
export function settleAlbum(sql: Statements, { folderKey, albumKey }: OrderKeys): void {
  if (albumKey === '') return;
  for (const artistKey of settleArtist(sql, folderKey, albumKey)) settleEditions(sql, artistKey, albumKey);
}
