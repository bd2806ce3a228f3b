import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import {
  fitsPlayer,
  formatBmark,
  formatBookmark,
  parseBmark,
  parseBookmark,
} from '../../../shared/formats/bmark.ts';
import { REPEAT_MODES } from '../../../shared/settings.ts';

const EXAMPLE = '>3;4;1843200;0;115200;0;0;10000;10000;/Books/Dune/;05.mp3';
const DUNE = {
  index: 4,
  offsetBytes: 1843200,
  seed: 0,
  elapsedMs: 115200,
  repeat: 'off',
  shuffle: false,
  container: '/Books/Dune/',
  track: '05.mp3',
};

it('reads and writes the example line', () => {
  expect(parseBookmark(EXAMPLE)).toEqual({ ...DUNE, pitch: 10000, speed: 10000 });
  expect(formatBookmark({ ...DUNE, pitch: 10000, speed: 10000 })).toBe(EXAMPLE);
});

it.each([
  ['4;1843200;0;7;115200;0;0;/Books/Dune/;05.mp3', {}],
  ['>0;4;1843200;0;115200;0;0;/Books/Dune/;05.mp3', {}],
  ['>1;4;1843200;0;115200;0;0;9000;/Books/Dune/;05.mp3', { pitch: 9000 }],
  ['>2;4;1843200;0;115200;0;0;15000;/Books/Dune/;05.mp3', { speed: 15000 }],
  ['>7;4;1843200;0;115200;0;0;9000;15000;1;/Books/Dune/;05.mp3', { pitch: 9000, speed: 15000 }],
  [
    '>0;4;1843200;-5;115200;3;1;/Books/Dune/;a;b.mp3',
    { seed: -5, repeat: 'shuffle', shuffle: true, track: 'a;b.mp3' },
  ],
  ['>0;4;-2147483648;0;115200;4;0;/Books/Dune/;05.mp3', { offsetBytes: 2 ** 31, repeat: 'ab' }],
])('reads %s', (line, differences) => {
  expect(parseBookmark(line)).toEqual({ ...DUNE, ...differences });
});

it.each([
  'hello',
  '1;2;3;4;5;6;7;8',
  '>3;4;1843200;0;115200;0;0;/Books/Dune/;05.mp3',
  '>3;4;1843200;0;115200;0;0;10000;10000;/Books/Du',
  '>0;4;x;0;115200;0;0;/Books/Dune/;05.mp3',
])('does not take %s for a bookmark', (line) => {
  expect(parseBookmark(line)).toBeUndefined();
});

const number = fc.nat(2 ** 31 - 1);
const name = fc.oneof(fc.string({ unit: 'grapheme', minLength: 1 }), fc.stringMatching(/^[a1;> \n#]{1,6}$/));
const bookmarks = fc.record(
  {
    index: number,
    offsetBytes: number,
    seed: fc.integer(),
    elapsedMs: number,
    repeat: fc.constantFrom(...REPEAT_MODES),
    shuffle: fc.boolean(),
    pitch: fc.integer({ min: 5000, max: 20000 }),
    speed: fc.integer({ min: 3500, max: 25000 }),
    container: fc.tuple(name, fc.constantFrom('/', '.m3u8')).map((parts) => `/${parts.join('')}`),
    track: name,
  },
  { requiredKeys: Object.keys(DUNE) },
);

it('reads back every bookmark that fits a player', async () => {
  await fc.assert(
    fc.property(fc.array(bookmarks), (all) => {
      const fitting = all.filter(fitsPlayer);
      const lines = fitting.map((bookmark) => ({ text: formatBookmark(bookmark), bookmark }));
      expect(parseBmark(formatBmark({ lines, strays: [] }).split('\n'))).toEqual({ lines, strays: [] });
    }),
  );
});

it('loses no line of any text, and writes the bookmarks first, without a blank line', async () => {
  const line = fc.oneof(fc.string(), fc.constant(''), bookmarks.filter(fitsPlayer).map(formatBookmark));
  await fc.assert(
    fc.property(fc.array(line), (lines) => {
      const kept = lines.filter((text) => text.trim());
      const [good, bad] = [kept.filter(parseBookmark), kept.filter((text) => !parseBookmark(text))];
      expect(formatBmark(parseBmark(lines)).split('\n')).toEqual([...good, ...bad, '']);
    }),
  );
});

it('numbers the lines that it does not understand', () => {
  expect(parseBmark(['', 'note', EXAMPLE, '>3;4']).strays).toEqual([
    { number: 2, text: 'note' },
    { number: 4, text: '>3;4' },
  ]);
});

it('knows what a player cannot hold', () => {
  const inList = (bytes) => {
    const bookmark = { ...DUNE, container: `/${'é'.repeat(100)}.m3u`, track: '/' };
    return { ...bookmark, track: '/'.padEnd(1 + bytes - Buffer.byteLength(formatBookmark(bookmark)), 'x') };
  };
  expect([348, 349].map(inList).map(fitsPlayer)).toEqual([true, false]);
  expect([247, 248].map((length) => fitsPlayer({ ...DUNE, track: 'x'.repeat(length) }))).toEqual([
    true,
    false,
  ]);
  expect(fitsPlayer({ ...DUNE, container: '/a;b/' })).toBe(false);
  expect(fitsPlayer({ ...DUNE, track: 'a\nb.mp3' })).toBe(false);
});
