import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { isNsf, parseNsf } from '../../../../shared/formats/chips/nsf.ts';
import { isNsfe, parseNsfe } from '../../../../shared/formats/chips/nsfe.ts';
import { TuneError } from '../../../../shared/formats/chips/tune.ts';
import { word } from '../../../support/6502.ts';
import { ascii, chunk, longs, nsfeFile, nsfFile } from '../../../support/nsf-files.ts';

const bytesOf = (text) => Uint8Array.from(ascii(text));
const INFO = chunk('INFO', [...word(0x8000), ...word(0x8001), ...word(0x8002), 0, 0x01, 3, 1]);
const DATA = chunk('DATA', [1, 2, 3]);
const nsfeWith = (...chunks) => parseNsfe(nsfeFile(INFO, DATA, ...chunks, chunk('NEND')));

describe('NSF', () => {
  it('reads the header', () => {
    const texts = ['A name that fills all its field!', ' <?> ', '1987-1989 Studio'];
    const tune = parseNsf(nsfFile({ texts, songs: 5, firstSong: 3, init: 0x8123, chips: 0x15 }));
    const name = bytesOf(texts[0]);
    expect(tune.tags).toEqual({ title: name, album: name, comment: bytesOf(texts[2]), year: 1987 });
    expect(tune).toMatchObject({ defaultIndex: 2, initAddress: 0x8123, subsongs: [{}, {}, {}, {}, {}] });
    expect(tune.hardware).toBe('NES (NTSC) with VRC6, FDS and N163');
    expect(tune.banks).toBeUndefined();
  });

  it.each([
    [0, 'NTSC', 1000],
    [1, 'PAL', 2000],
    [2, 'NTSC', 1000],
    [3, 'NTSC', 1000],
  ])('takes region flags %i as %s', (flags, region, playPeriodMicroseconds) => {
    const tune = parseNsf(nsfFile({ region: flags, periods: [1000, 2000] }));
    expect(tune).toMatchObject({ region, playPeriodMicroseconds });
  });

  it('has one subsong where the counts make no sense', () => {
    expect(parseNsf(nsfFile({ songs: 0, firstSong: 9 }))).toMatchObject({ subsongs: [{}], defaultIndex: 0 });
  });

  it('reads the flags and the metadata of version 2', () => {
    const chunks = [chunk('auth', ascii('Long\0\0')), chunk('time', longs(1500))];
    const tune = parseNsf(nsfFile({ features: 0x30, texts: ['Short', 'Composer'], chunks }));
    expect(tune.features).toEqual({ hasIrq: true, hasEndlessInit: true, suppressesPlay: false });
    expect(tune.tags).toMatchObject({ title: bytesOf('Long'), artist: bytesOf('Composer') });
    expect(tune).toMatchObject({ subsongs: [{ playSeconds: 1.5 }], program: Uint8Array.of(0x60) });
  });

  it('refuses an unknown chunk only where the header calls the chunks essential', () => {
    const chunks = [chunk('WHAT')];
    expect(parseNsf(nsfFile({ features: 0, chunks })).codec).toBe('nsf');
    expect(() => parseNsf(nsfFile({ features: 0x80, chunks }))).toThrow(/WHAT/);
  });

  it('keeps the whole program of an old file with stray reserved bytes', () => {
    const file = nsfFile({ program: Array(40).fill(0xea) });
    file.set([0xff, 5], 0x7c);
    expect(parseNsf(file).program).toHaveLength(40);
    expect(parseNsf(file).features.suppressesPlay).toBe(false);
  });

  it('refuses a file without a program', () => {
    for (const length of [3, 100, 128]) expect(() => parseNsf(nsfFile().slice(0, length))).toThrow(TuneError);
  });
});

describe('NSFe', () => {
  it('is told from NSF', () => {
    expect([nsfFile(), nsfeFile()].map((file) => [isNsf(file), isNsfe(file)])).toEqual([
      [true, false],
      [false, true],
    ]);
  });

  it('reads titles, authors, times, fades and the playlist', () => {
    const tune = nsfeWith(
      chunk('auth', ascii('Game\0Composer\x002001\0Ripper\0')),
      chunk('tlbl', ascii('One\0\0Three')),
      chunk('taut', ascii('\0Guest\0')),
      chunk('time', longs(61_500, -1)),
      chunk('fade', longs(0, 2000, -1)),
      chunk('plst', [2, 0, 9, 2]),
      chunk('what', [1]),
    );
    expect(tune.subsongs).toEqual([
      { title: bytesOf('One'), playSeconds: 61.5, fadeSeconds: 0 },
      { artist: bytesOf('Guest'), fadeSeconds: 2 },
      { title: bytesOf('Three') },
    ]);
    expect(tune.tags).toMatchObject({ album: bytesOf('Game'), artist: bytesOf('Composer'), year: 2001 });
    expect(tune).toMatchObject({ playlist: [2, 0, 2], defaultIndex: 1, playAddress: 0x8002 });
  });

  it('reads banks, rates, the region and levels', () => {
    const tune = nsfeWith(
      chunk('BANK', [0, 1]),
      chunk('RATE', [1000, 2000, 3000].flatMap(word)),
      chunk('regn', [7, 2]),
      chunk('mixe', [2, ...word(-350), 99, 0, 0]),
    );
    expect(tune).toMatchObject({ banks: [0, 1, 0, 0, 0, 0, 0, 0], playPeriodMicroseconds: 3000 });
    expect([tune.region, tune.mixDecibels]).toEqual(['Dendy', { VRC6: -3.5 }]);
  });

  it('refuses a file that lacks a part, or needs an unknown one', () => {
    for (const chunks of [[INFO], [DATA], [INFO, DATA, chunk('WHAT')]]) {
      expect(() => parseNsfe(nsfeFile(...chunks))).toThrow(TuneError);
    }
  });
});

it('gives a usable tune or a TuneError for any chunks, cut anywhere', async () => {
  const names = 'INFO DATA BANK RATE NSF2 VRC7 plst time fade tlbl taut auth text mixe regn'.split(' ');
  const anyChunk = fc.tuple(fc.constantFrom(...names), fc.uint8Array({ maxLength: 14 }));
  await fc.assert(
    fc.property(fc.array(anyChunk), fc.boolean(), fc.nat(40), (parts, isNsf2, cutBytes) => {
      const chunks = parts.map(([name, body]) => chunk(name, [...body]));
      const file = isNsf2 ? nsfFile({ features: 0, chunks }) : nsfeFile(...chunks, INFO, DATA, chunk('NEND'));
      let tune;
      try {
        tune = (isNsf2 ? parseNsf : parseNsfe)(file.subarray(0, file.length - cutBytes));
      } catch (error) {
        if (error instanceof TuneError) return;
        throw error;
      }
      for (const index of [tune.defaultIndex, ...(tune.playlist ?? [])]) {
        expect(tune.subsongs[index]).toBeDefined();
      }
    }),
  );
});
