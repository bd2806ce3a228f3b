import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { expect } from 'vitest';
import { openDecoder } from '../../../../main/decoders/open-decoder.ts';
import { FileError } from '../../../../shared/problem.ts';
import { firstDifference, noise } from '../../../support/audio.ts';
import { bytesOf } from '../../../support/bytes.ts';
import { decodeFile, worstSeekError } from '../../../support/decoding.ts';
import { fileWith } from '../../../support/fixtures.ts';
import { tempDir } from '../../../support/temp-dir.ts';

export const save = (name, ...parts) => fileWith(name, bytesOf(...parts));

export function be(size, value) {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value, 0, size);
  return bytes;
}
export const le = (size, value) => be(size, value).reverse();

export const chunk = (id, body, integer = le) => bytesOf(id, integer(4, body.length), body);

export function wav(format, data, { before = [], after = [], integer = le } = {}) {
  const {
    tag,
    channels = 2,
    rateHz = 44100,
    bits,
    blockAlign = channels * Math.ceil(bits / 8),
    extra = [],
  } = format;
  const fields = [
    [2, tag],
    [2, channels],
    [4, rateHz],
    [4, rateHz * blockAlign],
    [2, blockAlign],
    [2, bits],
    [2, extra.length],
  ];
  const header = chunk(
    'fmt ',
    bytesOf(...fields.map(([size, value]) => integer(size, value)), extra),
    integer,
  );
  const body = bytesOf('WAVE', header, before, chunk('data', data, integer), after);
  return chunk(integer === le ? 'RIFF' : 'RIFX', body, integer);
}

export const pcm16 = (samples) => Buffer.from(Int16Array.from(samples, (sample) => sample * 32768).buffer);
export const randomBytes = (length) =>
  Buffer.from(
    noise(length)
      .subarray(0, length)
      .map((sample) => (sample * 4096) & 255),
  );
export const asStereo = (mono) =>
  Float32Array.from({ length: 2 * mono.length }, (_, index) => mono[index >> 1]);

/** The file decodes to these very samples, knows how many there are, and seeks to each. Returns its info. */
export async function expectExactly(path, expected) {
  const { info, samples } = await decodeFile(path);
  expect(info.totalFrames).toBe(expected.length / 2);
  expect(firstDifference(samples, expected)).toBe(-1);
  expect(await worstSeekError(path, expected)).toBe(0);
  return info;
}

/** Copies that are cut short, or damaged mostly in the header, give a bounded run of numbers or a cause. */
export async function expectToSurviveDamage(name, original, mostFrames) {
  const path = join(tempDir(), name);
  const place = fc.oneof(fc.nat(63), fc.nat(200), fc.nat(original.length - 1));
  const value = fc.oneof(fc.constantFrom(0, 1, 0x7f, 0x80, 0xff), fc.nat(255));
  const changes = fc.array(fc.tuple(place, value, fc.integer({ min: 1, max: 4 })), { maxLength: 4 });
  const length = fc.option(place, { nil: undefined, freq: 2 });
  await fc.assert(
    fc.asyncProperty(changes, length, async (runs, end) => {
      const damaged = Buffer.from(original);
      for (const [at, byte, count] of runs) damaged.subarray(at, at + count).fill(byte);
      writeFileSync(path, damaged.subarray(0, end));
      const decoder = await openDecoder(path).catch((error) => error);
      if (decoder instanceof Error) {
        expect(decoder).toBeInstanceOf(FileError);
        expect(decoder.problem.cause).toMatch(/^(The file|Not an audio file|Spindle has no decoder)/);
        return;
      }
      try {
        while (decoder.indexSome());
        let frames = 0;
        for (let samples; frames <= mostFrames && (samples = decoder.read()); frames += samples.length / 2) {
          if (!samples.every(Number.isFinite)) expect.fail('A sample is not a number');
        }
        expect(frames).toBeLessThanOrEqual(mostFrames);
        decoder.seek(frames >> 1);
        expect(decoder.read()).toBeDefined();
      } finally {
        decoder.close();
      }
    }),
    { numRuns: 60 },
  );
}
