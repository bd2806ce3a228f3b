import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, vi } from 'vitest';
import { ByteFile } from '../../../main/files/byte-file.ts';
import { readEmbeddedCover, readFingerprintedTags, readTags } from '../../../main/tags/read-tags.ts';
import { FileError } from '../../../shared/problem.ts';
import { encode, ffmpeg, noise } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { apeTag, apic, flacPicture, id3v1, id3v2, image, latin1, le32, retag, write } from './builders.ts';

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
    expect(info).toMatchObject({ tagType, hasCover: false });
    expect(info.tags).toEqual(READ);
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
    bytesOf(readFileSync(at(name)), readFileSync(encode(at(`next-${name}`), noise(30000))));
  it.each([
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

  it('takes ID3v1 before APE in an MP3, but not a value that APE completes', async () => {
    const title = 'A title that is too long for thirty bytes';
    const back = [
      apeTag({ Title: title, Artist: 'Ape and more' }),
      id3v1({ title: title.slice(0, 30), artist: 'Ape' }),
    ];
    const info = await readTags(write(at('two.mp3'), BARE_MP3, ...back));
    expect(info).toMatchObject({ tags: { title, artist: ['Ape'] }, tagVersions: ['ID3v1', 'APEv2'] });
  });

  it.each(FORMATS)('finds the tags of %s behind junk, under a wrong name', async (name, tagType) => {
    for (const junk of ['<html>Not found</html>'.repeat(900), Buffer.alloc(777), Buffer.alloc(5, 0xff)]) {
      const info = await readTags(write(at('junk.ac3'), junk, readFileSync(at(name))));
      expect([info.tags, info.tagType]).toEqual([READ, tagType]);
    }
  });

  it.each([
    ['-1280', 0],
    ['384', 6.5],
    ['loud', -3],
  ])("brings an R128 gain of %s to ReplayGain's level", async (gain, trackGainDb) => {
    const tags = { R128_TRACK_GAIN: gain, R128_ALBUM_GAIN: '-2816', REPLAYGAIN_TRACK_GAIN: '-3 dB' };
    const { replayGain } = await readTags(encode(at('r128.opus'), SECOND, { tags }));
    expect(replayGain).toEqual({ trackGainDb, albumGainDb: -6 });
  });
});

describe('embedded covers', () => {
  const LARGE = bytesOf(JPEG, Buffer.alloc(500_000, 7));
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
      'Matroska',
      () =>
        retag(at('a.mka'), at('art.mka'), { title: READ.title }, [
          '-attach',
          write(at('cover.jpg'), LARGE),
          '-metadata:s:t',
          'mimetype=image/jpeg',
        ]),
    ],
    [
      'Ogg',
      () => {
        const list = write(
          at('art.txt'),
          ';FFMETADATA1\nmetadata_block_picture=',
          flacPicture(LARGE).toString('base64').replaceAll('=', '\\='),
          '\n',
        );
        ffmpeg([
          '-i',
          at('a.ogg'),
          '-i',
          list,
          '-c',
          'copy',
          '-map_metadata:s:a',
          '1:g',
          '-metadata:s:a',
          `title=${READ.title}`,
          at('large.ogg'),
        ]);
        return at('large.ogg');
      },
    ],
    [
      'APE',
      () =>
        write(
          at('ape.mp3'),
          BARE_MP3,
          apeTag({ 'Cover Art (Front)': bytesOf('a.jpg\0', LARGE), Title: READ.title }),
        ),
    ],
  ])('in %s are seen without being read, and read when asked for', async (_, build) => {
    const path = build();
    const reads = vi.spyOn(ByteFile.prototype, 'readInto');
    expect(await readTags(path)).toMatchObject({ hasCover: true, tags: { title: READ.title } });
    expect(reads.mock.results.reduce((sum, { value }) => sum + value, 0)).toBeLessThan(LARGE.length / 4);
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
