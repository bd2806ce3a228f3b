import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Cli from '../../main/cli/main.ts';
import { PROJECT_DIR } from './paths.ts';

/** Runs the built `spindle` command with this process's arguments, and gives its exit code. */
export async function runBuiltCommand(): Promise<number> {
  const { runCli } = (await import(pathToFileURL(join(PROJECT_DIR, 'out/main/cli.js')).href)) as typeof Cli;
  return runCli(process.argv.slice(2), async (args) => (await import('./window.ts')).launchWindow(args));
}
