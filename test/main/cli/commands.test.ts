import { mkdirSync, readFileSync, renameSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { PROJECT_DIR } from '../../../build/setup/paths.ts';
import { encode, noise } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { id3v1, write } from '../tags/builders.ts';

const tagsOf = (track, title) => ({ title, track, artist: 'Tidal Rooms', album: 'Été', date: 1999 });

describe('usage', () => {
  it('prints the version, and help for the whole and for one command', async () => {
    const { version } = JSON.parse(readFileSync(join(PROJECT_DIR, 'package.json'), 'utf8'));
    expect(await spindle(['--version'])).toMatchObject({ code: 0, stdout: `${version}\n` });
    expect((await spindle(['--help'])).stdout).toMatch(/scan[^]*tracks[^]*info[^]*render[^]*ctl/);
    expect((await spindle(['render', '--help'])).stdout).toContain('--rate HZ');
  });

  it.each([
    ['--frobnicate'],
    ['info'],
    ['tracks --rate 8000'],
    ['render a.flac'],
    ['render a.flac -o b.wav --start soon'],
    ['render a.flac -o b.wav --rate 0'],
    ['ctl dance'],
    ['ctl seek'],
  ])('exits with 2 on "%s"', async (line) => {
    expect(await spindle(line.split(' '), { cwd: tempDir() })).toMatchObject({
      code: 2,
      stdout: '',
      stderr: expect.stringContaining('--help'),
    });
  });

  it('opens no window for a path that is not there', async () => {
    const cwd = tempDir();
    expect(await spindle(['sacn'], { cwd })).toMatchObject({
      code: 1,
      stderr: `spindle: ${join(cwd, 'sacn')}: No such file or folder\n`,
    });
  });

  it('says so when there is no window to control', async () => {
    expect(await spindle(['--data-dir', tempDir(), 'ctl', 'status'])).toMatchObject({
      code: 1,
      stderr: expect.stringContaining('No Spindle window'),
    });
  });
});

it('scans, lists, searches, and follows a moved file', async () => {
  const cwd = tempDir();
  const run = (...args) => spindle([...args, '--data-dir', 'data', '--json'], { cwd });
  const second = encode(join(cwd, 'music/a.flac'), noise(44100, 1), { tags: tagsOf(2, 'Harbour Lights') });
  const first = encode(join(cwd, 'music/b.flac'), noise(22050, 2), { tags: tagsOf(1, 'Salt') });
  writeFileSync(join(cwd, 'music/broken.mp3'), 'Not music');

  const scan = await run('scan', 'music');
  expect(scan.json).toEqual([{ added: 2, updated: 0, moved: 0, missing: 0, failed: 1 }]);
  expect(scan).toMatchObject({ code: 1, stderr: expect.stringContaining('broken.mp3: ') });

  const tracks = (await run('tracks')).json;
  const tags = { title: 'Salt', track: 1, artist: ['Tidal Rooms'], album: 'Été', year: 1999 };
  expect(tracks).toEqual([
    { id: expect.any(Number), path: first, duration: 0.5, tags, rating: 0, playCount: 0 },
    expect.objectContaining({ path: second }),
  ]);
  expect((await run('tracks', '--search', 'ete harb')).json).toEqual([tracks[1]]);

  rmSync(join(cwd, 'music/broken.mp3'));
  mkdirSync(join(cwd, 'music/moved'));
  renameSync(first, join(cwd, 'music/moved/c.flac'));
  expect(await run('scan')).toMatchObject({ code: 0, json: [{ added: 0, moved: 1, missing: 0, failed: 0 }] });
  expect((await run('tracks', '--search', 'salt')).json).toMatchObject([
    { id: tracks[0].id, path: join(cwd, 'music/moved/c.flac') },
  ]);
});

it('gives the tags of a file whose audio is gone, with a warning', async () => {
  const path = encode(join(tempDir(), 'a.mp3'), noise(44100), { tags: tagsOf(1, 'Salt') });
  const bytes = readFileSync(path);
  writeFileSync(path, bytes.subarray(0, bytes.indexOf(Buffer.from([0xff, 0xfb]))));
  const { json } = await spindle(['info', '--json', path]);
  expect(json).toMatchObject([{ type: 'audio', tags: { title: 'Salt' }, warning: expect.any(String) }]);
});

it('describes each file in order, failed ones too', async () => {
  const dir = tempDir();
  const good = encode(join(dir, 'a.flac'), noise(24000), {
    rateHz: 48000,
    tags: tagsOf(3, 'Line\nbreak'),
    args: ['-sample_fmt', 's16'],
  });
  const gone = join(dir, 'gone.ogg');
  const { code, json, stderr } = await spindle(['info', '--json', gone, good]);
  expect(code).toBe(1);
  expect(stderr).toBe(`spindle: ${gone}: No such file or folder\n`);
  expect(json).toMatchObject([
    { path: gone, error: 'No such file or folder' },
    {
      path: good,
      type: 'audio',
      codec: 'flac',
      sampleRate: 48000,
      channels: 2,
      duration: 0.5,
      tagType: 'vorbis',
      cover: false,
      tags: { track: 3 },
    },
  ]);
  expect(json[1]).not.toHaveProperty('chapters');
  expect((await spindle(['info', good])).stdout).toContain('    title: Line break\n');
});

describe('the default code page', () => {
  it("is taken from the data folder's settings by info and scan", async () => {
    const [music, dataDir] = [tempDir(), tempDir()];
    const path = encode(join(music, 'a.mp3'), noise(4410));
    write(
      path,
      readFileSync(path),
      id3v1({ title: Buffer.from('c3f0f3efefe020eaf0eee2e8', 'hex').toString('latin1') }),
    );
    const run = async (...args) =>
      JSON.parse((await spindle(['--data-dir', dataDir, '--json', ...args])).stdout);
    expect(await run('info', path)).toMatchObject({ codePage: 'cp1251', tags: { title: 'Группа крови' } });
    await run('scan', music);
    writeFileSync(
      join(dataDir, 'settings.json'),
      JSON.stringify({ version: 1, settings: { defaultCodePage: 'iso8859-1' } }),
    );
    expect((await run('info', path)).tags.title).toBe('Ãðóïïà êðîâè');
    expect(await run('scan')).toMatchObject({ updated: 1 });
    expect((await run('tracks')).tags.title).toBe('Ãðóïïà êðîâè');
  });
});
