import { mkdirSync, readFileSync, renameSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import Sqlite from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { Library } from '../../../main/library/library.ts';
import { withSlashes } from '../../support/system.ts';
import { tempDir } from '../../support/temp-dir.ts';

export const counts = (some = {}) => ({ added: 0, updated: 0, moved: 0, missing: 0, failed: 0, ...some });

/** A library over a folder of small JSON files, each of which states its own audio and tags. */
export function fakeMusic() {
  const base = tempDir();
  const [root, dataDir] = [join(base, 'music'), join(base, 'data')];
  mkdirSync(root);
  const reads = [];
  let clockSeconds = 1_000_000;

  const reader = {
    async readForScan(path) {
      reads.push(withSlashes(relative(root, path)));
      const { audio, tags: stated } = JSON.parse(readFileSync(path, 'utf8'));
      const { filing, seconds = 1, hasCover = false, ...tags } = stated;
      return { fingerprint: audio, tags, filing, hasCover, durationSeconds: seconds };
    },
  };
  function open() {
    const library = new Library({ dataDir, reader });
    onTestFinished(() => library.close());
    return library;
  }
  function at(name) {
    mkdirSync(dirname(join(root, name)), { recursive: true });
    return join(root, name);
  }
  const library = open();
  library.addFolders([root]);

  return {
    root,
    dataDir,
    reader,
    reads,
    library,
    open,
    at,
    put(name, tags = {}, audio = name) {
      writeFileSync(at(name), JSON.stringify({ audio, tags }));
      utimesSync(at(name), ++clockSeconds, clockSeconds);
    },
    move: (from, to) => renameSync(join(root, from), at(to)),
    names: (search = '') =>
      [...library.lists.allTracks(typeof search === 'string' ? { search } : search)].map(({ path }) =>
        withSlashes(relative(root, path)),
      ),
    idOf: (name) => library.trackAt(join(root, name))?.id,
    sql(statement) {
      const db = new Sqlite(join(dataDir, 'library.db'));
      db.exec(statement);
      db.close();
    },
  };
}

/** Scanned already. `files` gives each one's tags, and any `filing`, `seconds` and `hasCover`. */
export async function libraryOf(files) {
  const music = fakeMusic();
  for (const [name, tags] of Object.entries(files)) music.put(name, tags);
  await music.library.scan();
  return music;
}

export const song = (artist, album, track, more = {}) => ({ artist: [artist], album, track, ...more });

export const ALL_ROWS = { offset: 0, limit: Infinity };
