import { join } from 'node:path';
import { deflateSync } from 'node:zlib';
import * as fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { readEmbeddedCover, readReplayGain, readTags } from '../../../main/tags/read-tags.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import {
  apeTag,
  be32,
  id3Frame,
  id3Tag,
  id3v1,
  id3v2,
  image,
  latin1,
  syncSafe,
  unsynchronise,
  utf16,
  utf8,
  write,
} from './builders.ts';

const path = join(suiteDir(), 'a.mp3');
const tagsIn = async (...parts) => (await readTags(write(path, ...parts))).tags;
const LONG = 'x'.repeat(300);

describe('ID3v2', () => {
  it.each([
    [
      'version 2.2',
      id3v2(2, [
        ['TT2', latin1(LONG)],
        ['TP1', latin1('Aÿ')],
      ]),
    ],
    [
      'an unsynchronised tag',
      id3Tag(
        3,
        unsynchronise(bytesOf(id3Frame(3, 'TIT2', utf16(LONG)), id3Frame(3, 'TPE1', utf16('Aÿ')))),
        0x80,
      ),
    ],
    [
      'unsynchronised frames',
      id3v2(4, [
        ['TIT2', bytesOf(syncSafe(603), unsynchronise(utf16(LONG))), 0x03],
        ['TPE1', unsynchronise(utf16('Aÿ')), 0x02],
      ]),
    ],
    [
      'a compressed frame',
      id3v2(3, [
        ['TIT2', bytesOf(be32(301), deflateSync(latin1(LONG))), 0x80],
        ['TPE1', latin1('Aÿ')],
      ]),
    ],
    [
      'an extended header',
      id3Tag(
        3,
        bytesOf(
          be32(6),
          Buffer.alloc(6),
          id3Frame(3, 'TIT2', latin1(LONG)),
          id3Frame(3, 'TPE1', latin1('Aÿ')),
        ),
        0x40,
      ),
    ],
    [
      'version 2.4 with plain frame sizes',
      id3Tag(4, bytesOf(id3Frame(3, 'TIT2', latin1(LONG)), id3Frame(3, 'TPE1', latin1('Aÿ')))),
    ],
    [
      'two tags in a row',
      bytesOf(
        id3v2(4, [['TIT2', utf8(LONG)]]),
        id3v2(3, [
          ['TIT2', latin1('Old')],
          ['TPE1', latin1('Aÿ')],
        ]),
      ),
    ],
    [
      'a frame that cannot be decoded',
      id3v2(4, [
        ['TIT2', utf8(LONG)],
        ['COMM', bytesOf([2], 'eng', [0, 0, 0, 65, 0])],
        ['TPE1', utf8('Aÿ')],
      ]),
    ],
    [
      'a tag that is cut short',
      id3v2(3, [
        ['TIT2', latin1(LONG)],
        ['TPE1', latin1('Aÿ')],
        ['TALB', latin1(LONG)],
      ]).subarray(0, -9),
    ],
  ])('reads %s', async (_, tag) => {
    expect(await tagsIn(tag)).toEqual({ title: LONG, artist: ['Aÿ'] });
  });

  it.each([
    ['(17)', ['Rock']],
    ['17', ['Rock']],
    ['(17)Rock', ['Rock']],
    ['8\0Dub', ['Jazz', 'Dub']],
    ['80s (UK)', ['80s (UK)']],
    ['R&B/Soul', ['R&B/Soul']],
  ])('reads the genre %j', async (text, genre) => {
    for (const encoded of [latin1(text), utf16(text)])
      expect(await tagsIn(id3v2(3, [['TCON', encoded]]))).toEqual({ genre });
  });

  it("tells comments and lyrics from iTunes' own data", async () => {
    const frames = [
      ['COMM', latin1('engiTunNORM\0 000001')],
      ['USLT', latin1('eng\0La la')],
    ];
    expect(await readTags(write(path, id3v2(3, frames)))).toEqual({
      tags: {},
      tagType: 'id3',
      tagVersions: ['ID3v2.3'],
      hasCover: false,
      lyrics: 'La la',
    });
    expect(await tagsIn(id3v2(3, [...frames, ['COMM', latin1('eng\0Mine')]]))).toEqual({ comment: 'Mine' });
  });

  it.each([
    ['lines', 0, ['One', 'Twö'], '[00:01.50]One\n[01:01.50]Twö'],
    ['syllables', 0, ['Str', 'ange', '\nNight'], '[00:01.50]Strange\n[02:01.50]Night'],
    ['UTF-16', 1, ['夜', 'Ā'], '[00:01.50]夜\n[01:01.50]Ā'],
  ])('gives synchronised %s as LRC', async (_, encoding, pieces, lrc) => {
    const string = (text) => (encoding ? Buffer.from(`\ufeff${text}\0`, 'utf16le') : bytesOf(text, [0]));
    const timed = pieces.flatMap((text, index) => [string(text), be32(1500 + index * 60_000)]);
    const synced = ['SYLT', bytesOf([encoding], 'eng', [2, 1], string(''), ...timed)];
    expect(await readTags(write(path, id3v2(3, [synced])))).toMatchObject({ lyrics: lrc, syncedLyrics: lrc });
    const both = await readTags(write(path, id3v2(3, [synced, ['USLT', latin1('eng\0Plain')]])));
    expect(both).toMatchObject({ lyrics: 'Plain', syncedLyrics: lrc });
  });

  it('reads ID3v1.0, whose comment fills the place of the track number', async () => {
    const tag = id3v1({ title: 'Short\0left over', album: 'Spaces   ', year: '1984', genre: 0 });
    tag.write('c'.repeat(30), 97);
    const { tags, tagVersions } = await readTags(write(path, 'audio', tag));
    expect(tags).toEqual({
      title: 'Short',
      album: 'Spaces',
      year: 1984,
      comment: 'c'.repeat(30),
      genre: ['Blues'],
    });
    expect(tagVersions).toEqual(['ID3v1']);
    expect((await readTags(write(path, 'audio', id3v1({ genre: 0 })))).tags).toEqual({});
  });

  it('reads ReplayGain from RVA2', async () => {
    const frames = [
      ['RVA2', bytesOf('track\0', [1, 0xf3, 0x00, 16, 0x40, 0x00])],
      ['RVA2', bytesOf('album\0', [2, 0, 0, 0], [1, 0x02, 0x00, 0])],
    ];
    const { replayGain } = await readTags(write(path, id3v2(4, frames)));
    expect(replayGain).toEqual({ trackGainDb: -6.5, trackPeak: 0.5, albumGainDb: 1 });
    expect(await readReplayGain(path)).toEqual(replayGain);
  });

  it('reads a tag that follows the audio, and Lyrics3', async () => {
    const tag = id3Tag(4, id3Frame(4, 'TALB', utf8('Late')), 0x10);
    const lyrics = 'LYRICSBEGINLYR00009[00:01]LaETT00010Long title';
    const back = [
      tag,
      '3DI',
      tag.subarray(3, 10),
      lyrics,
      `0000${lyrics.length}LYRICS200`,
      id3v1({ title: 'Long', track: 3 }),
    ];
    expect(await readTags(write(path, id3v2(3, [['TPE1', latin1('A')]]), ...back))).toMatchObject({
      tags: { artist: ['A'], album: 'Late', title: 'Long title', track: 3 },
      syncedLyrics: '[00:01]La',
      tagVersions: ['ID3v2.3', 'ID3v2.4', 'Lyrics3v2', 'ID3v1.1'],
    });
  });

  it('reads the picture of version 2.2', async () => {
    write(path, id3v2(2, [['PIC', bytesOf([0], 'PNG', [3], 'front\0', image('png'))]]));
    expect((await readEmbeddedCover(path)).mimeType).toBe('image/png');
  });

  it('keeps ID3v1 when the APE tag before it is damaged', async () => {
    const ape = apeTag({ Album: 'Sound', Artist: 'Damaged' });
    ape.writeUInt32LE(9999, ape.indexOf('Artist') - 8);
    expect(await tagsIn(Buffer.alloc(500), ape, id3v1({ title: 'v1' }))).toEqual({
      title: 'v1',
      album: 'Sound',
    });
  });

  it('keeps any list of names whole', async () => {
    const name = fc.string({ unit: 'grapheme', minLength: 1 }).filter((text) => text === text.trim());
    const encodings = fc.constantFrom([3, utf16], [4, utf16], [4, utf8]);
    await fc.assert(
      fc.asyncProperty(
        fc.uniqueArray(name, { minLength: 1 }),
        encodings,
        async (names, [version, encoded]) => {
          const body = encoded(names.join('\0'));
          expect(
            await tagsIn(
              id3v2(version, [
                ['TPE1', body],
                ['TCOM', body],
              ]),
            ),
          ).toEqual({ artist: names, composer: names });
        },
      ),
    );
  });
});
