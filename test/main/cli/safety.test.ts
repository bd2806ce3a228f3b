import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import Sqlite from 'better-sqlite3';
import { beforeAll, describe, expect, it } from 'vitest';
import { PROJECT_DIR } from '../../../build/setup/paths.ts';
import { encode, noise } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { damageTable } from '../../support/database.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';
import { id3v2, utf8, write } from '../tags/builders.ts';

const TRACK_COUNT = 4000;
const music = suiteDir();
const trackPath = (index) => join(music, String(Math.floor(index / 10)), `${index}.mp3`);

beforeAll(() => {
  const audio = readFileSync(encode(join(music, '.source.mp3'), noise(4410)));
  for (let index = 0; index < TRACK_COUNT; index++) {
    if (index % 10 === 0) mkdirSync(join(trackPath(index), '..'));
    write(trackPath(index), id3v2(4, [['TIT2', utf8(`Track ${index}`)]]), audio);
  }
});

function dataFolder() {
  const dataDir = tempDir();
  return {
    dataDir,
    path: join(dataDir, 'library.db'),
    run: (...args) => spindle([...args, '--json', '--data-dir', dataDir]),
  };
}

function look(path, query) {
  const db = new Sqlite(path);
  try {
    return db.prepare(query).pluck().get();
  } finally {
    db.close();
  }
}

function trackCountIn(path) {
  try {
    return existsSync(path) ? look(path, 'SELECT count(*) FROM tracks') : -1;
  } catch {
    // Its tables are still being made.
    return 0;
  }
}

describe('the library, between processes', () => {
  it('is sound after kill -9 at each stage of a scan, and the next scan finishes the job', async () => {
    const { dataDir, path, run } = dataFolder();
    const script = join(PROJECT_DIR, 'build/scripts/spindle.ts');
    const counts = [];
    for (const killAt of [0, 1, TRACK_COUNT / 2, TRACK_COUNT]) {
      const child = spawn(process.execPath, [script, 'scan', music, '--data-dir', dataDir], {
        stdio: 'ignore',
      });
      const exit = once(child, 'exit');
      while (child.exitCode === null && trackCountIn(path) < killAt) await sleep(2);
      child.kill('SIGKILL');
      await exit;
      expect(look(path, 'PRAGMA integrity_check')).toBe('ok');
      counts.push(trackCountIn(path));
    }
    expect(counts.some((count) => count > 0 && count < TRACK_COUNT)).toBe(true);
    expect(await run('scan')).toMatchObject({ code: 0, stderr: '' });
    expect(new Set((await run('tracks')).json.map((track) => track.path)).size).toBe(TRACK_COUNT);
    expect(trackCountIn(path)).toBe(TRACK_COUNT);

    writeFileSync(path, 'damage', { flag: 'r+' });
    expect((await run('tracks')).json).toHaveLength(TRACK_COUNT);
  });

  it('takes two first scans at once, and is restored by the command that meets damage', async () => {
    const { path, run } = dataFolder();
    const scans = await Promise.all([run('scan', music), run('scan', music)]);
    expect(scans.map(({ stderr }) => stderr)).toEqual(['', '']);
    expect(scans[0].json[0].added + scans[1].json[0].added).toBe(TRACK_COUNT);
    await run('rate', trackPath(7), '9');
    const { stdout } = await run('tracks');
    expect(stdout).toContain('"rating":9');
    damageTable(path, 'tracks');
    expect(await run('tracks')).toMatchObject({
      code: 0,
      stdout,
      stderr: expect.stringContaining('restored'),
    });
    damageTable(path, 'tracks');
    expect(await run('scan')).toMatchObject({ code: 0, stderr: expect.stringContaining('restored') });
    expect((await run('tracks')).stdout).toBe(stdout);
  });
});

describe.runIf(process.platform === 'linux')('names that are not UTF-8', () => {
  it('are indexed, rated and played', async () => {
    const [dir, { run }] = [tempDir(), dataFolder()];
    const raw = (name) => Buffer.concat([Buffer.from(dir), Buffer.from(`/caf\xe9/${name}`, 'latin1')]);
    mkdirSync(raw(''));
    // One has a reader of Spindle's own, and FFmpeg opens the other. Garbled, two of the names would be one.
    const sources = ['flac', 'mp3'].map((extension) => encode(join(dir, `.a.${extension}`), noise(4410)));
    writeFileSync(raw('\xe0.flac'), readFileSync(sources[0]));
    writeFileSync(raw('\xe1.flac'), readFileSync(sources[0]));
    writeFileSync(raw('\xe2.mp3'), readFileSync(sources[1]));
    expect((await run('scan', dir)).json).toMatchObject([{ added: 3, failed: 0 }]);
    expect((await run('rate', (await run('tracks')).json[0].path, '4')).code).toBe(0);
    const [folder, files] = ['folder.wav', 'files.wav'].map((name) => join(tempDir(), name));
    expect(await run('render', dir, '-o', folder)).toMatchObject({ code: 0 });
    await run('render', sources[0], ...sources, '-o', files);
    expect(readFileSync(folder).equals(readFileSync(files))).toBe(true);
  });
});
