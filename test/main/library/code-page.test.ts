import { join } from 'node:path';
import { expect, it, onTestFinished, vi } from 'vitest';
import { Library } from '../../../main/library/library.ts';
import { TrackReader } from '../../../main/library/track-reader.ts';
import { tempDir } from '../../support/temp-dir.ts';
import { id3v2, latin1, utf16, write } from '../tags/builders.ts';
import { counts } from './fake-music.ts';

it('reads again only the tracks whose text depends on a changed code page', async () => {
  const root = tempDir();
  const titles = { legacy: latin1('Bj\xf6rk'), plain: latin1('Plain'), unicode: utf16('Jóga') };
  for (const [name, title] of Object.entries(titles))
    write(join(root, `${name}.mp3`), id3v2(3, [['TIT2', title]]), name);
  let setting = 'auto';
  const reader = new TrackReader({ probe: async () => ({ sampleRateHz: 1, totalFrames: 1 }) }, () => setting);
  const library = new Library({ dataDir: tempDir(), reader });
  onTestFinished(() => library.close().then(() => reader.close()));
  library.addFolders([root]);
  await library.scan();
  const legacy = join(root, 'legacy.mp3');
  const { id } = library.trackAt(legacy);

  const reads = vi.spyOn(reader, 'readForScan');
  for (const [codePage, title] of [
    ['cp1251', 'Bjцrk'],
    ['auto', 'Björk'],
  ]) {
    setting = codePage;
    expect(await library.scan()).toEqual(counts({ updated: 1 }));
    expect(await library.scan()).toEqual(counts());
    expect(library.trackAt(legacy)).toMatchObject({ id, tags: { title } });
    expect([...library.lists.allTracks({ search: title })]).toMatchObject([{ path: legacy }]);
  }
  expect(reads.mock.calls.map(([path]) => path)).toEqual([legacy, legacy]);
});
