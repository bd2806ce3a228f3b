import { readFileSync, writeFileSync } from 'node:fs';
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { sweep } from '../../support/decoding.ts';
import { buildAny } from '../../support/fixtures.ts';
import { isolatedDecoder } from '../../support/isolated-decoder.ts';

const FIXTURE_FRAMES = 12_000;
/** A wrong time is filled with silence for at most 30 seconds, and a fixture has few times. */
const MOST_SECONDS = 300;
const MONO = '-ac 1 -ar 8000';
const CHAPTER = '-metadata CHAPTER001=00:00:00.1';

const FAMILIES = {
  'MPEG audio': ['a.mp3', 'a.mp2', 'a.mp2 -f vob', 'a.mp3 -f avi -c:a libmp3lame'],
  MP4: ['a.m4a', 'a.m4a -c:a alac', 'a.m4a -movflags frag_keyframe+empty_moov', 'a.mp4 -c:a ac3'],
  Ogg: [`a.ogg ${CHAPTER}`, `a.opus ${CHAPTER}`, 'a.oga -c:a flac', 'a.spx -ar 16000'],
  lossless: [`a.flac ${CHAPTER}`, 'a.wv', 'a.tta', 'a.shn', 'a.dsf', 'a.dff'],
  Matroska: ['a.mka', 'a.mka -c:a libopus', 'a.mka -c:a flac', 'a.mka -c:a aac', 'a.mka -c:a wavpack'],
  'Windows Media': ['a.wma', 'a.wma -c:a wmav1'],
  RealMedia: ['a.rm', `a.ra -c:a real_144 ${MONO}`, 'aac.rm', 'atrac3.rm'],
  'OpenMG and Musepack': ['a.oma', 'sv7.mpc', 'sv8.mpc'],
  WAV: ['a.wav', 'a.w64', ...['ms', 'ima_wav', 'yamaha', 'swf'].map((name) => `a.wav -c:a adpcm_${name}`)],
  'other PCM': ['a.aiff', 'a.aiff -c:a adpcm_ima_qt', 'a.au', 'a.caf', 'a.caf -c:a alac', `a.mmf ${MONO}`],
  'raw streams': ['a.ac3', 'a.ac3 -c:a eac3 -f eac3', 'a.aac', 'a.adx'],
};

// Headers and tables lie near the two ends.
const place = fc.oneof(fc.nat(300), fc.nat(1000), fc.integer({ min: -800, max: -1 }), fc.nat());
const changes = fc.array(fc.tuple(place, fc.oneof(fc.nat(255), fc.constantFrom(0, 255))), { maxLength: 6 });
const keptPermille = fc.option(fc.nat(1000), { nil: 1000, freq: 2 });

test.each(Object.entries(FAMILIES))(
  'damaged %s gives audio or a cause, and leaves no file open',
  async (_, recipes) => {
    const decode = isolatedDecoder();
    for (const recipe of recipes) {
      const [name, ...args] = recipe.split(' ');
      const path = buildAny(name, sweep(FIXTURE_FRAMES), ['-bitexact', ...args].join(' '));
      const original = readFileSync(path);
      expect(await decode(path), recipe).toHaveProperty('frames');

      const property = fc.asyncProperty(changes, keptPermille, async (bytes, permille) => {
        const damaged = Buffer.from(original);
        for (const [at, value] of bytes) damaged[Math.abs(at + damaged.length) % damaged.length] = value;
        writeFileSync(path, damaged.subarray(0, Math.ceil((damaged.length * permille) / 1000)));
        const { problem, info, frames, ...rest } = await decode(path);
        expect(rest, recipe).toEqual({ leakedFiles: 0 });
        if (problem) {
          expect(problem.path).toBe(path);
          expect(problem.cause, recipe).toMatch(/^(The file|Not an audio file|Spindle has no decoder)/);
        } else {
          expect(info.totalFrames, recipe).toBe(frames);
          expect(frames, recipe).toBeLessThan(MOST_SECONDS * Math.max(44100, info.sampleRateHz));
        }
      });
      await fc.assert(property, { numRuns: 60 });
    }
  },
);
