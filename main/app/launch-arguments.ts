import { resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { defaultDataDir } from '../files/data-dir.ts';

export interface LaunchArguments {
  dataDir: string;
  paths: string[];
}

/** Some file managers pass URLs. One that names no local file is kept as it is, and reported as missing. */
function pathOf(word: string): string {
  try {
    return /^file:\/\//i.test(word) ? fileURLToPath(word) : resolve(word);
  } catch {
    return resolve(word);
  }
}

/** Chromium's own switches are among `args`, and are passed over. Run from a checkout, the first word is the app. */
export function parseLaunchArguments(args: string[], isFromCheckout: boolean): LaunchArguments {
  const { values, positionals } = parseArgs({
    args,
    options: { 'data-dir': { type: 'string' } },
    strict: false,
  });
  const dataDir = values['data-dir'];
  return {
    dataDir: typeof dataDir === 'string' ? resolve(dataDir) : defaultDataDir(),
    paths: positionals.slice(isFromCheckout ? 1 : 0).map(pathOf),
  };
}
