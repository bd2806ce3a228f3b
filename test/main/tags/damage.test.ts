import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { expect, it, onTestFinished, vi } from 'vitest';
import { ByteFile } from '../../../main/files/byte-file.ts';
import { readEmbeddedCover, readFingerprintedTags, readTags } from '../../../main/tags/read-tags.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { be32, id3v2, image, latin1, write } from './builders.ts';
import { genericFiles } from './generic-files.ts';
import { headerFiles } from './header-files.ts';

const dir = suiteDir();
const PNG = image('png');
const SOURCES = [...genericFiles(dir).map(([name, , build]) => [name, build(PNG)]), ...headerFiles(dir)];
const MAX_ALLOCATED_BYTES = 32 * 1024 * 1024;

it('reads any damaged copy into well-formed results, with little memory', async () => {
  const offset = fc.oneof(fc.integer({ min: -200, max: 200 }), fc.integer({ min: -2000, max: 20_000 }));
  const patch = fc.oneof(
    fc.uint8Array({ minLength: 1, maxLength: 2 }),
    fc.constantFrom([0, 0, 0, 0], [255, 255, 255, 255], [127, 255, 255, 127], [0, 0, 0, 1], [16, 0, 0, 16]),
  );
  const damage = fc.record({
    source: fc.nat(SOURCES.length - 1),
    edits: fc.array(fc.tuple(offset, patch), { maxLength: 10 }),
    length: fc.option(fc.integer({ min: 1, max: 3000 }), { freq: 2 }).map((length) => length ?? Infinity),
  });
  await fc.assert(
    fc.asyncProperty(fc.noBias(damage), async ({ source, edits, length }) => {
      const [name, whole] = SOURCES[source];
      const content = Buffer.from(whole.subarray(0, length));
      for (const [at, values] of edits)
        Buffer.from(values).copy(content, ((at % content.length) + content.length) % content.length);
      const path = write(join(dir, `damaged-${name}`), content);
      const before = process.memoryUsage().arrayBuffers;
      const { tags, durationSeconds = 1, replayGain = {} } = await readFingerprintedTags(path);
      await readEmbeddedCover(path);
      expect(process.memoryUsage().arrayBuffers - before).toBeLessThan(MAX_ALLOCATED_BYTES);
      for (const value of [durationSeconds, ...Object.values(tags).flat()]) {
        expect(typeof value === 'string' ? value.length : value).toBeGreaterThan(0);
      }
      expect(Object.values(replayGain).every(Number.isFinite)).toBe(true);
    }),
    { numRuns: Number(process.env.RUNS ?? 1000) },
  );
});

it('unpacks only so much from compressed frames, and keeps the others', async () => {
  const packed = bytesOf(be32(0), deflateSync(latin1('x'.repeat(40_000_000))));
  const tag = id3v2(3, [...Array(50).fill(['COMM', packed, 0x80]), ['TIT2', latin1('Kept')]]);
  expect((await readTags(write(join(dir, 'packed.mp3'), tag))).tags).toEqual({ title: 'Kept' });
});

it.each([
  ['fLaC', '\0\0\0\0'],
  ['RIFF\0\0\0\0WAVE', 'JUNK\0\0\0\0'],
  ['\x1aE\xdf\xa3\x80', '\xec\x80'],
])('gives up on a file of empty structures after %j', async (start, structure) => {
  const reads = vi.spyOn(ByteFile.prototype, 'bytes');
  onTestFinished(() => reads.mockRestore());
  await readTags(write(join(dir, 'empty-structures'), start, structure.repeat(500_000)));
  expect(reads.mock.calls.length).toBeLessThan(50_000);
});
