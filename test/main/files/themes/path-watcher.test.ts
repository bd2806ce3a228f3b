import { statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { PathWatcher } from '../../../../main/files/themes/path-watcher.ts';
import { tempDir } from '../../../support/temp-dir.ts';

it('tells of a change that came between the reading and the watching', async () => {
  const path = join(tempDir(), 'a.wps');
  writeFileSync(path, '%it');
  const onChange = vi.fn();
  const watcher = new PathWatcher(onChange);
  onTestFinished(() => watcher.close());
  watcher.watch([path], statSync(path).ctimeMs - 1);
  await expect.poll(() => onChange).toHaveBeenCalledOnce();
});
