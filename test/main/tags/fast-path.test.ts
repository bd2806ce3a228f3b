import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { CORPUS_DIR, hasCorpus } from '../../../build/setup/corpus.ts';
import { readTags } from '../../../main/tags/read-tags.ts';
import { isPlayable } from '../../../shared/file-types.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { id3v2, latin1, mp4Item, mp4With, utf16, utf8, write } from './builders.ts';

const fastPath = vi.hoisted(() => ({
  isOn: true,
  uses: 0,
  switched:
    (read) =>
    (...args) => {
      const entries = fastPath.isOn ? read(...args) : undefined;
      if (entries) fastPath.uses++;
      return entries;
    },
}));
vi.mock('../../../main/tags/readers/id3v2-plain.ts', async (original) => ({
  plainId3Entries: fastPath.switched((await original()).plainId3Entries),
}));
vi.mock('../../../main/tags/readers/mp4-plain.ts', async (original) => ({
  ...(await original()),
  plainMp4Entries: fastPath.switched((await original()).plainMp4Entries),
}));

const dir = suiteDir();
const RUNS = 400;

async function expectSameEitherWay(path) {
  const results = [];
  for (fastPath.isOn of [false, true]) results.push(await readTags(path).catch(String));
  expect(results[1], path).toEqual(results[0]);
}

/** Also proves that both ways were taken. */
async function expectSameForAll(name, contents) {
  fastPath.uses = 0;
  const property = fc.asyncProperty(contents, (content) =>
    expectSameEitherWay(write(join(dir, name), content)),
  );
  await fc.assert(property, { numRuns: RUNS });
  expect(fastPath.uses).toBeGreaterThan(RUNS / 4);
  expect(fastPath.uses).toBeLessThan(RUNS);
}

const PIECES = [
  'a',
  'Björk',
  '夜',
  '🎵',
  ' ',
  '/',
  ';',
  '\0',
  '\ufeff',
  '\n',
  '17',
  '(17)',
  '(RX)',
  '1',
  '1999',
  '3/12',
];
const text = fc.array(fc.constantFrom(...PIECES), { maxLength: 4 }).map((pieces) => pieces.join(''));
const noise = fc.uint8Array({ maxLength: 8 });

describe('the fast path gives what music-metadata gives', () => {
  it('for ID3v2', async () => {
    const bigEndian = (value) => bytesOf([2], Buffer.from(value, 'utf16le').swap16());
    const noisy = fc.tuple(fc.nat(4), noise).map(
      ([encoding, data]) =>
        () =>
          bytesOf([encoding], data),
    );
    const encoder = fc.oneof(
      { arbitrary: fc.constantFrom(utf8, utf16, latin1, bigEndian), weight: 8 },
      noisy,
    );
    const id = fc.constantFrom(
      ...'TIT2 TPE1 TALB TCOM TCON TRCK TDRC TCMP TSOP GRP1 TXXX COMM USLT'.split(' '),
    );
    const description = fc.constantFrom('', 'iTunNORM', 'ALBUM ARTIST', 'replaygain_track_gain', 'note');
    const frame = fc.tuple(id, encoder, description, text).map(([id, encode, description, value]) => {
      if (!/TXXX|COMM|USLT/.test(id)) return [id, encode(value)];
      const body = encode(`${description}\0${value}`);
      return [id, id === 'TXXX' ? body : bytesOf(body.subarray(0, 1), 'eng', body.subarray(1))];
    });
    const tag = fc.tuple(fc.constantFrom(3, 4), fc.array(frame, { minLength: 1, maxLength: 4 }));
    await expectSameForAll(
      'a.mp3',
      tag.map(([version, frames]) => bytesOf(id3v2(version, frames), Buffer.alloc(16))),
    );
  });

  it('for MP4', async () => {
    const name = fc.constantFrom(
      '©nam',
      '©ART',
      '©gen',
      '©day',
      '©too',
      'soar',
      'cpil',
      'ARTISTS',
      'replaygain_track_gain',
    );
    const item = fc.oneof(
      { arbitrary: fc.tuple(name, fc.constant(1), text), weight: 5 },
      fc.tuple(name, fc.constant(21), fc.uint8Array({ minLength: 1, maxLength: 2 })),
      fc.tuple(
        fc.constantFrom('gnre', 'trkn', 'disk'),
        fc.constant(0),
        fc.uint8Array({ minLength: 6, maxLength: 8 }),
      ),
      fc.tuple(fc.constantFrom('©nam', '©ART'), fc.constantFrom(0, 1, 2, 18), noise),
    );
    const items = fc.array(item, { minLength: 1, maxLength: 4 });
    await expectSameForAll(
      'a.m4a',
      items.map((some) => mp4With(some.map((each) => mp4Item(...each)))),
    );
  });

  it.skipIf(!hasCorpus)('for real files', { timeout: 120_000 }, async () => {
    fastPath.uses = 0;
    for (const name of readdirSync(CORPUS_DIR, { recursive: true }).filter(isPlayable))
      await expectSameEitherWay(join(CORPUS_DIR, name));
    expect(fastPath.uses).toBeGreaterThan(0);
  });
});
