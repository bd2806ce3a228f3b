#!/usr/bin/env node
// The `spindle` command, in a checkout or installed by npm. Any Node from 20 on can run this file.
// The rest needs Node 24, which is among the optional dependencies.
import { spawn } from 'node:child_process';
import { existsSync } from 'node:fs';
import { createRequire } from 'node:module';
import { constants } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

const NODE_MAJOR = 24;
/** @type {Record<string, string>} */
const NODE_PACKAGE_PREFIXES = { 'darwin-arm64': 'node-bin-darwin', 'win32-x64': 'node-win' };

const projectDir = fileURLToPath(new URL('..', import.meta.url));
const sourceScript = join(projectDir, 'build/scripts/spindle.ts');
const isCheckout = existsSync(sourceScript);

/** @type {(message: string) => never} */
function fail(message) {
  console.error(`spindle: ${message}`);
  process.exit(1);
}

/** @returns {string} */
function findNode() {
  const { platform, arch } = process;
  const name = `${NODE_PACKAGE_PREFIXES[`${platform}-${arch}`] ?? `node-${platform}`}-${arch}`;
  try {
    const dir = dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
    return join(dir, platform === 'win32' ? 'bin/node.exe' : 'bin/node');
  } catch {
    if (parseInt(process.versions.node) >= NODE_MAJOR) return process.execPath;
    const remedy = isCheckout ? 'Run "npm ci" in the checkout' : 'Install again with --include=optional';
    return fail(`the package ${name} is not installed. ${remedy}, or use Node ${NODE_MAJOR} or later.`);
  }
}

// Node does not run TypeScript under node_modules, so an installed copy has its script built.
const script = isCheckout ? sourceScript : join(projectDir, 'out/npm/spindle.js');
if (!existsSync(script)) {
  fail(
    'this copy was not built, because npm did not run its "prepare" script.\n' +
      'Install it again with --ignore-scripts=false, or from a tarball that "npm pack" made.',
  );
}
if (isCheckout && !existsSync(join(projectDir, 'node_modules'))) {
  fail('the dependencies are not installed. Run "npm ci" in the checkout.');
}

const node = findNode();
const child = spawn(node, [script, ...process.argv.slice(2)], {
  stdio: 'inherit',
  // Keeping compiled code takes a fifth off a short command.
  env: { ...(isCheckout && { NODE_COMPILE_CACHE: join(projectDir, 'out/compile-cache') }), ...process.env },
});
// On Windows the console tells the child too, and `kill` would end it before it had tidied up.
process.on('SIGINT', () => process.platform === 'win32' || child.kill('SIGINT'));
process.on('SIGTERM', () => child.kill('SIGTERM'));
child.on('error', (error) => fail(`${node} could not be run: ${error.message}`));
child.on('exit', (code, signal) => {
  process.exitCode = code ?? 128 + (signal ? constants.signals[signal] : 0);
});
