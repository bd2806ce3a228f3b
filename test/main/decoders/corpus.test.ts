import { describe, expect, test } from 'vitest';
import { firstDifference, referenceDecode } from '../../support/audio.ts';
import { corpus, hasCorpus } from '../../support/corpus.ts';
import { decodeFile, worstSeekError } from '../../support/decoding.ts';

const LOSSLESS = /^(flac|alac|pcm_)/;
const entries = corpus.filter(
  ({ file, use }) => use?.includes('decode') && /^audio\/(flac|mpeg|mp4|ogg|opus|wav)\//.test(file),
);

function rmsDb(samples) {
  return 10 * Math.log10(samples.reduce((sum, sample) => sum + sample * sample, 0) / samples.length);
}

describe.skipIf(!hasCorpus)('real files', () => {
  test.each(entries.map((entry) => [entry.file, entry]))('%s', async (_, entry) => {
    const { info, samples, frames } = await decodeFile(entry.path);
    const { codec, sampleRate: sampleRateHz, channels } = entry;
    expect(info).toMatchObject({ codec, sampleRateHz, channels, totalFrames: frames });
    expect(info.chapters).toHaveLength(entry.chapters ?? (entry.file.includes('chained') ? 2 : 0));

    const isHeAac = entry.variant?.startsWith('HE-AAC');
    if (entry.gaplessFrames) {
      expect(frames).toBe(entry.gaplessFrames * (isHeAac ? 2 : 1));
    } else if (entry.frames) {
      // The manifest keeps the padding of AAC and ADPCM and a cut-off last frame, and lacks the first frame of some MPEG streams.
      const isRough = /^(aac|mp[12]|adpcm_.*)$/.test(codec) || entry.decodeWarnings;
      expect(Math.abs(frames - entry.frames)).toBeLessThanOrEqual(isRough ? 1152 : 0);
    }

    if (channels <= 2 && entry.rmsDb) expect(Math.abs(rmsDb(samples) - entry.rmsDb)).toBeLessThan(0.3);
    if (channels === 2 && LOSSLESS.test(codec)) {
      expect(firstDifference(samples, referenceDecode(entry.path))).toBe(-1);
    }

    // HE-AAC makes up its high band from noise, whose phase counts from where the codec started.
    if (!isHeAac)
      expect(await worstSeekError(entry.path, samples)).toBeLessThanOrEqual(codec === 'opus' ? 1e-4 : 0);
  });
});
