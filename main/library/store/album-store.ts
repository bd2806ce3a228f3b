import { basename } from 'node:path';
import type { Filing, Tags } from '../../../shared/audio-info.ts';
import type { AlbumDetails, NameKind } from '../../../shared/database.ts';
import { readable } from '../../../shared/escaped-path.ts';
import { albumArtistsOf, artistsOf, creditKey, named, type Named } from '../grouping/artists.ts';
import { groupAlbums, type Grouped } from '../grouping/group-albums.ts';
import { commonest, groupedBy, naturalKey, sortKey } from '../grouping/keys.ts';
import type { FiledTrack, Member } from '../grouping/member.ts';
import { Credits } from './credits.ts';
import { searchableWords } from './search-words.ts';
import type { Statements } from './statements.ts';

/** Grouping costs as much as the key has tracks, which is too much to pay at each write for a huge folder. */
const MAX_TRACKS_GROUPED_AT_ONCE = 300;
/** An album's tracks that arrive with no longer a pause than this count as added together. */
const ARRIVAL_GAP_MS = 10 * 60_000;
/** A damaged header may claim any length. */
const MAX_SECONDS = 2 ** 31 - 1;
const WITH_KEY = 'FROM tracks WHERE available AND NOT is_image AND album_key = ?';

interface AlbumTrack extends FiledTrack {
  id: number;
  seconds: number;
  hasCover: number;
  addedMs: number;
}

type TrackRow = Omit<AlbumTrack, 'tags' | 'filing'> & { tags: string; filing: string | null };

/** A value for each track, as JSON. One number stands for all where they agree. */
const packed = (values: readonly number[]): string =>
  JSON.stringify(values.every((value) => value === values[0]) ? values[0] : values);

function arrivalTimes(members: readonly AlbumTrack[]): number[] {
  const arrivals = new Map<number, number>();
  let previousMs = -Infinity;
  for (const ms of members.map(({ addedMs }) => addedMs).sort((a, b) => a - b)) {
    arrivals.set(ms, ms - previousMs <= ARRIVAL_GAP_MS ? arrivals.get(previousMs)! : ms);
    previousMs = ms;
  }
  return members.map(({ addedMs }) => arrivals.get(addedMs)!);
}

const secondsOf = (tracks: readonly AlbumTrack[]): number =>
  tracks.reduce((sum, { seconds }) => sum + seconds, 0);

function discsOf(members: readonly Member<AlbumTrack>[]): AlbumDetails['discs'] {
  return [...groupedBy(members, ({ disc }) => String(disc))].map(([disc, tracks]) => ({
    number: Number(disc),
    trackCount: tracks.length,
    durationSeconds: secondsOf(tracks),
  }));
}

/** Keeps the `albums` table true to the tracks. Use it only within a write. */
export class AlbumStore {
  readonly #sql: Statements;
  readonly #credits: Credits;

  constructor(sql: Statements) {
    this.#sql = sql;
    this.#credits = new Credits(sql);
  }

  /** Call it for the album key of each track that has changed. A key with very many tracks is left for `catchUp`. */
  update(albumKey: string): void {
    const beyond = `SELECT 1 ${WITH_KEY} LIMIT 1 OFFSET ${MAX_TRACKS_GROUPED_AT_ONCE}`;
    if (this.#sql.get(beyond, albumKey))
      this.#sql.run('INSERT OR IGNORE INTO stale_albums VALUES (?)', albumKey);
    else this.#regroup(albumKey);
  }

  isBehind(): boolean {
    return this.#sql.get('SELECT 1 FROM stale_albums LIMIT 1') !== undefined;
  }

  catchUp(): void {
    for (const key of this.#sql.column<string>('DELETE FROM stale_albums RETURNING album_key'))
      this.#regroup(key);
  }

  onRollback(): void {
    this.#credits.forget();
  }

  #regroup(albumKey: string): void {
    const tracks = this.#sql
      .all<TrackRow>(
        `SELECT id, path, tags, filing, coalesce(duration_seconds, 0) AS seconds, has_cover AS hasCover,
           added_ms AS addedMs ${WITH_KEY}`,
        albumKey,
      )
      .map((row) => ({
        ...row,
        tags: JSON.parse(row.tags) as Tags,
        filing: row.filing === null ? undefined : (JSON.parse(row.filing) as Filing),
      }));
    this.#sql.run('DELETE FROM albums WHERE album_key = ?', albumKey);
    for (const [artistKey, editions] of groupedBy(groupAlbums(tracks), ({ artists }) => creditKey(artists)))
      editions.forEach((album, edition) => this.#insert(albumKey, [artistKey, edition], album));
  }

  #insert(albumKey: string, edition: [artistKey: string, number], album: Grouped<AlbumTrack>): void {
    const { folder, artists, members } = album;
    const tagged = commonest(members.map(({ albumTitle }) => albumTitle?.trim() || undefined));
    const title = tagged ?? readable(basename(folder) || folder);
    const artist = artists.map(({ name }) => name).join(', ');
    const sortTitle = commonest(members.map(({ filing }) => filing?.albumSort)) ?? title;
    const id = JSON.stringify(tagged ? [albumKey, ...edition] : [albumKey]);
    const credits = (kind: NameKind, creditOf: (member: AlbumTrack) => readonly Named[]): string =>
      packed(members.map((member) => this.#credits.idOf(kind, creditOf(member))));
    // Loose tracks have only their folder in common, so each stays with its own artist.
    const ownArtists = (track: AlbumTrack): readonly Named[] =>
      track.tags.albumartist ? albumArtistsOf(track) : artistsOf(track);

    this.#sql.run(
      `INSERT INTO albums (id, album_key, sort_key, title, artist, year, is_folder, cover_path, discs, words,
         track_count, track_ids, seconds, added_ms, album_artists, artists, genres, composers, years)
       VALUES (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)`,
      id,
      albumKey,
      [sortKey(sortTitle), sortKey(artists[0]?.sort ?? artist), naturalKey(folder), id].join('\x01'),
      title,
      artist || null,
      commonest(members.map(({ tags }) => tags.year)) ?? null,
      Number(!tagged),
      (members.find(({ hasCover }) => hasCover) ?? members[0]!).path,
      JSON.stringify(discsOf(members)),
      searchableWords(`${title} ${artist}`),
      members.length,
      packed(members.map((member) => member.id)),
      packed(members.map(({ seconds }) => Math.min(Math.round(seconds), MAX_SECONDS))),
      packed(arrivalTimes(members)),
      credits('albumArtist', tagged ? () => artists : ownArtists),
      credits('artist', artistsOf),
      credits('genre', ({ tags }) => named(tags.genre)),
      credits('composer', ({ tags, filing }) => named(tags.composer, filing?.composerSort)),
      credits('year', ({ tags }) => (tags.year === undefined ? [] : [{ name: String(tags.year) }])),
    );
  }
}
