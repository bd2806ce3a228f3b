import { execFile, execFileSync, spawnSync } from 'node:child_process';
import { existsSync, readdirSync, readFileSync, readlinkSync, realpathSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { FuseState, FuseV1Options, getCurrentFuseWire } from '@electron/fuses';
import { beforeAll, describe, expect, test } from 'vitest';
import { PROJECT_DIR, cacheDir } from '../../build/setup/paths.ts';
import { findOnPath } from '../../build/setup/run.ts';
import { ASSOCIATIONS } from '../../build/package/associations.ts';
import { suiteDir } from '../support/temp-dir.ts';
import { writeFiles } from '../support/themes.ts';
import { nsf } from '../support/tunes.ts';
import { smokeTests } from './smoke.ts';

const run = (program, args, env = {}) =>
  execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', env: { ...process.env, ...env } });

/** The memory maps of a program's processes. One may end at any moment, and a sandboxed one is closed to all but root. */
function mapsOf(program) {
  return readdirSync('/proc').flatMap((pid) => {
    try {
      return readlinkSync(`/proc/${pid}/exe`) === program ? readFileSync(`/proc/${pid}/maps`, 'utf8') : [];
    } catch {
      return [];
    }
  });
}

describe.skipIf(process.platform !== 'linux' || findOnPath('dpkg').length === 0)('the deb', () => {
  const dir = suiteDir();
  const root = join(dir, 'root');
  const share = join(root, 'usr/share');
  const appDir = join(root, 'opt/Spindle');
  const checkoutPaths = [PROJECT_DIR, realpathSync(join(PROJECT_DIR, 'node_modules')), cacheDir()];
  const forced = '--force-depends,not-root,bad-path,script-chrootless,unsafe-io';
  const dpkg = (...args) => run('dpkg', [`--root=${root}`, `--log=${join(dir, 'log')}`, forced, ...args]);
  let debPath;

  beforeAll(async () => {
    const script = join(PROJECT_DIR, 'build/scripts/package.ts');
    const { stdout } = await promisify(execFile)(process.execPath, [
      script,
      '--quick',
      '--out',
      join(dir, 'dist'),
    ]);
    debPath = stdout.trim().split('\n').at(-1);
    writeFiles(root, { 'var/lib/dpkg/status': '', 'etc/apparmor.d/abi/4.0': '' });
    dpkg('--install', debPath);
  }, 300_000);

  smokeTests({
    command: join(root, 'usr/bin/spindle'),
    whilePlaying: () =>
      test('it loads its own add-ons, and nothing from the checkout', () => {
        const maps = mapsOf(join(appDir, 'spindle-bin')).join('');
        const addOns = [...new Set(maps.match(/\/.*\.node\b/g))].sort();
        expect(addOns).toEqual([
          `${appDir}/resources/app.asar.unpacked/node_modules/@seydx/node-av-linux-${process.arch}/node-av.node`,
          `${appDir}/resources/app.asar.unpacked/node_modules/better-sqlite3/build/Release/better_sqlite3.node`,
        ]);
        const archive = readFileSync(join(appDir, 'resources/app.asar'), 'latin1');
        expect(checkoutPaths.filter((path) => `${maps}${archive}`.includes(`${path}/`))).toEqual([]);
      }),
  });

  test('it is marked as not for release exactly when it has the fallback runtime', () => {
    const isFallback = process.env.SPINDLE_ELECTRON.startsWith(cacheDir());
    expect(/NOT.FOR.RELEASE/.test(debPath)).toBe(isFallback);
    expect(run('dpkg-deb', ['--field', debPath, 'Description']).includes('NOT FOR RELEASE')).toBe(isFallback);
    expect(existsSync(join(appDir, 'NOT-FOR-RELEASE.txt'))).toBe(isFallback);
  });

  test('it holds one binary of each add-on, and no package that is in the bundle', () => {
    const unpacked = readdirSync(join(appDir, 'resources/app.asar.unpacked'), { recursive: true });
    expect(unpacked.filter((path) => path.endsWith('.node'))).toHaveLength(3);
    const archive = readFileSync(join(appDir, 'resources/app.asar'));
    const index = JSON.parse(archive.toString('utf8', 16, 16 + archive.readUInt32LE(12)));
    expect(Object.keys(index.files.node_modules.files).sort().join(' ')).toBe(
      '@parcel @seydx better-sqlite3 detect-libc is-extglob is-glob node-av picomatch',
    );
  });

  test('its fuses are set', async () => {
    expect(await getCurrentFuseWire(join(appDir, 'spindle-bin'))).toMatchObject({
      [FuseV1Options.EnableNodeOptionsEnvironmentVariable]: FuseState.DISABLE,
      [FuseV1Options.EnableNodeCliInspectArguments]: FuseState.DISABLE,
      [FuseV1Options.GrantFileProtocolExtraPrivileges]: FuseState.DISABLE,
      [FuseV1Options.EnableEmbeddedAsarIntegrityValidation]: FuseState.ENABLE,
      [FuseV1Options.OnlyLoadAppFromAsar]: FuseState.ENABLE,
    });
  });

  test('it gives every user the sandbox', () => {
    const listing = run('dpkg-deb', ['--contents', debPath]).trim().split('\n');
    expect(listing.filter((line) => !/^(.rwxr-xr-x|-rw-r--r--|lrwxrwxrwx) root\/root/.test(line))).toEqual([
      expect.stringMatching(/^-rwsr-xr-x root\/root .*\/opt\/Spindle\/chrome-sandbox$/),
    ]);
    const [, confined] = /^profile \S+ (\S+)/m.exec(
      readFileSync(join(root, 'etc/apparmor.d/spindle'), 'utf8'),
    );
    expect(statSync(join(root, confined)).size).toBeGreaterThan(100e6);
  });

  test('it names the licences of the bundle, the font, FFmpeg and Electron', () => {
    const notices = readFileSync(join(share, 'doc/spindle/copyright'), 'utf8');
    for (const name of [
      'svelte',
      'music-metadata',
      'token-types',
      '@jtarrio/webrtlsdr',
      'node-av',
      'FFmpeg',
    ]) {
      expect(notices).toMatch(new RegExp(`^${name} \\d`, 'm'));
    }
    expect(notices).toContain('SIL OPEN FONT LICENSE');
    expect(existsSync(join(appDir, 'LICENSES.chromium.html'))).toBe(true);
    expect(existsSync(join(appDir, 'LICENSE.electron.txt'))).toBe(true);
  });

  describe('on the desktop', () => {
    const applications = join(share, 'applications');
    const env = {
      XDG_DATA_DIRS: `${share}:/usr/share`,
      XDG_DATA_HOME: dir,
      XDG_CONFIG_HOME: dir,
      LC_ALL: 'C',
    };
    /** As a file manager sees them. */
    function typesOf(files) {
      const paths = Object.keys(files).map((name) => join(dir, 'samples', name));
      writeFiles(join(dir, 'samples'), files);
      const report = run('gio', ['info', '--attributes=standard::content-type', ...paths], env);
      return report.match(/(?<=standard::content-type: ).*/g);
    }
    /** In the order in which they are tried. */
    const openersOf = (type) =>
      readFileSync(join(applications, 'mimeinfo.cache'), 'utf8')
        .split('\n')
        .find((line) => line.startsWith(`${type}=`))
        ?.match(/[\w-]+(?=\.desktop)/g) ?? [];

    beforeAll(() =>
      run('update-mime-database', [join(share, 'mime')], { ...env, PKGSYSTEM_ENABLE_FSYNC: '0' }),
    );

    test('its entries are valid, and name its program and icon', () => {
      const paths = readdirSync(applications).map((name) => join(applications, name));
      expect(spawnSync('desktop-file-validate', paths, { encoding: 'utf8' })).toMatchObject({
        status: 0,
        stdout: '',
      });
      const entry = readFileSync(join(applications, 'spindle.desktop'), 'utf8');
      expect(existsSync(join(root, /^Exec=(\S+) %F$/m.exec(entry)[1]))).toBe(true);
      expect(existsSync(join(share, `icons/hicolor/48x48/apps/${/^Icon=(.*)/m.exec(entry)[1]}.png`))).toBe(
        true,
      );
    });

    test('it is offered for every type of its own, and last for generic ones', () => {
      const viewer = '[Desktop Entry]\nType=Application\nMimeType=text/plain;image/jpeg;application/zip;\n';
      writeFiles(applications, { 'xviewer.desktop': viewer });
      run('update-desktop-database', [applications]);
      for (const type of ['text/plain', 'image/jpeg', 'application/zip']) {
        expect(openersOf(type)).toEqual(['xviewer', 'zz-spindle']);
      }

      const names = ASSOCIATIONS.filter(({ isGeneric }) => !isGeneric).map(
        ({ extension }) => `a.${extension}`,
      );
      const types = typesOf(Object.fromEntries(names.map((name) => [name, Buffer.alloc(64, 1)])));
      // Later releases of shared-mime-info rename some types, and keep the old names as aliases.
      const aliases = readFileSync('/usr/share/mime/aliases', 'utf8')
        .split('\n')
        .map((line) => line.split(' '));
      const namesOf = (type) => [type, ...aliases.filter(([, to]) => to === type).map(([from]) => from)];
      const isOffered = (type) =>
        namesOf(type)
          .flatMap(openersOf)
          .some((name) => name.endsWith('spindle'));
      expect(names.filter((_, index) => !isOffered(types[index]))).toEqual([]);
    });

    test('it tells chip music from other files of the same extension', () => {
      const [certificate, settings, ...tunes] = typesOf({
        'certificate.spc': Buffer.from('3082010a06092a864886f70d010702', 'hex'),
        'config.cfg': 'volume: -20\n',
        'tune.spc': 'SNES-SPC700 Sound File Data v0.30\x1a\x1a',
        'tune.sap': 'SAP\r\nTYPE B\r\n',
        'tune.nsf': nsf(),
      });
      expect([certificate, settings].flatMap(openersOf)).not.toContain('spindle');
      expect(tunes.map(openersOf)).toEqual([['spindle'], ['spindle'], ['spindle']]);
    });
  });

  test('a purge takes away the program and its profile', () => {
    dpkg('--purge', 'spindle');
    for (const path of ['opt/Spindle', 'usr/bin', 'etc/apparmor.d/spindle']) {
      expect(existsSync(join(root, path))).toBe(false);
    }
  });
});
