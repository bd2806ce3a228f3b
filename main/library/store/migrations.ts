/** Step N takes the schema to `user_version` N, counting from 1. A released step never changes. */
export const MIGRATIONS: readonly string[] = [
  `
  CREATE TABLE folders (path TEXT PRIMARY KEY) STRICT;

  -- No scan deletes a row: a track whose file is gone is only unavailable.
  CREATE TABLE tracks (
    id INTEGER PRIMARY KEY AUTOINCREMENT,
    path TEXT NOT NULL,
    available INTEGER NOT NULL,
    size_bytes INTEGER NOT NULL,
    modified_ms INTEGER NOT NULL,
    fingerprint TEXT NOT NULL,
    duration_seconds REAL,
    has_cover INTEGER NOT NULL,
    added_ms INTEGER NOT NULL,
    rating INTEGER NOT NULL DEFAULT 0 CHECK (rating BETWEEN 0 AND 10),
    play_count INTEGER NOT NULL DEFAULT 0,
    -- Made from the path and the tags, for album order.
    folder_key TEXT NOT NULL,
    credit_key TEXT NOT NULL,
    artist_key TEXT NOT NULL,
    album_key TEXT NOT NULL,
    edition_key TEXT NOT NULL,
    place_key TEXT NOT NULL,
    name_key TEXT NOT NULL,
    -- JSON, in the shape that the command line prints.
    tags TEXT NOT NULL
  ) STRICT;

  -- Several tracks may once have had a path, but only one has it now.
  CREATE UNIQUE INDEX tracks_by_path ON tracks (path) WHERE available;
  CREATE INDEX lost_tracks_by_path ON tracks (path) WHERE NOT available;
  CREATE INDEX tracks_by_fingerprint ON tracks (fingerprint);
  CREATE INDEX tracks_by_folder ON tracks (folder_key, album_key) WHERE available;
  CREATE INDEX tracks_in_album_order
    ON tracks (artist_key, album_key, edition_key, place_key, name_key) WHERE available;

  -- One row for each available track, under its id. The words arrive already folded and split.
  CREATE VIRTUAL TABLE track_words USING fts5 (
    words, content = '', contentless_delete = 1, tokenize = 'ascii', prefix = '1 2'
  );

  -- One row, so that launching counts nothing.
  CREATE TABLE summary (track_count INTEGER NOT NULL, revision INTEGER NOT NULL) STRICT;
  INSERT INTO summary VALUES (0, 0);
  `,
  `
  -- The default code page that the tags were read with. NULL where none of their text depends on it.
  ALTER TABLE tracks ADD COLUMN code_page_setting TEXT;
  -- Has the next scan read every file again, to find out.
  UPDATE tracks SET modified_ms = -1;
  `,
  `
  -- An image is a file that a cuesheet divides. Its row follows the file, and is in no list; each of its
  -- tracks has a row too, with the image's path and no fingerprint.
  ALTER TABLE tracks ADD COLUMN is_image INTEGER NOT NULL DEFAULT 0;
  ALTER TABLE tracks ADD COLUMN image_id INTEGER;
  -- JSON: a TrackPart.
  ALTER TABLE tracks ADD COLUMN part TEXT;
  -- Stands for the cuesheets around the file, as they were when it was read. NULL where there were none.
  ALTER TABLE tracks ADD COLUMN sheet_stamp TEXT;

  DROP INDEX tracks_by_path;
  DROP INDEX lost_tracks_by_path;
  DROP INDEX tracks_in_album_order;
  CREATE UNIQUE INDEX tracks_by_path ON tracks (path) WHERE available AND image_id IS NULL;
  CREATE INDEX lost_tracks_by_path ON tracks (path) WHERE NOT available AND image_id IS NULL;
  CREATE INDEX tracks_in_album_order
    ON tracks (artist_key, album_key, edition_key, place_key, name_key) WHERE available AND NOT is_image;
  CREATE INDEX tracks_by_image ON tracks (image_id) WHERE image_id IS NOT NULL;

  -- Has the next scan read every file again, for a sheet in its tags.
  UPDATE tracks SET modified_ms = -1;
  `,
  `
  DROP INDEX tracks_by_folder;
  DROP INDEX tracks_in_album_order;
  -- The old keys serve until the next scan has read every file again.
  UPDATE tracks SET modified_ms = -1, album_key = iif(album_key = '', folder_key, album_key);
  ALTER TABLE tracks DROP COLUMN folder_key;
  ALTER TABLE tracks DROP COLUMN credit_key;
  ALTER TABLE tracks DROP COLUMN artist_key;
  ALTER TABLE tracks DROP COLUMN edition_key;
  ALTER TABLE tracks DROP COLUMN place_key;
  ALTER TABLE tracks RENAME COLUMN name_key TO title_key;
  -- JSON: a Filing.
  ALTER TABLE tracks ADD COLUMN filing TEXT;
  ALTER TABLE tracks ADD COLUMN last_played_ms INTEGER;

  -- Unlike the revision, it stays the same when only history changes.
  ALTER TABLE summary ADD COLUMN list_revision INTEGER NOT NULL DEFAULT 0;

  CREATE INDEX tracks_by_album_key ON tracks (album_key) WHERE available AND NOT is_image;
  CREATE INDEX tracks_by_title ON tracks (title_key) WHERE available AND NOT is_image;
  CREATE INDEX tracks_with_history ON tracks (rating, play_count, last_played_ms) WHERE rating > 0 OR play_count > 0;
  CREATE INDEX offline_tracks ON tracks (path, image_id) WHERE NOT available AND NOT is_image;

  -- A list of artists, genres, composers or years, as some track has it. JSON: CreditedName[].
  CREATE TABLE credits (id INTEGER PRIMARY KEY, kind TEXT NOT NULL, names TEXT NOT NULL, UNIQUE (kind, names)) STRICT;

  -- Made from the available tracks, each of which is in exactly one album.
  CREATE TABLE albums (
    row_id INTEGER PRIMARY KEY,
    track_count INTEGER NOT NULL,
    year INTEGER,
    -- A number for each track, in track order, with commas between. The last five are ids of credits.
    track_ids TEXT NOT NULL,
    seconds TEXT NOT NULL,
    added_ms TEXT NOT NULL,
    album_artists TEXT NOT NULL,
    artists TEXT NOT NULL,
    genres TEXT NOT NULL,
    composers TEXT NOT NULL,
    years TEXT NOT NULL,
    words TEXT NOT NULL,
    id TEXT NOT NULL UNIQUE,
    album_key TEXT NOT NULL,
    sort_key TEXT NOT NULL,
    title TEXT NOT NULL,
    artist TEXT,
    is_folder INTEGER NOT NULL,
    cover_path TEXT NOT NULL,
    -- JSON: the discs of AlbumDetails.
    discs TEXT NOT NULL
  ) STRICT;
  CREATE INDEX albums_by_key ON albums (album_key);
  CREATE INDEX albums_by_title ON albums (sort_key);

  -- Work that has been put off, and that a kill must not lose.
  CREATE TABLE stale_albums (album_key TEXT PRIMARY KEY) STRICT;
  INSERT INTO stale_albums SELECT DISTINCT album_key FROM tracks WHERE available;
  CREATE TABLE removed_folders (path TEXT PRIMARY KEY, done_up_to TEXT NOT NULL) STRICT;
  `,
  `
  -- Purging deleted words rewrites the whole index in one go, for a second. Its usual merges drop them too.
  INSERT INTO track_words (track_words, rank) VALUES ('deletemerge', 0);

  -- An album's lists become JSON: an array, or one number where all its tracks agree.
  INSERT OR IGNORE INTO stale_albums SELECT album_key FROM albums;
  DELETE FROM albums;
  -- A tenth of the table's size, and all that lists are made from.
  CREATE INDEX album_columns ON albums (
    row_id, track_count, year, track_ids, seconds, added_ms, album_artists, artists, genres, composers, years
  );
  `,
];
