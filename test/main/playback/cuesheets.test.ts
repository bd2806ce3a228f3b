import { copyFileSync, mkdirSync, readFileSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, describe, expect, it } from 'vitest';
import { readTextFile } from '../../../main/files/text/read-text-file.ts';
import { selectInFolder } from '../../../main/playback/selection/folder.ts';
import { joined, selectEach, selectItem } from '../../../main/playback/selection/select.ts';
import { DEFAULT_SETTINGS } from '../../../shared/settings.ts';
import { encode, noise } from '../../support/audio.ts';
import { addCueBlock, sheetText } from '../../support/cuesheets.ts';
import { withSlashes } from '../../support/system.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';
import { bytesOf } from '../../support/bytes.ts';
import { apeTag, id3v2, retag, write } from '../tags/builders.ts';

const readText = (path, options = {}) => readTextFile(path, { ...options, codePage: 'auto' });
const context = { settings: DEFAULT_SETTINGS, assertPlayable: () => Promise.resolve(), readText };
const flac = join(suiteDir(), 'two seconds.flac');
const AUDIO = Symbol('audio');

beforeAll(() => void encode(flac, noise(2 * 44100), { args: ['-sample_fmt', 's16'] }));

const sheet = (file, word = 'Song') =>
  sheetText(file, [
    [`${word} 1`, 0],
    [`${word} 2`, 75],
  ]);

function folderOf(files) {
  const dir = tempDir();
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(dir, name)), { recursive: true });
    if (content === AUDIO) copyFileSync(flac, join(dir, name));
    else writeFileSync(join(dir, name), content);
  }
  return dir;
}

const labelsOf = (dir, { tracks }) =>
  tracks.map(({ path, part }) =>
    [withSlashes(relative(dir, path)), part?.tags.title].filter(Boolean).join(': '),
  );
const select = async (dir, ...names) =>
  labelsOf(
    dir,
    joined(
      await selectEach(
        names.map((name) => join(dir, name)),
        context,
      ),
    ),
  );
const songsOf = (name, word = 'Song') => [`${name}: ${word} 1`, `${name}: ${word} 2`];

describe('a FILE that is out of date', () => {
  it.each([
    'Disc.wav',
    'DISC.FLAC',
    'C:\\Rips\\Old\\Disc.wav',
    '/home/someone/Disc.ape',
    '../gone/Disc.flac',
    'Disc',
  ])('is found as %s', async (written) => {
    const dir = folderOf({ 'Disc.flac': AUDIO, 'other.cue': sheet(written) });
    for (const item of ['other.cue', 'Disc.flac', '.'])
      expect(await select(dir, item)).toEqual(songsOf('Disc.flac'));
  });

  it('gives way to the audio that is named as the sheet is', async () => {
    const files = { 'CD1.flac': AUDIO, 'CD1.cue': sheet('CDImage.wav', 'A'), 'CD2.flac': AUDIO };
    const dir = folderOf({ ...files, 'CD2.flac.cue': sheet('CDImage.wav', 'B') });
    const expected = [...songsOf('CD1.flac', 'A'), ...songsOf('CD2.flac', 'B')];
    expect(await select(dir, '.')).toEqual(expected);
    expect(await select(dir, 'CD1.cue', 'CD2.flac.cue')).toEqual(expected);
  });

  it('is found in the subfolder that it names', async () => {
    const dir = folderOf({ 'Audio/Disc.flac': AUDIO, 'a.cue': sheet('audio\\Disc.wav') });
    expect(await select(dir, 'a.cue')).toEqual(songsOf('Audio/Disc.flac'));
  });

  it('is named where it is nowhere, and no other audio is taken for it', async () => {
    const path = join(folderOf({ 'other.flac': AUDIO, 'a.cue': sheet('Disc.wav') }), 'a.cue');
    expect(await selectItem(path, context)).toMatchObject({
      tracks: [],
      problems: [{ path, cause: 'Its audio file is missing: Disc.wav' }],
    });
  });
});

it('searches in Rockbox’s order, and ends with FLAC’s block', async () => {
  const places = ['Music/a.cue', '.rockbox/cue/a.cue', 'Music/a.flac.cue', 'Music/0 notes.cue'];
  for (let first = -1; first <= places.length; first++) {
    const sheets = places.slice(Math.max(0, first)).map((place) => [place, sheet('a.flac', place)]);
    const dir = folderOf({ 'Music/a.flac': AUDIO, ...Object.fromEntries(sheets) });
    const path = join(dir, 'Music/a.flac');
    if (first < 0) retag(path, path, { CUESHEET: sheet('x.wav', 'Tag') });
    addCueBlock(path, [{ sample: 0 }, { sample: 588 }], 88200);
    expect(await select(dir, 'Music')).toEqual(
      songsOf('Music/a.flac', first < 0 ? 'Tag' : (places[first] ?? 'Track')),
    );
  }
});

describe('an embedded sheet', () => {
  const text = sheet('x.wav', 'Песня номер');
  const mp3 = () =>
    readFileSync(encode(join(tempDir(), 'a.mp3'), noise(2 * 44100), { args: ['-id3v2_version', '0'] }));
  const utf16 = (value) => bytesOf([0xff, 0xfe], Buffer.from(value, 'utf16le'));

  it.each([
    ['a Vorbis comment', (dir) => encode(join(dir, 'a.ogg'), noise(2 * 44100), { tags: { cuesheet: text } })],
    ['an APE tag', (dir) => write(join(dir, 'a.mp3'), mp3(), apeTag({ Cuesheet: text }))],
    [
      'a TXXX frame',
      (dir) =>
        write(
          join(dir, 'a.mp3'),
          id3v2(3, [['TXXX', bytesOf([1], utf16('CUESHEET'), [0, 0], utf16(text))]]),
          mp3(),
        ),
    ],
    [
      'a TXXX frame in a code page',
      (dir) =>
        write(
          join(dir, 'a.mp3'),
          id3v2(3, [['TXXX', bytesOf('\0CUESHEET\0', iconv.encode(text, 'cp1251'))]]),
          mp3(),
        ),
    ],
  ])('is read from %s', async (_, make) => {
    const dir = tempDir();
    const name = withSlashes(relative(dir, make(dir)));
    expect(await select(dir, '.')).toEqual(songsOf(name, 'Песня номер'));
  });

  it('is read from FLAC’s block, to the sample, with each track’s own tags', async () => {
    const tags = {
      CUE_TRACK02_TITLE: 'Two',
      cue_track02_artist: 'Guest',
      CUE_TRACK02_REPLAYGAIN_TRACK_GAIN: '-2 dB',
    };
    const path = retag(flac, join(tempDir(), 'a.flac'), tags);
    const tracks = [
      { sample: 0 },
      { sample: 1000, indexes: { 0: 0, 1: 1 } },
      { sample: 44100, isData: true },
    ];
    const selection = await selectItem(addCueBlock(path, tracks, 88200), context);
    expect(selection.tracks.map(({ part }) => part)).toEqual([
      { number: 1, startSeconds: 0, endSeconds: 1001 / 44100, tags: { title: 'Track 1', track: 1 } },
      {
        number: 2,
        startSeconds: 1001 / 44100,
        endSeconds: 1,
        tags: { title: 'Two', artist: ['Guest'], track: 2 },
        replayGain: { trackGainDb: -2 },
      },
    ]);
  });

  it('is passed over in a track that was cut from its image', async () => {
    const dir = tempDir();
    const whole = sheetText(
      'x.wav',
      [0, 75, 7500, 15_000].map((frames) => ['Song', frames]),
    );
    retag(flac, join(dir, 'a.flac'), { CUESHEET: whole });
    expect(await select(dir, 'a.flac')).toEqual(['a.flac']);
  });

  it('is looked for in a folder’s large files and in the chosen one, and not in ordinary tracks', async () => {
    const names = [...'abcdefghi'].map((letter) => `${letter}.flac`);
    const image = readFileSync(retag(flac, join(tempDir(), 'a.flac'), { CUESHEET: sheet('x.wav') }));
    const dir = folderOf(Object.fromEntries(names.map((name) => [name, image])));
    truncateSync(join(dir, 'i.flac'), 90e6);
    const entries = names.map((name) => ({ name, isFolder: false }));
    const selection = await selectInFolder(join(dir, 'b.flac'), entries, context);
    expect(labelsOf(dir, selection)).toEqual([
      'a.flac',
      ...songsOf('b.flac'),
      ...names.slice(2, 8),
      ...songsOf('i.flac'),
    ]);
    expect(selection.firstIndex).toBe(1);
  });
});

describe('an album plays once', () => {
  it('with two sheets for its image, also when all three are chosen', async () => {
    const dir = folderOf({
      'a.flac': AUDIO,
      'a.cue': sheet('a.wav'),
      'a (flac).cue': sheet('a.flac'),
      'z.flac': AUDIO,
    });
    expect(await select(dir, '.')).toEqual([...songsOf('a.flac'), 'z.flac']);
    expect(await select(dir, 'a (flac).cue', 'a.cue', 'a.flac')).toEqual(songsOf('a.flac'));
    expect(await select(dir, 'a (flac).cue', 'a.cue')).toEqual(songsOf('a.flac'));
  });

  it('with a sheet that has a file for each track, which is not even decoded', async () => {
    const text = ['1.flac', '2.flac'].map((file) => sheetText(file, [['Song', 0]], [])).join('');
    const dir = folderOf({ '1.flac': AUDIO, '2.flac': AUDIO, 'a.cue': text });
    const selection = await selectItem(dir, {
      ...context,
      readText: () => Promise.reject(new Error('Decoded')),
    });
    expect([labelsOf(dir, selection), selection.warnings]).toEqual([['1.flac', '2.flac'], []]);
  });

  it('with a sheet that cannot be read', async () => {
    const dir = folderOf({ 'a.flac': AUDIO, 'a.cue': 'Not a sheet' });
    expect(await selectItem(dir, context)).toMatchObject({
      tracks: [{ path: join(dir, 'a.flac') }],
      warnings: [{ path: join(dir, 'a.cue'), cause: expect.stringContaining('Line 1') }],
    });
  });
});

describe('a sheet saved in an ordinary way gives the clean file’s tracks', () => {
  const clean = sheet('Café Noël.flac', 'Déjà vu');
  it.each(
    Object.entries({
      'UTF-8 with a mark': `\ufeff${clean}`,
      'UTF-16 LE with a mark': iconv.encode(clean, 'utf16le', { addBOM: true }),
      'UTF-16 LE': iconv.encode(clean, 'utf16le'),
      'UTF-16 BE with a mark': iconv.encode(clean, 'utf16be', { addBOM: true }),
      'UTF-16 BE': iconv.encode(clean, 'utf16be'),
      'Windows-1252 with CR LF': iconv.encode(clean.replaceAll('\n', '\r\n'), 'cp1252'),
      'Mac Roman with CR': iconv.encode(clean.replaceAll('\n', '\r'), 'macintosh'),
      'DOS, with its end mark': iconv.encode(`${clean}\x1a`, 'cp850'),
      'blank lines and trailing blanks': clean.replaceAll('\n', ' \t\n\n'),
      'no last line ending': clean.trimEnd(),
      'lower case': clean.replace(/^\s*[A-Z]+|AUDIO|WAVE/gm, (word) => word.toLowerCase()),
      'no quotes': clean.replaceAll('"', ''),
      'a decomposed FILE': clean.replace(/FILE.*/, (line) => line.normalize('NFD')),
    }),
  )('%s', async (_, saved) => {
    const dir = folderOf({ 'Café Noël.flac': AUDIO, 'a.cue': saved });
    const album = { album: 'The Album', artist: ['The Band'], albumartist: ['The Band'] };
    const expected = [
      { number: 1, startSeconds: 0, endSeconds: 1, tags: { ...album, title: 'Déjà vu 1', track: 1 } },
      { number: 2, startSeconds: 1, tags: { ...album, title: 'Déjà vu 2', track: 2 } },
    ].map((part) => ({ path: join(dir, 'Café Noël.flac'), part }));
    for (const item of [join(dir, 'a.cue'), dir])
      expect(await selectItem(item, context)).toMatchObject({ tracks: expected, problems: [], warnings: [] });
  });
});

it('counts a sheet as its folder, for bookmarks, only when it covers all the audio there', async () => {
  const book = { 'book.flac': AUDIO, 'book.cue': sheet('book.flac') };
  const [alone, shared] = [folderOf(book), folderOf({ ...book, 'other.flac': AUDIO })];
  expect((await selectItem(join(alone, 'book.cue'), context)).origin).toEqual({
    kind: 'folder',
    path: alone,
  });
  expect((await selectItem(join(shared, 'book.cue'), context)).origin).toBeUndefined();
});
