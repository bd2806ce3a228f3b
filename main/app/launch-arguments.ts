import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { defaultDataDir } from '../files/data-dir.ts';
import { pathOfArgument } from '../files/path-argument.ts';

export interface LaunchArguments {
  dataDir: string;
  paths: string[];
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
    paths: positionals.slice(isFromCheckout ? 1 : 0).map((word) => resolve(pathOfArgument(word))),
  };
}
