#!/usr/bin/env node
// The `spindle` command in a checkout. Any Node from 20 on can run this file; the rest
// needs the Node 24 that `npm ci` installs.
import { spawn } from 'node:child_process';
import { constants } from 'node:os';
import { fileURLToPath } from 'node:url';

const node = fileURLToPath(
  new URL(`../node_modules/node/bin/node${process.platform === 'win32' ? '.exe' : ''}`, import.meta.url),
);
const script = fileURLToPath(new URL('scripts/spindle.ts', import.meta.url));
// Keeping compiled code takes a fifth off a short command.
const env = {
  NODE_COMPILE_CACHE: fileURLToPath(new URL('../out/compile-cache', import.meta.url)),
  ...process.env,
};

const child = spawn(node, [script, ...process.argv.slice(2)], { stdio: 'inherit', env });
process.on('SIGINT', () => child.kill('SIGINT'));
process.on('SIGTERM', () => child.kill('SIGTERM'));
child.on('error', () => {
  console.error('spindle: the dependencies are not installed. Run "npm ci" in the checkout.');
  process.exitCode = 1;
});
child.on('exit', (code, signal) => {
  process.exitCode = code ?? 128 + (signal ? constants.signals[signal] : 0);
});
