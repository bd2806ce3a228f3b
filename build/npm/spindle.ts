// The `spindle` command of a copy that npm installed. It writes nothing into its own folder.
import { enableCompileCache } from 'node:module';
import { join } from 'node:path';
import { runBuiltCommand } from '../setup/command.ts';
import { cacheDir } from '../setup/paths.ts';
import { runScript } from '../setup/run.ts';

enableCompileCache(join(cacheDir(), 'compile-cache'));
await runScript(runBuiltCommand);
