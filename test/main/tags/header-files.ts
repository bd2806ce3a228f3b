// Files whose tags are in the format's own header: from ffmpeg where it writes one, else laid out by hand.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode, noise } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';
import { be16, be32, id3v1, id3v2, latin1, le16, le32 } from './builders.ts';

const hex = (text) => Buffer.from(text, 'hex');
const zeros = (length) => Buffer.alloc(length);
const chunk = (id, ...parts) => bytesOf(id, be32(bytesOf(...parts).length), ...parts);
const chunk64 = (id, ...parts) => bytesOf(id, be32(0), be32(bytesOf(...parts).length), ...parts);
const smaf = (codeType, options, ...more) =>
  chunk('MMMD', chunk('CNTI', [0, 1, codeType, 0, 0], options), ...more);
const counted = (...texts) => bytesOf(...texts.flatMap((text) => [[text.length], text]));
const placed = (length, parts) =>
  Object.entries(parts).reduce(
    (whole, [at, part]) => (bytesOf(part).copy(whole, Number(at)), whole),
    zeros(length),
  );

function wave64Chunk(guid, ...parts) {
  const content = bytesOf(...parts);
  return bytesOf(guid, le32(content.length + 24), le32(0), content, zeros(-content.length & 7));
}

const SONG = { title: 'Song', artist: ['Band'], comment: 'Note' };
const WRITTEN = { title: 'Song', artist: 'Band', author: 'Band', comment: 'Note' };
const MODULE = { title: 'Song', comment: 'made by\n\n  me' };
const ID3 = id3v2(3, [['TALB', latin1('Album')]]);

/** Rows of a name, the content, the tags and any ReplayGain. */
export function headerFiles(dir) {
  const made = (name, args = [], tags = WRITTEN) =>
    readFileSync(encode(join(dir, name), noise(4410), { tags, args }));
  const real = made('made.rm');
  const wave64 = made('made.w64');
  const guidEnd = hex('f3acd3118cd100c04f8edb8a');
  const modSamples = { 0: 'Song', 20: 'made by', 80: '  me' };
  return [
    ['a.rm', real, SONG],
    [
      'id3.rm',
      bytesOf(real, id3v1({ title: 'From ID3', year: '1999' })),
      { ...SONG, title: 'From ID3', year: 1999 },
    ],
    [
      'v3.ra',
      bytesOf('.ra\xfd', be16(3), be16(31), zeros(14), counted('Song', 'Band', 'c', 'Note'), zeros(99)),
      SONG,
    ],
    // Old text or stray memory behind the terminator.
    [
      'leftovers.rm',
      bytesOf(
        '.RMF',
        be32(18),
        zeros(10),
        'CONT',
        be32(32),
        be16(0),
        be16(10),
        'Song\0\x9c\x01old',
        be16(4),
        'Band',
        zeros(4),
      ),
      { title: 'Song', artist: ['Band'] },
    ],
    [
      'v4.ra',
      bytesOf(
        placed(56, { 0: '.ra\xfd\0\x04\0\0.ra4', 18: be32(65) }),
        counted('Int0', 'dnet'),
        zeros(3),
        counted('Song', 'Band', 'c'),
        '\x04junk',
      ),
      { title: 'Song', artist: ['Band'] },
    ],
    ['a.oma', bytesOf('ea3', ID3.subarray(3), 'EA3', zeros(93)), { album: 'Album' }],
    [
      'a.au',
      made('made.au', [], { title: 'Song', artist: 'Band', track: '4' }),
      { title: 'Song', artist: ['Band'], track: 4 },
    ],
    ['note.au', bytesOf('.snd', be32(32), zeros(16), 'A note\0\0', zeros(9)), { comment: 'A note' }],
    ['a.aiff', made('made.aiff'), SONG],
    [
      'comments.aiff',
      chunk('FORM', 'AIFF', chunk('COMT', be16(2), zeros(6), be16(3), 'One\0', zeros(6), be16(3), 'Two\0')),
      { comment: 'One\nTwo' },
    ],
    ['a.caf', made('made.caf'), SONG],
    ['a.wav', made('made.wav'), SONG],
    [
      'rf64.wav',
      bytesOf(made('made-rf64.wav', ['-rf64', 'always']), 'id3 ', le32(ID3.length), ID3),
      { ...SONG, album: 'Album' },
    ],
    ['rifx.wav', chunk('RIFX', 'WAVE', chunk('LIST', 'INFO', chunk('INAM', 'Song'))), { title: 'Song' }],
    [
      'a.w64',
      bytesOf(
        wave64,
        wave64Chunk(bytesOf('list', guidEnd), 'INFO', 'INAM', le32(5), 'Song\0\0'),
        wave64Chunk(bytesOf('id3 ', guidEnd), ID3),
      ),
      { title: 'Song', album: 'Album' },
    ],
    [
      'summary.w64',
      bytesOf(
        wave64,
        wave64Chunk(hex('bc945f925a52d21186dc00c04f8edb8a'), le32(1), 'INAM', le32(4), hex('1c590000')),
      ),
      { title: '夜' },
    ],
    [
      'a.dff',
      chunk64(
        'FRM8',
        'DSD ',
        chunk64('DSD ', zeros(8)),
        chunk64('DIIN', chunk64('DITI', be32(4), 'Song'), chunk64('DIAR', be32(4), 'Band')),
        chunk64('ID3 ', ID3),
      ),
      { title: 'Song', artist: ['Band'], album: 'Album' },
    ],
    ['a.dsf', bytesOf(placed(100, { 0: 'DSD \x1c', 20: le32(100) }), ID3), { album: 'Album' }],
    ['a.mka', made('made.mka', ['-c:a', 'flac']), SONG],
    [
      'latin.mmf',
      smaf(1, 'M2:\0,ST:One\\, two,AN:Bj\xf6rk,SW:Me,'),
      { title: 'One, two', artist: ['Björk'], composer: ['Me'] },
    ],
    // The second byte of the first character is a backslash.
    ['sjis.mmf', smaf(0, 'ST:\x95\x5c,AN:\x96\xe9,'), { title: '表', artist: ['夜'] }],
    [
      'ucs2.mmf',
      smaf(0x20, bytesOf('ST:', hex('591c4e2c002c'), 'AN:', hex('0041002c'))),
      { title: '夜丬', artist: ['A'] },
    ],
    [
      'data.mmf',
      smaf(
        1,
        '',
        chunk(
          'OPDA',
          chunk('Dch\x23', 'ST', be16(3), Buffer.from('夜')),
          chunk('Dch\x04', 'SW', be16(2), hex('a95d')),
        ),
      ),
      { title: '夜', composer: ['夜'] },
    ],
    ['a.mod', placed(2108, { ...modSamples, 1080: 'M.K.' }), MODULE],
    ['old.mod', placed(1624, { ...modSamples, 470: [1] }), MODULE],
    [
      'a.s3m',
      placed(400, {
        0: 'Song',
        32: [2, 0, 3],
        44: 'SCRM',
        98: [7, 0, 12, 0, 17, 0],
        160: 'made by',
        320: '  me',
      }),
      MODULE,
    ],
    [
      'a.it',
      placed(220, { 0: 'IMPMSong', 46: [1], 54: le16(14), 56: le32(200), 200: 'made by\r\r  me' }),
      MODULE,
    ],
    [
      'a.xm',
      placed(400, {
        0: 'Extended Module: Song',
        58: [4, 1, 20],
        70: [1, 0, 2],
        80: [9],
        87: [3],
        92: [33],
        96: 'One',
        119: [1],
        125: [5],
        170: [29],
        174: 'Two',
      }),
      { title: 'Song', comment: 'One\nTwo' },
    ],
    [
      'sv7.mpc',
      placed(99, { 0: 'MP+\x07\x09', 12: [...le16(16384), ...le16(-650), ...le16(32768), ...le16(125)] }),
      {},
      { trackGainDb: -6.5, trackPeak: 0.5, albumGainDb: 1.25, albumPeak: 1 },
    ],
    // A loudness of 70 dB and a peak of 80 dB, which is a sample of 10,000.
    [
      'sv8.mpc',
      bytesOf('MPCK', 'EI\x04\0', 'RG\x0c\x01', be16(70 * 256), be16(80 * 256), zeros(40)),
      {},
      { trackGainDb: -5.18, trackPeak: 0.305176 },
    ],
  ];
}
