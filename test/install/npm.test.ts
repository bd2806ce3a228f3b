import { execFile, execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { cpSync, existsSync, lstatSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { createServer } from 'node:http';
import { homedir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { promisify } from 'node:util';
import electron from 'electron/package.json' with { type: 'json' };
import { zipSync } from 'fflate';
import { beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { PROJECT_DIR, cacheDir } from '../../build/setup/paths.ts';
import { sandboxArgs } from '../../build/setup/window.ts';
import manifest from '../../package.json' with { type: 'json' };
import { encode, firstDifference, noise, referenceDecode } from '../support/audio.ts';
import { suiteDir, tempDir } from '../support/temp-dir.ts';
import { writeFiles } from '../support/themes.ts';
import { smokeTests } from './smoke.ts';

/** The user's own Node, npm and caches, wherever HOME points. */
const OWN_TOOLS = {
  PATH: process.env.PATH.split(delimiter)
    .filter((dir) => !/node_modules.\.bin$/.test(dir))
    .join(delimiter),
  XDG_CACHE_HOME: dirname(cacheDir()),
  npm_config_userconfig: process.env.npm_config_userconfig ?? join(homedir(), '.npmrc'),
  npm_config_cache: process.env.npm_config_cache ?? join(homedir(), '.npm'),
  npm_config_prefer_offline: 'true',
};

function run(program, args, cwd, env = {}) {
  const outsideNpm = Object.entries(process.env).filter(([name]) => !/^(npm_|NODE_COMPILE_CACHE)/.test(name));
  return promisify(execFile)(program, args, {
    cwd,
    env: { ...Object.fromEntries(outsideNpm), ...OWN_TOOLS, ...env },
  });
}

/** Copies what a clone would have, were everything committed. */
function copyProject(dir, folders = []) {
  const args = ['ls-files', '-z', '--cached', '--others', '--exclude-standard', ...folders];
  for (const path of execFileSync('git', args, { cwd: PROJECT_DIR, encoding: 'utf8' }).split('\0')) {
    if (path && existsSync(join(PROJECT_DIR, path))) cpSync(join(PROJECT_DIR, path), join(dir, path));
  }
  return dir;
}

function projectWithoutDependencies() {
  const dir = copyProject(tempDir(), ['build/npm']);
  const { name, version, type, scripts } = manifest;
  writeFiles(dir, { 'package.json': JSON.stringify({ name, version, type, scripts }) });
  return dir;
}

const changeTimesIn = (dir) =>
  readdirSync(dir, { recursive: true }).map((path) => `${path} ${lstatSync(join(dir, path)).mtimeMs}`);

describe.skipIf(process.platform === 'win32' || !existsSync(join(PROJECT_DIR, '.git')))('npm', () => {
  describe('installs a tarball, with no install script', () => {
    const dir = suiteDir();
    const userDir = join(dir, 'my folder');
    const packageDir = join(userDir, 'node_modules/spindle');
    const command = join(userDir, 'node_modules/.bin/spindle');
    let asInstalled;

    // From a git URL, npm clones, installs the dependencies and packs. Borrowing them here saves a minute.
    beforeAll(async () => {
      const cloneDir = copyProject(join(dir, 'clone'));
      symlinkSync(join(PROJECT_DIR, 'node_modules'), join(cloneDir, 'node_modules'));
      await run('npm', ['pack', '--pack-destination', dir], cloneDir);
      writeFiles(userDir, { 'package.json': '{}' });
      const tarball = join(dir, `spindle-${manifest.version}.tgz`);
      await run('npm', ['install', '--ignore-scripts', '--no-audit', tarball], userDir);
      asInstalled = changeTimesIn(userDir);
    }, 600_000);

    test('it holds the built app and the licences, and no source or tool', () => {
      const paths = readdirSync(packageDir, { recursive: true });
      expect(paths.filter((path) => !/^(out|node_modules)\b/.test(path)).sort()).toEqual([
        'LICENSE',
        'README.md',
        'build',
        'build/setup',
        'build/setup/fallback-app.js',
        'build/spindle.js',
        'package.json',
      ]);
      expect(readdirSync(join(packageDir, 'out'))).toEqual(['main', 'npm', 'preload', 'renderer']);
      const notices = readFileSync(join(packageDir, 'out/npm/THIRD-PARTY-NOTICES.txt'), 'utf8');
      for (const name of ['svelte', 'music-metadata', '@electron/fuses'])
        expect(notices).toContain(`\n${name} `);
      const installed = readdirSync(join(userDir, 'node_modules'));
      expect(installed.filter((name) => name in manifest.devDependencies)).toEqual([]);
    });

    test('it renders without a display', async () => {
      const signal = noise(20_000);
      const cwd = dirname(encode(join(tempDir(), 'a.flac'), signal, { args: ['-sample_fmt', 's16'] }));
      await run(command, ['render', 'a.flac', '-o', 'a.wav', '--data-dir=data'], cwd, { DISPLAY: undefined });
      expect(firstDifference(referenceDecode(join(cwd, 'a.wav')), signal)).toBe(-1);
    });

    smokeTests({ command, env: OWN_TOOLS });

    test.runIf(process.platform === 'linux')('it downloads Electron into the cache, once', async () => {
      const cwd = tempDir();
      const env = { ...(await electronMirror('#!/bin/sh\necho "$0" "$@"')), XDG_CACHE_HOME: cwd };
      const open = () => run(command, ['--data-dir=data'], cwd, env);
      const program = join(
        cwd,
        `spindle/npm-electron-${electron.version}/node_modules/electron/dist/electron`,
      );
      const stdout = expect.stringContaining([program, ...sandboxArgs(), packageDir].join(' '));
      expect(await open()).toEqual({ stdout, stderr: 'Downloading Electron…\n' });
      expect(await open()).toEqual({ stdout, stderr: '' });
    });

    test('it has written nothing into the folder, which may be read-only', () => {
      expect(changeTimesIn(userDir)).toEqual(asInstalled);
    });
  });

  test('builds nothing when it installs a checkout', async () => {
    const dir = projectWithoutDependencies();
    for (const verb of ['install', 'ci']) {
      expect(await run('npm', [verb, '--no-audit'], dir)).toMatchObject({
        stdout: expect.stringContaining('prepare.js'),
        stderr: '',
      });
    }
    await expect(run('npm', ['pack'], dir)).rejects.toThrow('Run "npm ci" first');
  });

  test('says how to install globally from git, which it cannot do in one step', async () => {
    const dir = projectWithoutDependencies();
    await run('git', ['init'], dir);
    await run('git', ['add', '.'], dir);
    await run('git', ['-c', 'user.name=Test', '-c', 'user.email=', 'commit', '--no-gpg-sign', '-m.'], dir);
    const args = ['install', '--global', '--prefix', tempDir(), `git+file://${dir}`];
    await expect(run('npm', args, tempDir())).rejects.toThrow(
      `npm install --global spindle-${manifest.version}.tgz`,
    );
  });

  test('leaves a command that says what to do, if it skipped the build', async () => {
    const dir = copyProject(tempDir(), ['build/spindle.js', 'package.json']);
    await expect(run(join(dir, 'build/spindle.js'), [], dir)).rejects.toThrow('--ignore-scripts=false');
  });
});

/** Serves a release whose program is this script. Gives the variables that send Electron's own installer there. */
async function electronMirror(script) {
  const zip = zipSync({ electron: [Buffer.from(script), { os: 3, attrs: 0o100755 * 2 ** 16 }] });
  const name = `electron-v${electron.version}-linux-${process.arch}.zip`;
  const sums = `${createHash('sha256').update(zip).digest('hex')} *${name}\n`;
  const server = createServer((request, response) => response.end(request.url.endsWith(name) ? zip : sums));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close());
  return {
    ELECTRON_MIRROR: `http://127.0.0.1:${server.address().port}/`,
    electron_use_remote_checksums: '1',
    electron_config_cache: tempDir(),
  };
}
