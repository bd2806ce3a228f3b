import { join } from 'node:path';
import { PROJECT_DIR } from '../setup/paths.ts';
import { CORPUS_DIR, hasCorpus } from '../setup/corpus.ts';
import { runScript, say } from '../setup/run.ts';
import { runOnTestRig } from '../setup/test-rig.ts';

if (!hasCorpus) say(`There is no corpus at ${CORPUS_DIR}, so the tests on real files are skipped.`);

process.env.NODE_COMPILE_CACHE ??= join(PROJECT_DIR, 'out/compile-cache');

await runScript(() =>
  runOnTestRig([join(PROJECT_DIR, 'node_modules/vitest/vitest.mjs'), 'run', ...process.argv.slice(2)]),
);
