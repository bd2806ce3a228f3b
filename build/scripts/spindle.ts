import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import type * as Cli from '../../main/cli/main.ts';
import { ensureBuilt } from '../setup/build.ts';
import { PROJECT_DIR } from '../setup/paths.ts';
import { runScript } from '../setup/run.ts';

// npm runs its scripts in the checkout, but the user's paths are relative to where they typed them.
const { INIT_CWD, npm_lifecycle_script: npmScript } = process.env;
if (INIT_CWD && npmScript?.includes('scripts/spindle.ts')) process.chdir(INIT_CWD);

await runScript(async () => {
  await ensureBuilt();
  const { runCli } = (await import(pathToFileURL(join(PROJECT_DIR, 'out/main/cli.js')).href)) as typeof Cli;
  return runCli(process.argv.slice(2), async (args) =>
    (await import('../setup/window.ts')).launchWindow(args),
  );
});
