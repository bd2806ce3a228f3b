import { createHash } from 'node:crypto';
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import lock from '../../package-lock.json' with { type: 'json' };
import manifest from '../../package.json' with { type: 'json' };
import { PROJECT_DIR } from '../setup/paths.ts';
import { SetupError, runQuietly, say } from '../setup/run.ts';
import { findPackage, withDependencies } from './installed-packages.ts';

export interface Target {
  /** As Node names them. */
  platform: string;
  arch: string;
}

/** Of these packages, Spindle loads only a part. */
const LOADED_FILES: Record<string, RegExp> = {
  'better-sqlite3': /^lib\/.*\.js$/,
  'node-av': /^dist\/(lib|constants|utils)\/.*\.js$/,
  '@parcel/watcher': /^[^/]*\.js$/,
};
const CODE = /^(?!node_modules\/).*\.(js|node)$/;

/** The packages that hold node-av's and the watcher's binaries. */
export function binaryPackagesFor({ platform, arch }: Target): string[] {
  return [
    `@seydx/node-av-${platform}-${arch}${platform === 'win32' ? '-msvc' : ''}`,
    `@parcel/watcher-${platform}-${arch}${platform === 'linux' ? '-glibc' : ''}`,
  ];
}

/** Makes `modulesDir` hold the packages that are not bundled, with the target's binaries and no others. */
export function stageNativeModules(modulesDir: string, target: Target, sqliteBindingPath?: string): void {
  rmSync(modulesDir, { recursive: true, force: true });
  for (const { name, dir } of withDependencies(Object.keys(manifest.dependencies))) {
    // The same place as in the checkout, where one package may lie inside another.
    const place = relative(join(PROJECT_DIR, 'node_modules'), dir);
    copyPackage(dir, join(modulesDir, place), LOADED_FILES[name] ?? CODE);
  }
  // better-sqlite3 looks here before it looks among its prebuilds.
  cpSync(
    sqliteBindingPath ??
      join(findPackage('better-sqlite3')!.dir, `prebuilds/${target.platform}-${target.arch}.node`),
    join(modulesDir, 'better-sqlite3/build/Release/better_sqlite3.node'),
  );
  for (const name of binaryPackagesFor(target)) {
    const installed = findPackage(name);
    if (installed) copyPackage(installed.dir, join(modulesDir, name), CODE);
    else fetchPackage(name, join(modulesDir, name));
  }
}

function copyPackage(from: string, to: string, wanted: RegExp): void {
  for (const path of readdirSync(from, { recursive: true, encoding: 'utf8' })) {
    if (path === 'package.json' || wanted.test(path.replaceAll('\\', '/')))
      cpSync(join(from, path), join(to, path));
  }
}

/** npm installs only this machine's binaries. Another architecture's are fetched, as the lock file has them. */
function fetchPackage(name: string, dir: string): void {
  const locked = (lock.packages as Record<string, { version?: string; integrity?: string }>)[
    `node_modules/${name}`
  ];
  if (!locked) throw new SetupError(`package-lock.json has no ${name}.`);
  say(`Fetching ${name}…`);
  mkdirSync(dir, { recursive: true });
  const tarball = runQuietly('npm', ['pack', `${name}@${locked.version}`, '--loglevel=error'], {
    cwd: dir,
    shell: process.platform === 'win32',
  }).trim();
  const integrity = `sha512-${createHash('sha512')
    .update(readFileSync(join(dir, tarball)))
    .digest('base64')}`;
  if (integrity !== locked.integrity) throw new SetupError(`${name} is not what package-lock.json says.`);
  runQuietly('tar', ['-xzf', tarball, '--strip-components=1'], { cwd: dir });
  rmSync(join(dir, tarball));
}
