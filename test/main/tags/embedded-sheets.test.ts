import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { readFingerprintedTags } from '../../../main/tags/read-tags.ts';
import { encode, noise } from '../../support/audio.ts';
import { addCueBlock } from '../../support/cuesheets.ts';
import { tempDir } from '../../support/temp-dir.ts';

/** Where the block's count of tracks lies in the file, and how many bytes its four tracks take. */
const [TRACKS_AT, TRACKS_BYTES] = [46 + 395, 1 + 3 * 48 + 36];

it('reads the tags, and tracks in order or none, whatever the damage to FLAC’s block', async () => {
  const path = encode(join(tempDir(), 'a.flac'), noise(44100), { tags: { title: 'Whole' } });
  const sound = readFileSync(addCueBlock(path, [{ sample: 0 }, { sample: 588 }, { sample: 5880 }], 44100));
  expect((await readFingerprintedTags(path)).embeddedSheet.tracks).toHaveLength(3);
  await fc.assert(
    fc.asyncProperty(fc.array(fc.tuple(fc.nat(TRACKS_BYTES - 1), fc.nat(255))), async (changes) => {
      const damaged = Buffer.from(sound);
      for (const [offset, value] of changes) damaged[TRACKS_AT + offset] = value;
      writeFileSync(path, damaged);
      const { tags, embeddedSheet } = await readFingerprintedTags(path);
      const starts = embeddedSheet?.tracks.map(({ startSeconds }) => startSeconds) ?? [];
      expect([tags.title, starts]).toEqual(['Whole', [...new Set(starts)].sort((a, b) => a - b)]);
    }),
  );
});
