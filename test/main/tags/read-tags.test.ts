import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import * as fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { ByteFile } from '../../../main/files/byte-file.ts';
import { readEmbeddedCover, readFingerprintedTags, readTags } from '../../../main/tags/read-tags.ts';
import { FileError } from '../../../shared/problem.ts';
import { encode, ffmpeg, noise } from '../../support/audio.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import {
  apeTag,
  apic,
  bytes,
  flacPicture,
  id3v1,
  id3v2,
  image,
  latin1,
  le32,
  retag,
  write,
} from './builders.ts';

const dir = suiteDir();
const at = (name) => join(dir, name);
const SECOND = noise(44100);
const JPEG = image('mjpeg');
const WRITTEN = {
  title: 'Jóga 夜',
  artist: 'AC/DC',
  album: 'Either/Or',
  album_artist: 'Various',
  genre: 'Rock (Live)',
  composer: 'Lennon/McCartney',
  date: '1997-09-22',
  track: '300/412',
  disc: '2/3',
};
const READ = {
  title: 'Jóga 夜',
  artist: ['AC/DC'],
  album: 'Either/Or',
  albumartist: ['Various'],
  genre: ['Rock (Live)'],
  composer: ['Lennon/McCartney'],
  year: 1997,
  track: 300,
  disc: 2,
};

const FORMATS = [
  ['v3.mp3', 'id3', ['-id3v2_version', '3']],
  ['v4.mp3', 'id3', []],
  ['a.flac', 'vorbis', []],
  ['a.ogg', 'vorbis', []],
  ['a.opus', 'vorbis', []],
  ['flac.oga', 'vorbis', ['-c:a', 'flac']],
  ['a.m4a', 'mp4', []],
  ['a.wma', 'asf', []],
  ['a.wv', 'ape', []],
  ['a.tta', 'ape', []],
  ['a.aiff', 'id3', ['-write_id3v2', '1']],
  ['a.mka', 'header', ['-c:a', 'flac']],
];
for (const [name, , args] of FORMATS) encode(at(name), SECOND, { tags: WRITTEN, args });
encode(at('a.wav'), SECOND, { tags: { title: 'Info title', artist: 'Info artist' } });
const BARE_MP3 = readFileSync(encode(at('bare.mp3'), SECOND, { args: ['-id3v2_version', '0'] }));

describe('readTags', () => {
  it.each(FORMATS)('reads every field and the duration of %s', async (name, tagType) => {
    const info = await readTags(at(name));
    expect(info).toEqual({ tags: READ, tagType, hasCover: false, durationSeconds: expect.any(Number) });
    expect(info.durationSeconds).toBeCloseTo(1, name === 'a.wma' ? 1 : 3);
  });

  it('goes by the content where the extension disagrees', async () => {
    const path = write(
      at('really-flac.mp3'),
      id3v2(3, [['TIT2', latin1('ID3')]]),
      readFileSync(at('a.flac')),
    );
    expect(await readTags(path)).toMatchObject({ tags: READ, tagType: 'vorbis', durationSeconds: 1 });
  });

  it("prefers the table's tag type, and fills what it leaves empty from the others", async () => {
    const front = id3v2(3, [
      ['TIT2', latin1('v2')],
      ['TALB', latin1(' ')],
    ]);
    const back = [
      apeTag({ Title: 'ape', Album: 'ape', Artist: 'One\0Two' }),
      id3v1({ title: 'v1', year: '1999', track: 7, genre: 17 }),
    ];
    expect((await readTags(write(at('three.mp3'), front, BARE_MP3, ...back))).tags).toEqual({
      title: 'v2',
      album: 'ape',
      artist: ['One', 'Two'],
      year: 1999,
      track: 7,
      genre: ['Rock'],
    });
    const wavpack = await readTags(write(at('three.wv'), front, readFileSync(at('a.wv')), ...back));
    expect(wavpack).toMatchObject({ tagType: 'ape', tags: { title: 'ape', year: 1999 } });
  });

  it('keeps the FLAC comments that come before a damaged one', async () => {
    const content = readFileSync(at('a.flac'));
    content.writeUInt32LE(2 ** 30, content.indexOf('composer=') - 4);
    const { tags } = await readTags(write(at('comments.flac'), content));
    expect(tags).toMatchObject({ title: READ.title, album: READ.album });
    expect(tags).not.toHaveProperty('composer');
  });

  it('reads both the ID3 chunk and the INFO list of a WAV', async () => {
    const tag = id3v2(3, [['TIT2', latin1('ID3 title')]]);
    const path = write(at('both.wav'), readFileSync(at('a.wav')), 'id3 ', le32(tag.length), tag);
    expect(await readTags(path)).toMatchObject({
      tags: { title: 'ID3 title', artist: ['Info artist'] },
      durationSeconds: 1,
    });
  });

  it.each(['gain.flac', 'gain.mp3', 'gain.wv'])('reads ReplayGain from %s', async (name) => {
    const tags = {
      REPLAYGAIN_TRACK_GAIN: '-6.50 dB',
      replaygain_track_peak: '0.988',
      REPLAYGAIN_ALBUM_GAIN: '+1,25 dB',
      REPLAYGAIN_ALBUM_PEAK: 'junk',
    };
    const { replayGain } = await readTags(encode(at(name), SECOND, { tags }));
    expect(replayGain).toEqual({ trackGainDb: -6.5, trackPeak: 0.988, albumGainDb: 1.25 });
  });

  it.each(['words.flac', 'words.m4a'])('reads lyrics, comment and grouping from %s', async (name) => {
    const path = encode(at(name), SECOND, {
      tags: { lyrics: 'La\nLa la', comment: 'Nice', grouping: 'Suite' },
    });
    expect(await readTags(path)).toMatchObject({
      lyrics: 'La\nLa la',
      tags: { comment: 'Nice', grouping: 'Suite' },
    });
  });

  const cut = (name) => readFileSync(at(name)).subarray(0, -5000);
  const twice = (name) =>
    bytes(readFileSync(at(name)), readFileSync(encode(at(`next-${name}`), noise(30000))));
  it.each([
    ['no-header.mp3', () => readFileSync(encode(at('cbr.mp3'), SECOND, { args: ['-write_xing', '0'] }))],
    ['cut.mp3', () => cut('v4.mp3')],
    ['joined.mp3', () => twice('v4.mp3')],
    ['cut.ogg', () => cut('a.ogg')],
    ['chained.ogg', () => twice('a.ogg')],
    ['cut.wma', () => cut('a.wma')],
    ['streamed.flac', () => ffmpeg(['-i', at('a.wav'), '-f', 'flac', '-'])],
    ['fragmented.m4a', () => ffmpeg(['-i', at('a.wav'), '-movflags', 'empty_moov', '-f', 'mp4', '-'])],
  ])('does not guess the duration of %s', async (name, content) => {
    expect(await readTags(write(at(name), content()))).not.toHaveProperty('durationSeconds');
  });

  it('names the file and the cause when it cannot be read', async () => {
    await expect(readTags(at('none.mp3'))).rejects.toEqual(
      new FileError(at('none.mp3'), 'No such file or folder'),
    );
    await expect(readTags(dir)).rejects.toEqual(new FileError(dir, 'Is a folder, not a file'));
  });

  it.skipIf(process.platform === 'win32')('does not wait for a FIFO', async () => {
    execFileSync('mkfifo', [at('pipe.mp3')]);
    await expect(readTags(at('pipe.mp3'))).rejects.toEqual(
      new FileError(at('pipe.mp3'), 'Is a device, pipe or socket, not a file'),
    );
  });

  it('gives well-formed results for any damaged copy', async () => {
    const sources = [...FORMATS.map(([name]) => name), 'a.wav'];
    const edits = fc.array(fc.tuple(fc.integer({ min: -900, max: 900 }), fc.nat(255)), { maxLength: 12 });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom(...sources),
        edits,
        fc.option(fc.integer({ min: 1, max: 2000 }), { freq: 2 }),
        async (name, changes, length) => {
          const content = readFileSync(at(name)).subarray(0, length ?? Infinity);
          for (const [offset, value] of changes)
            content[offset < 0 ? content.length + offset : offset] = value;
          const path = write(at(`damaged-${name}`), content);
          const { tags, durationSeconds = 1 } = await readFingerprintedTags(path);
          for (const value of [durationSeconds, ...Object.values(tags).flat()]) {
            expect(typeof value === 'string' ? value.length : value).toBeGreaterThan(0);
          }
          await readEmbeddedCover(path);
        },
      ),
      { numRuns: 400 },
    );
  });
});

describe('embedded covers', () => {
  const LARGE = bytes(JPEG, Buffer.alloc(500_000, 7));
  const attach = (name, picture) => {
    const art = write(at(`art.${picture[0] === 0xff ? 'jpg' : 'bmp'}`), picture);
    ffmpeg([
      '-i',
      at(name),
      '-i',
      art,
      '-map',
      '0',
      '-map',
      '1',
      '-c',
      'copy',
      '-disposition:v',
      'attached_pic',
      at(`art-${name}`),
    ]);
    return at(`art-${name}`);
  };

  it.each([
    ['ID3', () => attach('v3.mp3', LARGE)],
    ['FLAC', () => attach('a.flac', LARGE)],
    ['MP4', () => attach('a.m4a', LARGE)],
    [
      'APE',
      () =>
        write(
          at('ape.mp3'),
          BARE_MP3,
          apeTag({ 'Cover Art (Front)': bytes('a.jpg\0', LARGE), Title: READ.title }),
        ),
    ],
  ])('in %s are seen without being read, and read when asked for', async (_, build) => {
    const path = build();
    const reads = vi.spyOn(ByteFile.prototype, 'bytes');
    expect(await readTags(path)).toMatchObject({ hasCover: true, tags: { title: READ.title } });
    expect(reads.mock.results.reduce((sum, { value }) => sum + value.length, 0)).toBeLessThan(20_000);
    reads.mockRestore();
    expect(LARGE.equals((await readEmbeddedCover(path)).bytes)).toBe(true);
  });

  it('are found in Ogg', async () => {
    const path = encode(at('art.ogg'), SECOND, {
      tags: { metadata_block_picture: flacPicture(JPEG).toString('base64') },
    });
    expect((await readTags(path)).hasCover).toBe(true);
    expect(await readEmbeddedCover(path)).toEqual({ mimeType: 'image/jpeg', bytes: new Uint8Array(JPEG) });
  });

  it('may be BMP in MP4', async () => {
    expect((await readEmbeddedCover(attach('a.m4a', image('bmp')))).mimeType).toBe('image/bmp');
  });

  it('are chosen front first, and typed by their bytes', async () => {
    const pictures = [
      apic(4, JPEG),
      apic(3, '<svg xmlns="http://www.w3.org/2000/svg"/>', 'image/png'),
      apic(3, image('png'), 'text/html'),
    ];
    const path = write(
      at('several.mp3'),
      id3v2(
        3,
        pictures.map((body) => ['APIC', body]),
      ),
      BARE_MP3,
    );
    expect((await readEmbeddedCover(path)).mimeType).toBe('image/png');
  });
});

describe('the fingerprint', () => {
  const fingerprint = async (path) => (await readFingerprintedTags(path)).fingerprint;

  it.each(['v4.mp3', 'a.flac', 'a.ogg', 'a.m4a', 'a.wav', 'a.aiff', 'a.wv'])(
    'of %s follows the audio, not the tags',
    async (name) => {
      // Both go through the muxer, which may lay the audio out differently from the encoder.
      const before = await fingerprint(retag(at(name), at(`short-${name}`), { title: 'x' }));
      expect(await fingerprint(retag(at(name), at(`long-${name}`), { comment: 'x'.repeat(70_000) }))).toBe(
        before,
      );
      const other = encode(at(`other-${name}`), noise(44100, 2));
      expect(await fingerprint(retag(other, other, { title: 'x' }))).not.toBe(before);
    },
  );
});
