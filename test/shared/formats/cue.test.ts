import * as fc from 'fast-check';
import { expect, it } from 'vitest';
import { MAX_CUE_TRACKS, parseCue } from '../../../shared/formats/cue.ts';
import { cueSecondsOf } from '../../../shared/formats/cue-values.ts';
import { cueTime, sheetText } from '../../support/cuesheets.ts';

const spansOf = (text) =>
  parseCue(text.replaceAll('|', '\n')).tracks.map(
    ({ number, file, fromSeconds, startSeconds, endSeconds }) => [
      number,
      file,
      fromSeconds,
      startSeconds,
      endSeconds,
    ],
  );

const words = fc
  .string({ unit: fc.constantFrom(...'aZ 9"\'#%;/:é語'), minLength: 1, maxLength: 12 })
  .filter((text) => text === text.trim());
const someTrack = fc.record({ title: words, gap: fc.nat(300), length: fc.integer({ min: 1, max: 90_000 }) });
const someFiles = fc.array(fc.array(someTrack, { minLength: 1, maxLength: 60, size: 'medium' }), {
  minLength: 1,
  maxLength: 4,
});
const someStyle = fc.record({
  ending: fc.constantFrom('\n', '\r\n', '\r', '\n\n'),
  blank: fc.constantFrom(' ', '\t', '   '),
  casing: fc.constantFrom('toUpperCase', 'toLowerCase'),
});

/** As EAC does, it writes the gap before a file's first track under the file before. */
function write(files, { ending, blank, casing }) {
  const lines = [];
  const expected = [];
  const put = (keyword, ...values) => lines.push(blank + [keyword[casing](), ...values].join(blank));
  let frames = 0;
  files.forEach((tracks, fileAt) => {
    const file = `side ${fileAt}.wav`;
    if (fileAt === 0) put('FILE', `"${file}"`, 'WAVE');
    tracks.forEach(({ title, gap, length }, at) => {
      put('TRACK', expected.length + 1, 'AUDIO'[casing]());
      put('TITLE', `"${title}"`);
      if (gap > 0) put('INDEX', '00', cueTime(frames));
      frames += gap;
      if (at === 0 && fileAt > 0) {
        put('FILE', `"${file}"`, 'WAVE');
        frames = 0;
      }
      put('INDEX', '01', cueTime(frames));
      const startSeconds = frames / 75;
      if (at > 0) expected.at(-1).endSeconds = startSeconds;
      const fromSeconds = at === 0 ? 0 : startSeconds;
      expected.push({
        number: expected.length + 1,
        file,
        fromSeconds,
        startSeconds,
        tags: { title },
        replayGain: {},
      });
      frames += length;
    });
  });
  return { text: lines.join(ending), expected };
}

it('reads back any sheet, and shares out each file with no gap and no overlap', async () => {
  await fc.assert(
    fc.property(someFiles, someStyle, (files, style) => {
      const { text, expected } = write(files, style);
      expect(parseCue(text)).toEqual({ tags: {}, replayGain: {}, tracks: expected, faults: [] });
    }),
  );
});

it('gives tracks that follow one another, or a clear error, whatever the damage', async () => {
  const edits = fc.array(
    fc.tuple(fc.nat(), fc.nat(30), fc.oneof(fc.string(), fc.constantFrom('\n', '"', '9', ':'))),
  );
  await fc.assert(
    fc.property(someFiles, someStyle, edits, (files, style, changes) => {
      const text = changes.reduce((whole, [place, length, put]) => {
        const at = place % (whole.length + 1);
        return whole.slice(0, at) + put + whole.slice(at + length);
      }, write(files, style).text);
      let tracks;
      try {
        ({ tracks } = parseCue(text));
      } catch (error) {
        return void expect(error.message).toMatch(/^Lists no audio track/);
      }
      tracks.forEach(({ file, fromSeconds, startSeconds, endSeconds }, at) => {
        expect(
          fromSeconds >= 0 && fromSeconds <= startSeconds && startSeconds < (endSeconds ?? Infinity),
        ).toBe(true);
        expect(endSeconds).toBe(tracks[at + 1]?.file === file ? tracks[at + 1].fromSeconds : undefined);
      });
    }),
    { numRuns: 300 },
  );
});

it.each([
  ['03:39:10', 219 + 10 / 75],
  ['3:9:1', 189 + 1 / 75],
  ['125:00:74', 7500 + 74 / 75],
  ['00:75:00', 75],
  ['00:01:75', 2],
  ['04:05', 245],
  ['04:05.5', 245.5],
  ['04:05:250', 245.25],
  ['1:02:03:15', 3723.2],
  ['"00:02:00"', 2],
  ['00 : 02 : 00 ; here', 2],
])('reads the time %s', (text, seconds) => expect(cueSecondsOf(text)).toBeCloseTo(seconds, 9));

it.each(['', '12', 'xx:00:00', '-1:00:00', '00:00:0x'])('refuses the time "%s"', (text) =>
  expect(cueSecondsOf(text)).toBeUndefined(),
);

it.each([
  ['TITLE Plain words', 'Plain words'],
  ['TITLE"Tight"', 'Tight'],
  ['TITLE "Unclosed', 'Unclosed'],
  ['TITLE "12" Mix"', '12" Mix'],
  ['TITLE "Heroes" (live)', '"Heroes" (live)'],
  ['TITLE “Curly”', 'Curly'],
  ['TITLE ""', undefined],
  ['REM TITLE "Out of use"', undefined],
])('reads %s', (line, title) => expect(parseCue(`${line}\nTRACK 1\nINDEX 1 0:0:0`).tags.title).toBe(title));

it.each(['my album.wav WAVE', 'my album.wav', '"my album.wav"', '"my album.wav WAVE', "'my album.wav' mp3"])(
  'reads FILE %s',
  (rest) => expect(spansOf(`FILE ${rest}|TRACK 1|INDEX 1 0:0:0`)[0][1]).toBe('my album.wav'),
);

it('reads remarks and gains, of the album and of each track', () => {
  const head = [
    'REM GENRE Folk Rock',
    'rem date "2011/04/05"',
    'REM DISCNUMBER 2',
    'REM REPLAYGAIN_ALBUM_GAIN -3,10 dB',
  ];
  const own = [
    'SONGWRITER "Anon"',
    'REM REPLAYGAIN_TRACK_GAIN +2.5 dB',
    'REM REPLAYGAIN_TRACK_PEAK 0.75',
    'REM ANY',
  ];
  expect(parseCue(sheetText('a.wav', [['One', 0, ...own]], head))).toMatchObject({
    tags: { genre: ['Folk Rock'], year: 2011, disc: 2 },
    replayGain: { albumGainDb: -3.1 },
    tracks: [{ tags: { composer: ['Anon'] }, replayGain: { trackGainDb: 2.5, trackPeak: 0.75 } }],
    faults: [],
  });
});

it('leaves out data tracks, and their bytes', () => {
  const data = (number) => `TRACK ${number} MODE1/2352`;
  expect(
    spansOf(
      `FILE a|${data(1)}|INDEX 01 0:0:0|TRACK 2 AUDIO|INDEX 00 0:8:0|INDEX 01 0:10:0|${data(3)}|INDEX 00 0:20:0|INDEX 01 0:22:0`,
    ),
  ).toEqual([[2, 'a', 8, 10, 20]]);
  expect(spansOf(`FILE a|TRACK 1 AUDIO|INDEX 01 0:2:0|${data(2)}|INDEX 01 0:0:0`)).toEqual([
    [1, 'a', 0, 2, undefined],
  ]);
});

it('names each bad line, and gives the audio of a lost track to the one before', () => {
  const text =
    'FILE a|TRACK 1|INDEX 01 0:0:0|OOPS|TRACK 2|INDEX 01 soon|TRACK 3|INDEX 01 0:9:0|TRACK 4|INDEX 01 0:5:0';
  expect(spansOf(text)).toEqual([
    [1, 'a', 0, 0, 9],
    [3, 'a', 9, 9, undefined],
  ]);
  expect(parseCue(text.replaceAll('|', '\n')).faults).toEqual([
    { line: 4, cause: expect.stringContaining('OOPS') },
    { line: 5, cause: 'track 2 has no INDEX 01' },
    { line: 6, cause: expect.stringContaining('soon') },
    { line: 10, cause: expect.stringContaining('track 4') },
  ]);
});

it('drops the one track whose time is too late, not all that follow it', () => {
  const starts = [0, 9000, 150, 225].map((frames) => ['x', frames]);
  expect(parseCue(sheetText('a', starts)).tracks.map(({ number }) => number)).toEqual([1, 3, 4]);
});

it('loses no file to a bad time', () => {
  expect(spansOf('FILE a|TRACK 1|INDEX 01 0:0:0|TRACK 2|INDEX 00 0:9:0|FILE b|INDEX 01 ?')).toEqual([
    [1, 'a', 0, 0, undefined],
    [2, 'b', 0, 0, undefined],
  ]);
});

it('takes more than 99 tracks, up to its limit', () => {
  const sheetOf = (length) =>
    sheetText(
      'a',
      Array.from({ length }, (_, at) => ['x', at]),
    );
  expect(parseCue(sheetOf(MAX_CUE_TRACKS)).tracks.at(-1).number).toBe(MAX_CUE_TRACKS);
  expect(() => parseCue(sheetOf(MAX_CUE_TRACKS + 1))).toThrow('more than 10,000 tracks');
});
