import { spawnSync } from 'node:child_process';
import { SetupError, findOnPath, isRoot, runQuietly, say } from './run.ts';

/** A Debian package, and a way to see that it is there which works on any Linux. */
export interface SystemPackage {
  name: string;
  isPresent: () => boolean;
}

let sharedLibraries: string | undefined;

function library(name: string, soname: string): SystemPackage {
  return {
    name,
    isPresent: (): boolean => {
      sharedLibraries ??= spawnSync('/sbin/ldconfig', ['-p'], { encoding: 'utf8' }).stdout || '';
      // Without a loader cache (NixOS, musl) there is no telling, so let the program try.
      return sharedLibraries === '' || sharedLibraries.includes(soname);
    },
  };
}

function program(name: string, command: string = name): SystemPackage {
  return { name, isPresent: () => findOnPath(command).length > 0 };
}

function pythonModule(name: string): SystemPackage {
  return {
    name: `python3-${name}`,
    isPresent: () => spawnSync('/usr/bin/python3', ['-c', `import ${name}`]).status === 0,
  };
}

export const WINDOW_PACKAGES: SystemPackage[] = [
  library('libgtk-3-0', 'libgtk-3.so.0'),
  library('libnss3', 'libnss3.so'),
  library('libasound2', 'libasound.so.2'),
  library('libgbm1', 'libgbm.so.1'),
];

export const FALLBACK_PACKAGES: SystemPackage[] = [
  program('unzip'),
  program('g++'),
  program('make'),
  program('python3'),
];

export const TEST_PACKAGES: SystemPackage[] = [
  program('ffmpeg'),
  program('xvfb', 'xvfb-run'),
  program('xauth'),
  program('pulseaudio'),
  program('pulseaudio-utils', 'parec'),
  program('dbus-daemon'),
  program('playerctl'),
  program('desktop-file-utils', 'desktop-file-validate'),
  program('shared-mime-info', 'update-mime-database'),
  program('libglib2.0-bin', 'gio'),
  program('nsis', 'makensis'),
];

/** To compare the corpus's chip music with other players. Debian's ffmpeg brings libgme. */
export const CORPUS_PACKAGES: SystemPackage[] = [program('sidplayfp'), pythonModule('numpy')];

export const BENCH_PACKAGES: SystemPackage[] = [program('mpd'), program('mpv'), pythonModule('mutagen')];

/** Installs what is missing when run as root on a Debian-like system; otherwise fails with the line that does. */
export function ensureSystemPackages(packages: SystemPackage[]): void {
  if (process.platform !== 'linux') return;
  const missing = packages.filter((entry) => !entry.isPresent()).map((entry) => entry.name);
  if (missing.length === 0) return;
  if (findOnPath('apt-get').length === 0) {
    throw new SetupError(`Install your system's equivalents of these Debian packages: ${missing.join(' ')}`);
  }
  if (!isRoot()) {
    const names = missing.map(installableName).join(' ');
    throw new SetupError(
      `Some system packages are missing. Run:\nsudo apt-get update && sudo apt-get install -y ${names}`,
    );
  }
  say(`Installing system packages: ${missing.join(' ')}`);
  const env = { ...process.env, DEBIAN_FRONTEND: 'noninteractive' };
  // One unreachable source fails the update, though the others may hold all that is needed.
  spawnSync('apt-get', ['update'], { env });
  runQuietly('apt-get', ['install', '-y', '--no-install-recommends', ...missing.map(installableName)], {
    env,
  });
  sharedLibraries = undefined;
}

/** Debian 13 and Ubuntu 24.04 renamed some libraries with a t64 suffix. */
function installableName(name: string): string {
  const renamed = `${name}t64`;
  return spawnSync('apt-cache', ['show', renamed], { encoding: 'utf8' }).stdout ? renamed : name;
}
