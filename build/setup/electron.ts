import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK_ELECTRON_VERSION, ensureFallbackElectron } from './fallback-electron.ts';
import { PROJECT_DIR, cacheDir } from './paths.ts';
import { SetupError, say } from './run.ts';
import { WINDOW_PACKAGES, ensureSystemPackages } from './system-packages.ts';

const PACKAGE_DIR = join(PROJECT_DIR, 'node_modules/electron');
const DOWNLOAD_TIMEOUT_MS = 10 * 60_000;
/** A blocked download can take minutes to fail, so it is not tried on every start. */
const RETRY_DOWNLOAD_AFTER_MS = 24 * 60 * 60_000;

/** Returns the path of an Electron executable: the official one, or the fallback where that cannot be had. */
export async function ensureElectron(): Promise<string> {
  ensureSystemPackages(WINDOW_PACKAGES);
  const installed = officialElectronPath();
  if (installed) return installed;

  const hasFallback = process.platform === 'linux' && process.arch === 'x64';
  const failurePath = join(cacheDir(), 'electron-download-failure.txt');
  const failedAtMs = statSync(failurePath, { throwIfNoEntry: false })?.mtimeMs ?? 0;
  if (!hasFallback || Date.now() - failedAtMs > RETRY_DOWNLOAD_AFTER_MS) {
    const cause = downloadOfficialElectron();
    const downloaded = officialElectronPath();
    if (downloaded) return downloaded;
    if (!hasFallback) throw new SetupError(`Electron could not be downloaded: ${cause}`);
    mkdirSync(cacheDir(), { recursive: true });
    writeFileSync(failurePath, cause);
  }
  const cause = readFileSync(failurePath, 'utf8');
  say(
    `Using fallback Electron ${FALLBACK_ELECTRON_VERSION}, because the official download failed (${cause}).`,
  );
  return ensureFallbackElectron();
}

function officialElectronPath(): string | undefined {
  const pointerPath = join(PACKAGE_DIR, 'path.txt');
  if (!existsSync(pointerPath)) return undefined;
  const path = join(PACKAGE_DIR, 'dist', readFileSync(pointerPath, 'utf8'));
  return existsSync(path) ? path : undefined;
}

/** Returns the first line of the installer's complaint, if it has one. */
function downloadOfficialElectron(): string {
  say('Downloading Electron…');
  const result = spawnSync(process.execPath, [join(PACKAGE_DIR, 'install.js')], {
    encoding: 'utf8',
    timeout: DOWNLOAD_TIMEOUT_MS,
  });
  return result.error?.message ?? result.stderr.trim().split('\n')[0] ?? '';
}
