import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { PROJECT_DIR } from '../../build/setup/paths.ts';

export const SPINDLE_BIN = join(PROJECT_DIR, 'build/spindle.js');

/** Runs the `spindle` command as a user would. `json` holds one value per line of stdout. */
export function spindle(args, options = {}) {
  return new Promise((resolve) => {
    execFile(
      process.execPath,
      [SPINDLE_BIN, ...args],
      { maxBuffer: 2 ** 28, ...options },
      (error, stdout, stderr) =>
        resolve({
          code: error ? error.code : 0,
          stdout,
          stderr,
          get json() {
            return stdout
              .split('\n')
              .filter(Boolean)
              .map((line) => JSON.parse(line));
          },
        }),
    );
  });
}
