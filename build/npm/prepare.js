// npm runs "prepare" before it packs the project, which an install from git does too. It also runs it
// after installing a checkout's own dependencies. Nothing need be built then: `npm start` sees to that.
// This is plain JavaScript, because without the dependencies it runs on the user's own Node.
import { spawnSync } from 'node:child_process';
import { existsSync, realpathSync } from 'node:fs';

const { env } = process;
const isGlobal = env.npm_config_global === 'true' || env.npm_config_location === 'global';
const isOwnInstall =
  ['ci', 'install'].includes(env.npm_command ?? '') &&
  realpathSync(env.npm_config_local_prefix ?? '.') === realpathSync('.');

/** @returns {number} */
function prepare() {
  if (isOwnInstall && !isGlobal) return 0;
  if (existsSync('node_modules/vite')) {
    return spawnSync(process.execPath, ['build/npm/build.ts'], { stdio: 'inherit' }).status ?? 1;
  }
  // npm passes --global on to the install in its temporary clone, which then overwrites the real one.
  console.error(
    isGlobal
      ? 'npm cannot build a package while it installs it globally. Pack it first:\n' +
          `  npm pack GIT_URL\n  npm install --global spindle-${env.npm_package_version}.tgz`
      : 'Building Spindle takes its dependencies. Run "npm ci" first.',
  );
  return 1;
}

process.exitCode = prepare();
