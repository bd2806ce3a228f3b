// electron-builder's own deb needs a download of fpm, a homepage and an e-mail address, and it decides
// on the sandbox by what root may do. dpkg-deb is on every Debian system.
import { chmodSync, cpSync, lstatSync, mkdirSync, readdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import manifest from '../../../package.json' with { type: 'json' };
import { PROJECT_DIR } from '../../setup/paths.ts';
import { runQuietly } from '../../setup/run.ts';
import { NOTICES_NAME } from '../notices.ts';
import { desktopEntries } from './desktop-entries.ts';
import { mimePackage } from './mime-types.ts';

export interface DebOptions {
  appDir: string;
  /** An empty folder to lay the package out in. */
  treeDir: string;
  outDir: string;
  /** Why the package must not be released, if so. */
  warning: string | undefined;
  /** Leaves it uncompressed. */
  isQuick: boolean;
}

const INSTALL_DIR = 'opt/Spindle';
const ICONS_DIR = join(PROJECT_DIR, 'build/icons');

/** The first two are what better-sqlite3's binary needs. Debian 13 and Ubuntu 24.04 have the t64 names. */
const DEPENDS = [
  'libc6 (>= 2.34)',
  'libstdc++6 (>= 11)',
  'libasound2t64 | libasound2',
  'libgtk-3-0t64 | libgtk-3-0',
  'libgbm1',
  'libnss3',
  'libudev1',
];
/** Loaded when they are there: the sound server, notifications, and showing a file in its folder. */
const RECOMMENDS = ['libpulse0', 'libnotify4', 'xdg-utils'];

/** Returns the package's path. */
export function buildDeb({ appDir, treeDir, outDir, warning, isQuick }: DebOptions): string {
  layOut(appDir, treeDir);
  const sizeKiB = Math.ceil(normaliseModes(treeDir) / 1024);
  // Chromium uses this helper where a user may not make namespaces.
  chmodSync(join(treeDir, INSTALL_DIR, 'chrome-sandbox'), 0o4755);

  const architecture = process.arch === 'x64' ? 'amd64' : process.arch;
  // To dpkg, a version with a tilde comes before the same one without.
  const version = `${manifest.version.replace('-', '~')}${warning ? '~NOT.FOR.RELEASE' : ''}`;
  const fields = {
    Package: manifest.name,
    Version: version,
    Architecture: architecture,
    Maintainer: manifest.author,
    'Installed-Size': sizeKiB,
    Depends: DEPENDS.join(', '),
    Recommends: RECOMMENDS.join(', '),
    Section: 'sound',
    Priority: 'optional',
    Description: [manifest.description, warning ?? []].flat().join('\n '),
  };
  const control = Object.entries(fields).map(([name, value]) => `${name}: ${value}\n`);
  writeFileSync(join(treeDir, 'DEBIAN/control'), control.join(''));

  const path = join(outDir, `${manifest.name}_${version}_${architecture}.deb`);
  const compression = isQuick ? ['-Znone'] : ['-Zzstd', '-z12'];
  runQuietly('dpkg-deb', ['--root-owner-group', ...compression, '--build', treeDir, path]);
  return path;
}

function layOut(appDir: string, treeDir: string): void {
  const place = (path: string): string => {
    mkdirSync(dirname(join(treeDir, path)), { recursive: true });
    return join(treeDir, path);
  };
  const ownFile = (name: string): string => join(import.meta.dirname, name);

  cpSync(appDir, place(INSTALL_DIR), { recursive: true, verbatimSymlinks: true });
  cpSync(ownFile('apparmor-profile'), place(`${INSTALL_DIR}/resources/apparmor-profile`));
  for (const script of ['postinst', 'postrm']) cpSync(ownFile(script), place(`DEBIAN/${script}`));
  symlinkSync(`../../${INSTALL_DIR}/spindle`, place('usr/bin/spindle'));
  cpSync(join(appDir, 'resources', NOTICES_NAME), place('usr/share/doc/spindle/copyright'));

  for (const [name, text] of Object.entries(desktopEntries(`/${INSTALL_DIR}/spindle-bin`))) {
    writeFileSync(place(`usr/share/applications/${name}`), text);
  }
  writeFileSync(place('usr/share/mime/packages/spindle.xml'), mimePackage());
  cpSync(join(ICONS_DIR, 'icon.svg'), place('usr/share/icons/hicolor/scalable/apps/spindle.svg'));
  for (const name of readdirSync(join(ICONS_DIR, 'sizes'))) {
    const size = name.replace('.png', '');
    cpSync(join(ICONS_DIR, 'sizes', name), place(`usr/share/icons/hicolor/${size}/apps/spindle.png`));
  }
}

/** Lets every user read the files, whatever the builder's umask. Returns their size in bytes. */
function normaliseModes(dir: string): number {
  let bytes = 0;
  for (const path of ['', ...readdirSync(dir, { recursive: true, encoding: 'utf8' })]) {
    const stats = lstatSync(join(dir, path));
    if (!stats.isSymbolicLink()) chmodSync(join(dir, path), stats.mode & 0o100 ? 0o755 : 0o644);
    bytes += stats.size;
  }
  return bytes;
}
