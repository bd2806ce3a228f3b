import { mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { offlineCauses } from '../../../main/library/offline-causes.ts';
import { isWindows } from '../../support/system.ts';
import { suiteDir } from '../../support/temp-dir.ts';

const dir = suiteDir();
const at = (name) => join(dir, name);

it.skipIf(isWindows)(
  'tells a missing drive from a deleted file, an unreadable folder and a removed one',
  async () => {
    for (const folder of ['music', 'mount']) mkdirSync(at(folder));
    writeFileSync(at('music/here.flac'), '');
    symlinkSync('loop', at('music/loop'));
    const expected = {
      'music/here.flac': 'present',
      'music/deleted.flac': 'gone',
      'music/loop/a.flac': 'unreadable',
      'mount/a.flac': 'noDrive',
      'stick/a.flac': 'noDrive',
      'old/a.flac': 'removed',
    };
    const causes = await offlineCauses(Object.keys(expected).map(at), ['music', 'mount', 'stick'].map(at));
    expect(causes).toEqual(Object.values(expected));
  },
);
