import { expect, test } from 'vitest';
import { peakError, referenceDecode } from '../../../support/audio.ts';
import { decodeFile, worstSeekError } from '../../../support/decoding.ts';
import { fileWith } from '../../../support/fixtures.ts';
import { dsd } from '../../../support/rare-formats.ts';

/** Versions of FFmpeg start the filter with different bits. */
const SETTLING_SAMPLES = 2 * 16;

test.each(['dsf', 'dff'])('%s matches ffmpeg, and seeks exactly', async (container) => {
  const path = fileWith(`a.${container}`, dsd(container, 50_001));
  const { info, samples, frames } = await decodeFile(path);
  expect(info).toMatchObject({ sampleRateHz: 352_800, channels: 2, totalFrames: 50_001 });
  expect(frames).toBe(50_001);
  const reference = referenceDecode(path);
  expect(peakError(samples.subarray(SETTLING_SAMPLES), reference.subarray(SETTLING_SAMPLES))).toBeLessThan(
    1e-6,
  );
  expect(await worstSeekError(path, samples)).toBe(0);
});
