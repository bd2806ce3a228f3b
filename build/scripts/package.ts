// Usage: package.ts [--release] [--quick] [--out DIR]. See docs/installing.md.
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { buildPackages } from '../package/build-packages.ts';
import { ensureBuilt } from '../setup/build.ts';
import { PROJECT_DIR } from '../setup/paths.ts';
import { runScript } from '../setup/run.ts';

const { values } = parseArgs({
  options: {
    release: { type: 'boolean', default: false },
    quick: { type: 'boolean', default: false },
    out: { type: 'string', default: join(PROJECT_DIR, 'dist') },
  },
});

// A workflow passes a missing secret as an empty variable, which electron-builder would take for a certificate.
for (const [name, value] of Object.entries(process.env)) {
  if (/^((WIN_)?CSC|APPLE)_/.test(name) && value === '') delete process.env[name];
}

await runScript(async () => {
  await ensureBuilt();
  const paths = await buildPackages({
    outDir: resolve(values.out),
    isRelease: values.release,
    isQuick: values.quick,
  });
  console.log(paths.join('\n'));
  return 0;
});
