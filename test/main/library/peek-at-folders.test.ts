import { readdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, it } from 'vitest';
import { peekAtFolders } from '../../../main/library/peek-at-folders.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { fakeMusic } from './fake-music.ts';

it('reads the folders of a library that is open, and makes none where there is none', () => {
  const { library, root } = fakeMusic();
  expect(peekAtFolders(dirname(library.file.path))).toEqual([root]);
  const empty = tempDir();
  expect([peekAtFolders(empty), readdirSync(empty)]).toEqual([[], []]);
});
