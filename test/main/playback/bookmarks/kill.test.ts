import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync, watch, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { tempDir } from '../../../support/temp-dir.ts';

const moduleUrl = (path) => JSON.stringify(new URL(`../../../../main/${path}`, import.meta.url).href);
const TURN_OVER_FOR_EVER = `
  import { editBookmarkFile } from ${moduleUrl('playback/bookmarks/bookmark-file.ts')};
  import { readTextFile } from ${moduleUrl('files/text/read-text-file.ts')};
  for (;;) await editBookmarkFile(process.argv[1], (path) => readTextFile(path, { codePage: 'auto' }), (lines) => lines.toReversed());`;

it.each([1, 2, 3, 5])(
  'a kill at change %d of the folder leaves the old file or the new one',
  async (changeCount) => {
    const dir = tempDir();
    const file = join(dir, 'Book.bmark');
    const lines = Array.from(
      { length: 10_000 },
      (_, at) => `>0;0;0;0;${at};0;0;/Book/;${'x'.repeat(200)}.mp3\n`,
    );
    writeFileSync(file, lines.join(''));
    const child = spawn(process.execPath, ['--input-type=module', '-e', TURN_OVER_FOR_EVER, file]);
    let seen = 0;
    const watcher = watch(dir, () => ++seen === changeCount && child.kill('SIGKILL'));
    const [, signal] = await once(child, 'exit');
    watcher.close();
    expect(signal).toBe('SIGKILL');
    expect([lines.join(''), lines.toReversed().join('')].indexOf(readFileSync(file, 'utf8'))).not.toBe(-1);
  },
);
