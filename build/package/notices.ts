import { globSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { getFFmpegInfo } from 'node-av/lib';
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT_DIR } from '../setup/paths.ts';
import { findPackage, withDependencies, type InstalledPackage } from './installed-packages.ts';

export const NOTICES_NAME = 'THIRD-PARTY-NOTICES.txt';

const IMPORT = /(?:from|import)[ (]'((?:@[\w.-]+\/)?\w[\w.-]*)(?:\/[^']*)?'/g;
const LICENCE_FILE = /^(licen[cs]e|copying|notice)/i;

/** What the app's scripts and styles import. Electron has a section of its own. */
function importedPackages(): string[] {
  const declared = Object.keys(manifest).filter((key) => /dependencies$/i.test(key));
  const known = declared.flatMap((key) => Object.keys(manifest[key as 'dependencies']));
  const names = globSync('{main,renderer,shared}/**/*.{ts,svelte,css}', { cwd: PROJECT_DIR }).flatMap(
    (path) => [...readFileSync(join(PROJECT_DIR, path), 'utf8').matchAll(IMPORT)].map((match) => match[1]!),
  );
  return [...new Set(names)].filter((name) => name !== 'electron' && known.includes(name));
}

function section(title: string, body: string): string {
  return `${title}\n${'='.repeat(title.length)}\n\n${body.trim()}\n`;
}

function packageSection({ dir, name, version, license }: InstalledPackage): string {
  const texts = readdirSync(dir)
    .filter((file) => LICENCE_FILE.test(file))
    .map((file) => readFileSync(join(dir, file), 'utf8').trim());
  return section(`${name} ${version} (${license})`, texts.join('\n\n') || 'The package has no licence file.');
}

function ffmpegSection(): string {
  const { version, configuration } = getFFmpegInfo();
  return section(
    `FFmpeg ${version} (GPL-3.0-or-later)`,
    `Copyright (c) the FFmpeg developers. FFmpeg and the libraries named in its configuration are linked into
node-av.node. The whole is under the GNU General Public License, version 3 or later: see LICENSE.txt.

Its complete source, with the scripts that fetch and build those libraries and the licence of each, is that of
release ${findPackage('node-av')!.version} of https://github.com/seydx/node-av with its submodule externals/jellyfin-ffmpeg
(https://github.com/seydx/jellyfin-ffmpeg). You are entitled to that source at no charge, from those addresses
or from whoever gave you this package.

Its configuration for ${process.platform}-${process.arch}:
${configuration}`,
  );
}

/** The licences of the npm packages that the app imports, and of `others`. */
export function packageNotices(others: string[] = []): string {
  const packages = withDependencies([...importedPackages(), ...others]);
  packages.sort((a, b) => a.name.localeCompare(b.name, 'en'));
  return [...new Set(packages.map(packageSection))].join('\n\n');
}

/** The licences of everything in a package. */
export function notices(electronVersion: string): string {
  return [
    section(
      `${manifest.productName} ${manifest.version} (${manifest.license})`,
      `Spindle is free software under the GNU General Public License, version 3 or later: see LICENSE.txt. You are
entitled to its source from whoever gave you this package. It is built with the software below.`,
    ),
    section(
      `Electron ${electronVersion} (MIT), with Chromium and Node.js`,
      `See LICENSE.electron.txt and LICENSES.chromium.html. They lie beside the program, or on macOS in its
Resources folder.`,
    ),
    ffmpegSection(),
    section('SQLite (public domain)', 'Linked into better_sqlite3.node.'),
    packageNotices(),
  ].join('\n\n');
}
