import { join } from 'node:path';
import { PROJECT_DIR } from '../setup/paths.ts';
import { runScript } from '../setup/run.ts';
import { BENCH_PACKAGES, ensureSystemPackages } from '../setup/system-packages.ts';
import { runOnTestRig } from '../setup/test-rig.ts';

await runScript(() => {
  ensureSystemPackages(BENCH_PACKAGES);
  return runOnTestRig([join(PROJECT_DIR, 'test/bench/run.ts'), ...process.argv.slice(2)]);
});
