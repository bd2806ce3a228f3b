import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { FALLBACK_ELECTRON_VERSION, ensureFallbackElectron } from './fallback-electron.ts';
import { withLock } from './lock.ts';
import { cacheDir } from './paths.ts';
import { SetupError, say } from './run.ts';
import { WINDOW_PACKAGES, ensureSystemPackages } from './system-packages.ts';
import { ensureTool, toolDir } from './tools.ts';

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
    const cause = await downloadOfficialElectron();
    const downloaded = officialElectronPath();
    if (downloaded) return downloaded;
    if (!hasFallback) throw new SetupError(`Electron could not be downloaded: ${cause}`);
    writeFileSync(failurePath, cause);
  }
  const cause = readFileSync(failurePath, 'utf8');
  say(
    `Using fallback Electron ${FALLBACK_ELECTRON_VERSION}, because the official download failed (${cause}).`,
  );
  return ensureFallbackElectron();
}

function officialElectronPath(): string | undefined {
  const pointerPath = join(toolDir('electron'), 'path.txt');
  if (!existsSync(pointerPath)) return undefined;
  const path = join(toolDir('electron'), 'dist', readFileSync(pointerPath, 'utf8'));
  return existsSync(path) ? path : undefined;
}

/** Returns the first line of the installer's complaint, if it has one. */
async function downloadOfficialElectron(): Promise<string> {
  say('Downloading Electron…');
  let installerPath: string;
  try {
    installerPath = join(await ensureTool('electron'), 'install.js');
  } catch (error) {
    if (!(error instanceof SetupError)) throw error;
    return error.message.split('\n', 2).join(' ');
  }
  const result = await withLock(join(cacheDir(), 'electron-download.lock'), () =>
    spawnSync(process.execPath, [installerPath], { encoding: 'utf8', timeout: DOWNLOAD_TIMEOUT_MS }),
  );
  return result.error?.message ?? result.stderr.trim().split('\n')[0] ?? '';
}
