// What every installed package must do. It is all seen from outside, and needs no program but Spindle.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import manifest from '../../package.json' with { type: 'json' };
import { sine } from '../support/audio.ts';
import { shorten } from '../support/rare-formats.ts';
import { suiteDir } from '../support/temp-dir.ts';
import { smallTheme, solidBmp, under, writeFiles, zipOf } from '../support/themes.ts';
import { nsf } from '../support/tunes.ts';

const SECONDS = 30;
const AMPLITUDE = 0.5;
const IS_WINDOWS = process.platform === 'win32';

/** Of 16-bit stereo at 44.1 kHz. */
function wavHeader(frames) {
  const header = Buffer.from('RIFF....WAVEfmt ....................data....');
  header.writeUInt32LE(36 + 4 * frames, 4);
  header.set(new Uint8Array(Uint32Array.of(16, 0x2_0001, 44_100, 4 * 44_100, 0x10_0004).buffer), 16);
  header.writeUInt32LE(4 * frames, 40);
  return header;
}

function musicFiles() {
  const wav = Int16Array.from(sine(SECONDS * 44_100, 440, 44_100, AMPLITUDE), (value) => value * 32_767);
  return {
    'Tone één.wav': Buffer.concat([wavHeader(SECONDS * 44_100), Buffer.from(wav.buffer)]),
    'short.shn': shorten(wavHeader(44_100), sine(44_100, 440, 44_100)),
    'quest.nsf': nsf({ count: 1 }),
    'cover.bmp': solidBmp(600, 600, [200, 40, 40]),
  };
}

/** Leaves out all by which a checkout's Node, modules or add-ons could be found. */
function userEnv(home) {
  const isKept = ([name]) => !/^(npm_|node|spindle_|electron_|vitest|xdg_|dbus_|init_cwd$|pwd$)/i.test(name);
  return {
    ...Object.fromEntries(Object.entries(process.env).filter(isKept)),
    ...(!IS_WINDOWS && { PATH: '/usr/bin:/bin' }),
    ...(process.platform === 'linux' && { HOME: home, DBUS_SESSION_BUS_ADDRESS: 'disabled:' }),
    PULSE_SERVER: 'unix:/nonexistent',
    SPINDLE_PLAY_WITHOUT_DEVICE: '1',
  };
}

/** Windows runs a .cmd file only through its shell. */
function launch(start, program, args, options) {
  if (!program.endsWith('.cmd')) return start(program, args, options);
  return start([program, ...args].map((word) => `"${word}"`).join(' '), { ...options, shell: true });
}

/**
 * Declares the tests. `command` is the `spindle` command, and `opener` the program that opens the window.
 * `env` adds to their environment. `whilePlaying` may declare more, which run while the window is open.
 */
export function smokeTests({ command, opener = command, env = {}, whilePlaying = () => {} }) {
  const home = suiteDir();
  const dataDir = join(home, 'data');
  const music = join(home, 'My Music');
  const options = { cwd: home, env: { ...userEnv(home), ...env } };
  const filesIn = (folder) => (existsSync(join(dataDir, folder)) ? readdirSync(join(dataDir, folder)) : []);
  let window;

  /** Always without a display. */
  function spindle(...args) {
    const env = { ...options.env, DISPLAY: undefined, WAYLAND_DISPLAY: undefined };
    const all = [`--data-dir=${dataDir}`, ...args];
    return launch(spawnSync, command, all, { ...options, env, encoding: 'utf8', timeout: 60_000 });
  }
  const json = (...args) =>
    spindle('--json', ...args)
      .stdout.split('\n')
      .filter(Boolean)
      .map((line) => JSON.parse(line));
  const expectToPlay = (name) =>
    expect
      .poll(() => json('ctl', 'status')[0], { timeout: 60_000, interval: 300 })
      .toMatchObject({
        state: 'playing',
        path: join(music, name),
        position: expect.toSatisfy((seconds) => seconds > 0.3),
      });

  beforeAll(() => {
    writeFiles(music, musicFiles());
    writeFiles(home, { 'Moss.zip': zipOf(under('.rockbox/', smallTheme())) });
  });
  afterAll(async () => {
    if (window?.exitCode === null && window.kill()) await once(window, 'exit');
  });

  test('the command keeps its output and exit codes', () => {
    expect(spindle('--version')).toMatchObject({ status: 0, stdout: `${manifest.version}\n`, stderr: '' });
    expect(spindle('info', 'none.mp3')).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('none.mp3'),
    });
    expect(spindle('--no-such-flag')).toMatchObject({ status: 2, stdout: '' });
  });

  test('it indexes a folder', () => {
    expect(json('scan', 'My Music')).toMatchObject([{ added: 3, failed: 0 }]);
    expect(json('tracks')).toEqual(
      expect.arrayContaining([
        expect.objectContaining({ path: join(music, 'Tone één.wav'), duration: SECONDS }),
        expect.objectContaining({ path: join(music, 'short.shn'), duration: 1 }),
        expect.objectContaining({ tags: expect.objectContaining({ title: 'Moon Quest' }) }),
      ]),
    );
  });

  test('a path opens the window, which plays it and asks for its cover and waveform', async () => {
    const args = [`--data-dir=${dataDir}`, join(music, 'Tone één.wav')];
    window = launch(spawn, opener, args, { ...options, stdio: 'ignore' });
    await expectToPlay('Tone één.wav');

    const finished = (folder) => filesIn(folder).filter((name) => !name.endsWith('.tmp'));
    await expect.poll(() => finished('thumbnails'), { timeout: 60_000 }).not.toEqual([]);
    await expect.poll(() => finished('waveforms'), { timeout: 60_000 }).toHaveLength(1);
    const levels = readFileSync(join(dataDir, 'waveforms', finished('waveforms')[0]));
    expect(levels.readFloatLE(400)).toBeCloseTo(AMPLITUDE / Math.SQRT2, 2);
  });

  test('the running window takes a chip tune and a theme', async () => {
    expect(spindle(join(music, 'quest.nsf'))).toMatchObject({ status: 0, stderr: '' });
    await expectToPlay('quest.nsf');
    expect(spindle('Moss.zip')).toMatchObject({ status: 0, stderr: '' });
    await expect.poll(() => filesIn('themes/installed')).toHaveLength(1);
  });

  whilePlaying();

  test('it quits with exit code 0', async () => {
    const exited = once(window, 'exit');
    expect(spindle('ctl', 'quit').status).toBe(0);
    expect(await exited).toEqual([0, null]);
  });
}
