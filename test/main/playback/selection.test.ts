import { symlinkSync } from 'node:fs';
import { join, relative } from 'node:path';
import { expect, it } from 'vitest';
import { readTextFile } from '../../../main/files/text/read-text-file.ts';
import { joined, selectEach } from '../../../main/playback/selection/select.ts';
import { DEFAULT_SETTINGS } from '../../../shared/settings.ts';
import { folderWith } from '../../support/folder.ts';

const readText = (path: string, options = {}) => readTextFile(path, { ...options, codePage: 'auto' });
const context = {
  settings: DEFAULT_SETTINGS,
  assertPlayable: () => Promise.reject(new Error('Not audio')),
  readText,
};

it('takes a folder’s own tracks, then its subfolders’, and survives a link loop', async () => {
  const dir = folderWith([
    'CD2/1.flac',
    'CD1/10.flac',
    'CD1/9.flac',
    'z.mp3',
    '._z.mp3',
    'cover.jpg',
    '.trash/x.mp3',
  ]);
  symlinkSync(dir, join(dir, 'CD1/loop'), 'junction');
  const [whole, disc] = await selectEach([dir, join(dir, 'CD2')], context);
  expect(whole.tracks.map(({ path }) => relative(dir, path))).toEqual([
    'z.mp3',
    join('CD1/9.flac'),
    join('CD1/10.flac'),
    join('CD2/1.flac'),
  ]);
  expect(whole.problems).toEqual([]);
  expect([whole.origin, disc.origin]).toEqual([undefined, { kind: 'folder', path: join(dir, 'CD2') }]);
});

it('says why a path gives no track', async () => {
  const dir = folderWith(['empty/', 'a.txt', 'a.pdf', 'ok.mp3']);
  const items = ['empty', 'a.txt', 'a.pdf', 'gone.mp3', 'ok.mp3'].map((name) => join(dir, name));
  const { tracks, problems } = joined(await selectEach(items, context));
  expect(tracks).toEqual([{ path: join(dir, 'ok.mp3') }]);
  expect(problems.map(({ cause }) => cause)).toEqual([
    expect.stringContaining('no music'),
    expect.stringContaining('Text'),
    'Not audio',
    'No such file or folder',
  ]);
});
