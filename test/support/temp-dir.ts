import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, onTestFinished } from 'vitest';

function create(cleanUpWith) {
  // Windows may give the temporary folder by a short name, which only the native call spells out.
  const dir = realpathSync.native(mkdtempSync(join(tmpdir(), 'spindle-')));
  cleanUpWith(() => rmSync(dir, { recursive: true, force: true, maxRetries: 5 }));
  return dir;
}

/** A folder that lasts for the running test. */
export const tempDir = () => create(onTestFinished);

/** A folder that lasts for the enclosing file or `describe`. */
export const suiteDir = () => create(afterAll);
