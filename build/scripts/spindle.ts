import { ensureBuilt } from '../setup/build.ts';
import { runBuiltCommand } from '../setup/command.ts';
import { runScript } from '../setup/run.ts';

// npm runs its scripts in the checkout, but the user's paths are relative to where they typed them.
const { INIT_CWD, npm_lifecycle_script: npmScript } = process.env;
if (INIT_CWD && npmScript?.includes('scripts/spindle.ts')) process.chdir(INIT_CWD);

await runScript(async () => {
  await ensureBuilt();
  return runBuiltCommand();
});
