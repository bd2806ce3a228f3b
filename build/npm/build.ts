// Builds all that the npm package holds.
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'vite';
import { NOTICES_NAME, packageNotices } from '../package/notices.ts';
import { ensureBuilt } from '../setup/build.ts';
import { PROJECT_DIR } from '../setup/paths.ts';
import { runScript } from '../setup/run.ts';

/** As deep in the project as `build/setup`, whose code finds the project from its own place. */
const OUT_DIR = join(PROJECT_DIR, 'out/npm');

await runScript(async () => {
  await ensureBuilt();
  await build({
    configFile: false,
    root: PROJECT_DIR,
    logLevel: 'warn',
    ssr: { noExternal: true },
    build: {
      ssr: join(import.meta.dirname, 'spindle.ts'),
      target: 'node24',
      outDir: OUT_DIR,
      rolldownOptions: { output: { chunkFileNames: '[name].js' } },
    },
  });
  writeFileSync(join(OUT_DIR, NOTICES_NAME), packageNotices(['@electron/fuses']));
  return 0;
});
