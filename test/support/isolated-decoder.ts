import { fork } from 'node:child_process';
import { onTestFinished } from 'vitest';

/** Gives a function that decodes a file in `decode-process.ts`, and rejects if that process dies. */
export function isolatedDecoder() {
  let child;
  onTestFinished(() => void child?.kill('SIGKILL'));
  return (path) =>
    new Promise((resolve, reject) => {
      child ??= fork(new URL('decode-process.ts', import.meta.url), { execArgv: [] });
      child.removeAllListeners('exit').once('exit', (code, signal) => {
        child = undefined;
        reject(new Error(`The decoder died of ${signal ?? code}`));
      });
      child.once('message', resolve).send(path);
    });
}
