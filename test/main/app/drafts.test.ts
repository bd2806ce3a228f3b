import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, vi } from 'vitest';
import { Drafts } from '../../../main/app/drafts/drafts.ts';
import { tempDir } from '../../support/temp-dir.ts';

const COLOURS = { kind: 'colours', path: '/a' };

it('keeps a draft for each kind and file through a restart, until it is dropped', async () => {
  const dir = tempDir();
  const ids = [COLOURS, { kind: 'life', path: '/a' }, { kind: 'life' }];
  const drafts = new Drafts(dir, expect.unreachable);
  ids.forEach((id, at) => drafts.keep(id, `text ${at}`));
  drafts.keep(ids[1], undefined);
  await drafts.flush();
  const again = new Drafts(dir, expect.unreachable);
  expect(ids.map((id) => again.read(id))).toEqual(['text 0', undefined, 'text 2']);
});

it('adopts no draft over a newer one', async () => {
  const drafts = new Drafts(tempDir(), expect.unreachable);
  drafts.keep(COLOURS, 'newer');
  expect(await drafts.adopt(COLOURS, 'older')).toBe(true);
  expect(drafts.read(COLOURS)).toBe('newer');
});

it('says when an adopted draft did not reach the disk', async () => {
  const notAFolder = join(tempDir(), 'file');
  writeFileSync(notAFolder, '');
  expect(await new Drafts(notAFolder, vi.fn()).adopt(COLOURS, 'text')).toBe(false);
});
