import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import electron from 'electron/package.json' with { type: 'json' };
import nodeGyp from 'node-gyp/package.json' with { type: 'json' };
import { withLock } from './lock.ts';
import { IS_CHECKOUT, PROJECT_DIR, cacheDir } from './paths.ts';
import { runQuietly } from './run.ts';

/**
 * The packages that set up the window. A checkout has them already. An installed copy fetches them into
 * the cache when it needs them, because its own folder may be read-only and Electron unpacks into its package.
 */
const VERSIONS = { electron: electron.version, 'node-gyp': nodeGyp.version };

type Tool = keyof typeof VERSIONS;

function prefixOf(name: Tool): string {
  return IS_CHECKOUT ? PROJECT_DIR : join(cacheDir(), `npm-${name}-${VERSIONS[name]}`);
}

/** The package's folder, whether or not it has been fetched. */
export function toolDir(name: Tool): string {
  return join(prefixOf(name), 'node_modules', name);
}

/** Returns the package's folder. It appears in one rename, so an interrupted fetch is never taken for whole. */
export async function ensureTool(name: Tool): Promise<string> {
  const prefix = prefixOf(name);
  if (existsSync(prefix)) return toolDir(name);
  await withLock(`${prefix}.lock`, () => {
    if (existsSync(prefix)) return;
    const workDir = `${prefix}.partial`;
    rmSync(workDir, { recursive: true, force: true });
    mkdirSync(workDir);
    const flags = ['--prefix=.', '--global=false', '--ignore-scripts', '--no-audit', '--loglevel=error'];
    runQuietly('npm', ['install', `${name}@${VERSIONS[name]}`, ...flags], {
      cwd: workDir,
      shell: process.platform === 'win32',
    });
    renameSync(workDir, prefix);
  });
  return toolDir(name);
}
