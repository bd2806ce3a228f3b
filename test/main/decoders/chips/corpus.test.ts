import { spawnSync } from 'node:child_process';
import { copyFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { canCompareChips } from '../../../../build/setup/corpus.ts';
import { openDecoder } from '../../../../main/decoders/open-decoder.ts';
import { fileTypeOf } from '../../../../shared/file-types.ts';
import { median } from '../../../bench/statistics.ts';
import { encode, firstDifference, referenceDecode, rms } from '../../../support/audio.ts';
import { chipFiles, recordingOf, renderWithPeer, soundAlike } from '../../../support/chip-peers.ts';
import { hasCorpus } from '../../../support/corpus.ts';
import { open, readSamples, rmsError } from '../../../support/decoding.ts';
import { suiteDir } from '../../../support/temp-dir.ts';

const SECONDS = 20;
const SEEK_SECONDS = 11;

const mean = (samples) => samples.reduce((sum, sample) => sum + sample, 0) / samples.length;

function loudnessLufs(path) {
  const args = ['-nostats', '-i', path, '-af', 'ebur128=framelog=verbose', '-f', 'null', '-'];
  return Number(/I: +(\S+) LUFS/.exec(spawnSync('ffmpeg', args, { encoding: 'utf8' }).stderr)[1]);
}

describe.skipIf(!hasCorpus)('real chip music', () => {
  const dir = suiteDir();
  const played = new Map();
  let references;

  beforeAll(async () => {
    // The peers work while Spindle does.
    const referenceFor = (entry, index) =>
      recordingOf(entry) ?? renderWithPeer(entry, join(dir, `peer-${index}.wav`), { seconds: SECONDS });
    references = Promise.allSettled(canCompareChips ? chipFiles.map(referenceFor) : []);
    for (const [index, entry] of chipFiles.entries()) {
      const decoder = await openDecoder(entry.path);
      const { info } = decoder;
      const samples = readSamples(decoder, SECONDS * info.sampleRateHz);
      decoder.close();
      const wav = encode(join(dir, `${index}.wav`), samples, { rateHz: info.sampleRateHz });
      played.set(entry, { info, samples, wav });
    }
    references = await references;
  });

  describe.each(chipFiles)('$file', (entry) => {
    test('is described as other players describe it', () => {
      const { info } = played.get(entry);
      expect(info).toMatchObject({ codec: entry.codec, subsongs: entry.subsongs ?? 1 });
      if (entry.channels) expect(info.channels).toBe(entry.channels);
    });

    test('has no DC, and does not clip', () => {
      const { samples } = played.get(entry);
      expect(Math.abs(mean(samples))).toBeLessThan(0.001);
      expect(
        samples.reduce((count, sample) => count + !(Math.abs(sample) < 0.98), 0) / samples.length,
      ).toBeLessThan(1e-4);
    });

    test('sounds after a seek as it does in straight play', async () => {
      const { info, samples } = played.get(entry);
      const frame = Math.min(SEEK_SECONDS * info.sampleRateHz, samples.length >> 2) + 1;
      const expected = samples.subarray(2 * frame, 2 * (frame + info.sampleRateHz));
      const decoder = await open(entry.path);
      decoder.seek(frame);
      expect(rmsError(readSamples(decoder, info.sampleRateHz), expected) / rms(expected)).toBeLessThan(0.03);
    });
  });

  test('is about as loud as other music', () => {
    const levels = chipFiles.map((entry) => loudnessLufs(played.get(entry).wav));
    expect(Math.abs(median(levels) + 16)).toBeLessThan(3);
    expect(chipFiles.filter((_, index) => !(levels[index] > -30 && levels[index] < -8))).toEqual([]);
  });

  test('plays under the name of another format', async () => {
    for (const entry of chipFiles.filter(({ file }) => fileTypeOf(file).tagType === 'header')) {
      const path = join(dir, `${basename(entry.file)}.mp3`);
      copyFileSync(entry.path, path);
      const { samples } = played.get(entry);
      expect(firstDifference(readSamples(await open(path), 10_000), samples.subarray(0, 20_000))).toBe(-1);
    }
  });

  describe.skipIf(!canCompareChips)('beside established players', () => {
    test('each tune sounds like itself, and unlike the next', () => {
      expect(references.filter(({ status }) => status === 'rejected')).toEqual([]);
      const pairsAt = (shift) =>
        chipFiles.map((entry, index) => [
          played.get(entry).wav,
          references[(index + shift) % chipFiles.length].value,
        ]);
      const scores = soundAlike([...pairsAt(0), ...pairsAt(1)]);
      const rows = chipFiles.map(({ file }, index) => ({
        file,
        same: scores[index],
        other: scores[index + chipFiles.length],
      }));
      expect(rows.filter(({ same, other }) => !(same >= 0.6 && other < 0.4))).toEqual([]);
      expect(median(rows.map(({ same }) => same))).toBeGreaterThanOrEqual(0.85);
    });

    // The first subsong of a game's NSF is often a sound effect, too short to be scored.
    test.each(chipFiles.filter(({ codec, subsongs }) => codec === 'nsf' && subsongs > 1))(
      'the first subsongs of $file fall silent when they do in libgme',
      async (entry) => {
        const soundSeconds = (samples, rateHz) =>
          samples.findLastIndex((sample) => Math.abs(sample) > 0.01) / 2 / rateHz;
        for (const subsong of [1, 2, 3]) {
          const peer = await renderWithPeer(entry, join(dir, 'short.wav'), { subsong, seconds: SECONDS });
          const decoder = await open(entry.path, { subsong });
          const { sampleRateHz } = decoder.info;
          const samples = readSamples(decoder, SECONDS * sampleRateHz);
          const peerSeconds = soundSeconds(referenceDecode(peer, ['-ar', '48000']), 48_000);
          expect(Math.abs(soundSeconds(samples, sampleRateHz) - peerSeconds)).toBeLessThan(0.25);
          expect(decoder.info.totalFrames / sampleRateHz).toBeLessThan(peerSeconds + 1.5);
        }
      },
    );
  });
});
