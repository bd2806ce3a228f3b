import { expect, test } from 'vitest';
import { decodeFile, open, readSamples } from '../../../support/decoding.ts';
import { fileWith } from '../../../support/fixtures.ts';
import { musepack } from '../../../support/rare-formats.ts';

// With more than 671 samples in the last frame, the delay pushes some into one that version 7 does not count.
test.each([
  [7, 200 * 1152 + 671, 0],
  [7, 200 * 1152 + 672, 0],
  [7, 200 * 1152, 0],
  [8, 200 * 1152 + 900, 0],
  [8, 200 * 1152, 5000],
])('version %i has exactly its %i samples, after %i that lead in', async (version, totalFrames, leading) => {
  const path = fileWith('a.mpc', musepack(version, totalFrames, leading));
  const { info, frames } = await decodeFile(path);
  expect([info.codec, info.totalFrames, frames]).toEqual([`musepack${version}`, totalFrames, totalFrames]);

  const decoder = await open(path);
  expect(decoder.info.totalFrames).toBe(totalFrames);
  decoder.seek(totalFrames - 777);
  expect(readSamples(decoder)).toHaveLength(2 * 777);
});
