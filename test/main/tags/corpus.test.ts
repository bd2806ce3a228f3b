import { describe, expect, it } from 'vitest';
import { readEmbeddedCover, readTags } from '../../../main/tags/read-tags.ts';
import { isPlayable } from '../../../shared/file-types.ts';
import { corpus, hasCorpus } from '../../support/corpus.ts';

const entries = corpus.filter(({ file }) => file.startsWith('audio/') && isPlayable(file));

describe.skipIf(!hasCorpus)('real files', () => {
  it.each(entries)('$file agrees with the manifest', async (entry) => {
    const info = await readTags(entry.path);
    const asText = Object.fromEntries(
      Object.entries(info.tags).map(([field, value]) => [field, String(value)]),
    );
    expect(asText).toMatchObject(entry.tags ?? {});
    if (!entry.unconfirmed?.includes('cover')) {
      expect(info.hasCover).toBe(entry.cover ?? false);
      expect((await readEmbeddedCover(entry.path)) !== undefined).toBe(info.hasCover);
    }
    // A video's header gives the length of its longest stream.
    if (info.durationSeconds && entry.frames && entry.use.includes('decode') && !/video/.test(entry.note)) {
      expect(Math.abs(info.durationSeconds - entry.frames / entry.sampleRate)).toBeLessThan(0.15);
    }
  });
});
