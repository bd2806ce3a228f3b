import { readdirSync, statSync, utimesSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { withLock } from './lock.ts';
import { PROJECT_DIR } from './paths.ts';
import { runQuietly, say } from './run.ts';

const SOURCE_DIRS = ['main', 'renderer', 'shared', 'build/icons'];
const SOURCE_FILES = ['package.json', 'package-lock.json', 'electron.vite.config.ts'];
/** Inside a folder that every bundler run empties, so `npm run dev` takes the stamp away. */
const STAMP_PATH = join(PROJECT_DIR, 'out/main/.built');

export const ELECTRON_VITE_PATH = join(PROJECT_DIR, 'node_modules/electron-vite/bin/electron-vite.js');

/** Builds `out/` unless it is newer than every source file. */
export async function ensureBuilt(): Promise<void> {
  if (isUpToDate()) return;
  await withLock(join(PROJECT_DIR, 'out/.lock'), () => {
    if (isUpToDate()) return;
    say('Building Spindle…');
    // Stamped with the start, so that an edit made during the build is not missed.
    const startedAt = new Date();
    runQuietly(process.execPath, [ELECTRON_VITE_PATH, 'build'], {
      cwd: PROJECT_DIR,
      env: { ...process.env, NODE_ENV: 'production' },
    });
    writeFileSync(STAMP_PATH, '');
    utimesSync(STAMP_PATH, startedAt, startedAt);
  });
}

function isUpToDate(): boolean {
  const builtAtMs = statSync(STAMP_PATH, { throwIfNoEntry: false })?.mtimeMs;
  if (builtAtMs === undefined) return false;
  const sources = SOURCE_DIRS.flatMap((dir) => [
    dir,
    ...readdirSync(join(PROJECT_DIR, dir), { recursive: true, encoding: 'utf8' }).map((path) =>
      join(dir, path),
    ),
  ]);
  return [...SOURCE_FILES, ...sources].every(
    (path) => statSync(join(PROJECT_DIR, path)).mtimeMs <= builtAtMs,
  );
}
