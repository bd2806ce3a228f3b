import { writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { beforeAll, describe, expect, it } from 'vitest';
import { encode, firstDifference, noise, referenceDecode } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { corpus, CORPUS_DIR, hasCorpus } from '../../support/corpus.ts';
import { addCueBlock, cueTime, SAMPLES_PER_CD_FRAME, sheetText } from '../../support/cuesheets.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';

const root = suiteDir();
const at = (name) => join(root, name);
const END = 200;
const signal = noise(END * SAMPLES_PER_CD_FRAME);
const slice = (from, to) => signal.subarray(2 * from * SAMPLES_PER_CD_FRAME, 2 * to * SAMPLES_PER_CD_FRAME);
const text = sheetText('disc.wav', [
  ['One', 33, 'INDEX 00 00:00:00'],
  ['Two', 77, `INDEX 00 ${cueTime(70)}`, 'PERFORMER "Guest"'],
  ['Three', 151],
]);

beforeAll(() => {
  const flac = (name, samples, tags = {}) =>
    encode(at(name), samples, { tags, args: ['-sample_fmt', 's16'] });
  flac('beside/disc.flac', signal);
  writeFileSync(at('beside/disc.cue'), text);
  flac('tag/disc.flac', signal, { CUESHEET: text });
  const starts = [33, 77, 151].map((frames) => ({ sample: frames * SAMPLES_PER_CD_FRAME }));
  addCueBlock(flac('block/disc.flac', signal), starts, END * SAMPLES_PER_CD_FRAME);
  [0, 77, 151].forEach((from, index, all) =>
    flac(`split/${index + 1}.flac`, slice(from, all[index + 1] ?? END)),
  );
  writeFileSync(
    at('split/disc.cue'),
    `FILE "1.wav" WAVE\nTRACK 01 AUDIO\nINDEX 01 00:00:33\nTRACK 02 AUDIO\nINDEX 00 00:00:70
     FILE "2.wav" WAVE\nINDEX 01 00:00:00\nFILE "3.wav" WAVE\nTRACK 03 AUDIO\nINDEX 01 00:00:00`,
  );
  [0, 33, 77].forEach((from, index, all) => flac(`hidden/${index}.flac`, slice(from, all[index + 1] ?? END)));
  writeFileSync(
    at('hidden/disc.cue'),
    `FILE "0.wav" WAVE\nTRACK 01 AUDIO\nINDEX 00 00:00:00\nFILE "1.wav" WAVE\nINDEX 01 00:00:00
     FILE "2.wav" WAVE\nTRACK 02 AUDIO\nINDEX 01 00:00:00\nTRACK 03 AUDIO\nINDEX 01 00:00:74`,
  );
});

async function render(...args) {
  const path = join(tempDir(), 'out.wav');
  const { code, stderr } = await spindle(['render', ...args, '-o', path]);
  return { code, stderr, samples: referenceDecode(path) };
}

it.each(['beside/disc.cue', 'tag/disc.flac', 'block/disc.flac', 'split/disc.cue', 'hidden/disc.cue'])(
  'renders %s bit for bit, and each track from its INDEX 01 to the next',
  async (name) => {
    const spans = [
      [0, END],
      [33, 77],
      [77, 151],
      [151, END],
    ];
    for (const [number, span] of spans.entries()) {
      const { code, samples } = await render(at(name), ...(number > 0 ? ['--track', String(number)] : []));
      expect([number, code, firstDifference(samples, slice(...span))]).toEqual([number, 0, -1]);
    }
  },
);

it.each(['beside', 'split', 'hidden'])('renders the folder %s once', async (name) => {
  expect(firstDifference((await render(at(name))).samples, signal)).toBe(-1);
});

it('names a bad line, and renders all the same', async () => {
  const path = join(tempDir(), 'bad.cue');
  writeFileSync(path, text.replace('disc.wav', at('beside/disc.flac')).replace('00:01:02', 'later'));
  const { code, stderr, samples } = await render(path);
  expect([code, firstDifference(samples, signal)]).toEqual([0, -1]);
  expect(stderr).toMatch(/bad\.cue: Line 12: .*later/);
});

it('describes a sheet, and the audio files that have one', async () => {
  const names = ['beside/disc.cue', 'beside/disc.flac', 'tag/disc.flac', 'split/1.flac'];
  const { code, json } = await spindle(['info', '--json', ...names.map(at)]);
  const sheetFor = (file) => ({
    title: 'The Album',
    performer: 'The Band',
    tracks: [
      { number: 1, title: 'One', performer: 'The Band', file, start: 33 / 75, end: 77 / 75 },
      { number: 2, title: 'Two', performer: 'Guest', file, start: 77 / 75, end: 151 / 75 },
      { number: 3, title: 'Three', performer: 'The Band', file, start: 151 / 75, end: END / 75 },
    ],
  });
  expect([code, json[3].cuesheet]).toEqual([0, undefined]);
  expect(json.slice(0, 3)).toMatchObject([
    { type: 'cuesheet', ...sheetFor(at(names[1])) },
    { type: 'audio', cuesheet: { path: at(names[0]), embedded: false, ...sheetFor(at(names[1])) } },
    { type: 'audio', cuesheet: { embedded: true, ...sheetFor(at(names[2])) } },
  ]);
});

it('lists each album’s tracks once in the library', async () => {
  const flags = ['--json', '--data-dir', tempDir()];
  expect((await spindle(['scan', root, ...flags])).json).toMatchObject([{ added: 16, failed: 0 }]);
  const { json } = await spindle(['tracks', '--search', 'guest', ...flags]);
  const second = {
    part: 2,
    start: 77 / 75,
    duration: expect.closeTo(74 / 75, 9),
    tags: { title: 'Two', track: 2 },
  };
  expect(json).toMatchObject(
    ['beside', 'tag'].map((folder) => ({ path: at(`${folder}/disc.flac`), ...second })),
  );
});

describe.skipIf(!hasCorpus)('the corpus', () => {
  const secondsOf = (time) =>
    time.split(':').reduce((sum, field, index) => sum + field * [60, 1, 1 / 75][index], 0);

  it('has every sheet read as its manifest says', async () => {
    const sheets = corpus.filter(({ codec }) => codec === 'cue');
    const { code, json } = await spindle(['info', '--json', ...sheets.map(({ path }) => path)]);
    expect([code, json.length > 0]).toEqual([0, true]);
    sheets.forEach(({ file, tags, tracks }, index) => {
      const info = json[index];
      expect([file, info.title, info.performer, info.genre, info.year?.toString(), info.warnings]).toEqual([
        ...[file, tags.album, tags.albumartist, tags.genre, tags.year, undefined],
      ]);
      expect(
        info.tracks.map((track) => [
          track.number,
          track.title,
          track.performer,
          basename(track.file),
          track.start,
        ]),
      ).toEqual(
        tracks.map((track) => [
          ...[track.number, track.title, track.artist ?? tags.albumartist],
          file === 'cue/file.cue' ? 'file.mp3' : track.file,
          expect.closeTo(secondsOf(track.index01), 9),
        ]),
      );
    });
  });

  it('has its embedded sheets listed', async () => {
    const paths = ['embedded_cue', 'silence-44-s'].map((name) => join(CORPUS_DIR, `audio/flac/${name}.flac`));
    const [tag, block] = (await spindle(['info', '--json', ...paths])).json.map(({ cuesheet }) => cuesheet);
    // The first is one second long, and its sheet is for three minutes.
    expect(tag).toMatchObject({ title: 'Short file', performer: 'Test for flacon', used: false });
    expect(tag.tracks.map(({ start }) => Math.round(start * 75))).toEqual([33, 3450, 6385, 12_080]);
    expect(block).toMatchObject({
      used: true,
      tracks: [
        { number: 1, start: 0, end: 1 },
        { number: 3, start: 2 },
      ],
    });
  });

  it('plays file.cue from the MP3 beside it', async () => {
    const sheet = join(CORPUS_DIR, 'cue/file.cue');
    expect((await render(sheet)).samples.length).toBe(2 * 44100);
    expect((await render(sheet, '--track', '1')).samples.length).toBe(2 * SAMPLES_PER_CD_FRAME);
  });
});
