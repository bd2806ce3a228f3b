import { join } from 'node:path';
import { runScript } from '../setup/run.ts';
import { runOnTestRig } from '../setup/test-rig.ts';

await runScript(() => runOnTestRig([join(import.meta.dirname, 'screenshot/capture.ts')]));
