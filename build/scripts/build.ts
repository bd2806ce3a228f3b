import { ensureBuilt } from '../setup/build.ts';
import { runScript } from '../setup/run.ts';

await runScript(async () => {
  await ensureBuilt();
  return 0;
});
