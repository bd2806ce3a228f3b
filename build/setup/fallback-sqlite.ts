import {
  copyFileSync,
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join, relative } from 'node:path';
import { SetupError, findOnPath, runQuietly } from './run.ts';
import { ensureTool } from './tools.ts';

const require = createRequire(import.meta.url);

export function sqliteVersion(): string {
  return (require('better-sqlite3/package.json') as { version: string }).version;
}

/**
 * better-sqlite3 ships Node-API 10 binaries, which crash the fallback runtime (Node-API 9).
 * A copy compiled against the experimental API loads there; one compiled for version 9 aborts.
 */
export async function compileSqliteBinding(workDir: string, targetPath: string): Promise<void> {
  const copyDir = join(workDir, 'better-sqlite3');
  const manifestPath = require.resolve('better-sqlite3/package.json');
  // Looked up from better-sqlite3, because @parcel/watcher brings an older one.
  const apiManifestPath = createRequire(manifestPath).resolve('node-addon-api/package.json');
  copyContents(dirname(manifestPath), copyDir);
  copyContents(dirname(apiManifestPath), join(copyDir, 'node_modules/node-addon-api'));

  const gypPath = join(copyDir, 'binding.gyp');
  const gyp = readFileSync(gypPath, 'utf8');
  if (!gyp.includes('NAPI_VERSION=10')) throw new SetupError(`${gypPath} no longer sets NAPI_VERSION=10.`);
  writeFileSync(gypPath, gyp.replace('NAPI_VERSION=10', 'NAPI_EXPERIMENTAL'));

  const nodeGyp = join(await ensureTool('node-gyp'), 'bin/node-gyp.js');
  const nodeDir = localHeadersDir();
  runQuietly(process.execPath, [nodeGyp, 'rebuild', '--release', '--force_build=1', '--jobs=max'], {
    cwd: copyDir,
    env: { ...process.env, ...(nodeDir && { npm_config_nodedir: nodeDir }) },
  });
  copyFileSync(join(copyDir, 'build/Release/better_sqlite3.node'), targetPath);
}

/** Unlike `cpSync`, gives a writable copy of a read-only folder. */
function copyContents(fromDir: string, toDir: string): void {
  for (const entry of readdirSync(fromDir, { recursive: true, withFileTypes: true })) {
    if (!entry.isFile()) continue;
    const dir = join(toDir, relative(fromDir, entry.parentPath));
    mkdirSync(dir, { recursive: true });
    writeFileSync(join(dir, entry.name), readFileSync(join(entry.parentPath, entry.name)));
  }
}

/** Spares node-gyp a download, which is likely to be unreachable where Electron's is. */
function localHeadersDir(): string | undefined {
  return [process.execPath, ...findOnPath('node')]
    .map((path) => dirname(dirname(realpathSync(path))))
    .find((prefix) => existsSync(join(prefix, 'include/node/node_api.h')));
}
