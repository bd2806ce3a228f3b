// A file for each generic tag type, laid out by its specification around audio from ffmpeg.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { encode, noise } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';
import { apeTag, apic, be16, be32, flacPicture, id3v2, le16, le32, utf16, utf8 } from './builders.ts';

export const TAGS = {
  title: `Jóga / 夜 ${'long '.repeat(400)}end`,
  artist: ['AC/DC', 'Crosby, Stills; Nash'],
  album: 'Either/Or',
  albumartist: ['One/Two', 'Three'],
  genre: ['R&B/Soul', 'Rock (Live); Pop'],
  composer: ['Lennon/McCartney', 'Dvořák'],
  comment: `First\nSecond ${'x'.repeat(3000)}`,
  grouping: 'Suite 1/2',
  year: 1997,
  track: 3,
  disc: 2,
};
export const LYRICS = 'La / la\nLa la';
export const REPLAY_GAIN = { trackGainDb: -6.5, trackPeak: 0.988, albumGainDb: 1.25, albumPeak: 1.1 };

const GAINS = Object.entries({
  replaygain_track_gain: '-6.50 dB',
  replaygain_track_peak: '0.988',
  replaygain_album_gain: '+1.25 dB',
  replaygain_album_peak: '1.100000',
});
const VALUES = [...Object.values({ ...TAGS, year: '1997', track: '3/12', disc: '2/3' }), LYRICS];
/** Takes the format's names in the order of `TAGS`, and then that of the lyrics. */
const named = (names) => names.split(',').map((name, index) => [name, [VALUES[index]].flat()]);
const repeated = (names) => named(names).flatMap(([name, values]) => values.map((value) => [name, value]));

function id3(version, picture) {
  const names = {
    2: 'TT2,TP1,TAL,TP2,TCO,TCM,COM,TT1,TYE,TRK,TPA,ULT',
    3: 'TIT2,TPE1,TALB,TPE2,TCON,TCOM,COMM,TIT1,TYER,TRCK,TPOS,USLT',
    4: 'TIT2,TPE1,TALB,TPE2,TCON,TCOM,COMM,GRP1,TDRC,TRCK,TPOS,USLT',
  }[version];
  const text = (values) => (version === 4 ? utf8(values.join('\0')) : utf16(values.join('\0\ufeff')));
  const withLanguage = (body) => bytesOf([body[0]], 'eng', body.subarray(1));
  return id3v2(version, [
    ...named(names).map(([id, values]) => [
      id,
      /^(COM|U)/.test(id) ? withLanguage(text(['', ...values])) : text(values),
    ]),
    ...GAINS.map((pair) => [version === 2 ? 'TXX' : 'TXXX', text(pair)]),
    version === 2 ? ['PIC', bytesOf([0], 'JPG', [3], 'Front\0', picture)] : ['APIC', apic(3, picture)],
  ]);
}

function ape(picture) {
  const fields = named(
    'Title,Artist,Album,Album Artist,Genre,Composer,Comment,Grouping,Year,Track,Disc,Lyrics',
  );
  const items = [...fields.map(([name, values]) => [name, values.join('\0')]), ...GAINS];
  return apeTag({ ...Object.fromEntries(items), 'Cover Art (Front)': bytesOf('front\0', picture) });
}

function comments(more = []) {
  const fields = repeated(
    'TITLE,ARTIST,ALBUM,ALBUMARTIST,GENRE,COMPOSER,COMMENT,GROUPING,DATE,TRACKNUMBER,DISCNUMBER,LYRICS',
  );
  const all = [...more, ...fields, ...GAINS].map((pair) => Buffer.from(pair.join('=')));
  return bytesOf(le32(0), le32(all.length), ...all.flatMap((comment) => [le32(comment.length), comment]));
}

function flac(plain, picture) {
  const block = (kind, content) => bytesOf([kind], be32(content.length).slice(1), content);
  return bytesOf(
    plain.subarray(0, 42),
    block(4, comments()),
    block(6, flacPicture(picture)),
    plain.subarray(42),
  );
}

/** The comments go on pages of 255 bytes, so that values straddle them. The checksums are left out. */
function opus(plain, picture) {
  const packet = bytesOf(
    'OpusTags',
    comments([['METADATA_BLOCK_PICTURE', flacPicture(picture).toString('base64')]]),
  );
  const second = plain.indexOf('OggS', 4);
  const pages = [];
  for (let at = 0; at <= packet.length; at += 255) {
    const payload = packet.subarray(at, at + 255);
    pages.push(plain.subarray(second, second + 26), [1, payload.length], payload);
  }
  return bytesOf(plain.subarray(0, second), ...pages, plain.subarray(plain.indexOf('OggS', second + 4)));
}

function mp4(plain, picture) {
  const box = (name, ...parts) => bytesOf(be32(8 + bytesOf(...parts).length), name, ...parts);
  const data = (type, content) => box('data', be32(type), be32(0), Buffer.from(content));
  const items = named('©nam,©ART,©alb,aART,©gen,©wrt,©cmt,©grp,©day,trkn,disk,©lyr').map(([name, values]) =>
    /trkn|disk/.test(name)
      ? box(name, data(0, bytesOf([0, 0], ...values[0].split('/').map(Number).map(be16), [0, 0])))
      : box(name, ...values.map((value) => data(1, value))),
  );
  const gains = GAINS.map(([name, value]) =>
    box('----', box('mean', be32(0), 'com.apple.iTunes'), box('name', be32(0), name), data(1, value)),
  );
  const cover = box('covr', data({ 0xff: 13, 0x89: 14, 0x42: 27 }[picture[0]], picture));
  const userData = box('udta', box('meta', be32(0), box('ilst', ...items, cover, ...gains)));
  const movie = plain.lastIndexOf('moov');
  return bytesOf(
    plain.subarray(0, movie - 4),
    box('moov', plain.subarray(movie + 4, plain.lastIndexOf('udta') - 4), userData),
  );
}

function asf(plain, picture) {
  const wide = (text) => Buffer.from(`${text}\0`, 'utf16le');
  const attribute = (name, type, value) =>
    bytesOf(le16(wide(name).length), wide(name), le16(type), le16(value.length), value);
  const fields = repeated(
    'Title,Author,WM/AlbumTitle,WM/AlbumArtist,WM/Genre,WM/Composer,Description,WM/ContentGroupDescription,WM/Year,WM/TrackNumber,WM/PartOfSet,WM/Lyrics',
  );
  const attributes = [
    attribute(
      'WM/Picture',
      1,
      bytesOf([3], le32(picture.length), wide('image/jpeg'), wide('Front'), picture),
    ),
    ...[...fields, ...GAINS].map(([name, value]) =>
      name === 'WM/TrackNumber' ? attribute(name, 3, bytesOf(le32(3))) : attribute(name, 0, wide(value)),
    ),
  ];
  const content = bytesOf(le16(attributes.length), ...attributes);
  const object = bytesOf(
    Buffer.from('40a4d0d207e3d21197f000a0c95ea850', 'hex'),
    le32(24 + content.length),
    le32(0),
    content,
  );
  const sizes = [le32(plain.readUInt32LE(16) + object.length), le32(0), le32(plain.readUInt32LE(24) + 1)];
  return bytesOf(plain.subarray(0, 16), ...sizes, plain.subarray(28, 30), object, plain.subarray(30));
}

/** Rows of a name, the tag's type, and a function from a cover to the file's content. */
export function genericFiles(dir) {
  const [mp3, ...plain] = ['mp3', 'flac', 'opus', 'm4a', 'wma', 'tta'].map((extension) =>
    readFileSync(
      encode(join(dir, `plain.${extension}`), noise(4410), {
        args: ['-fflags', '+bitexact', ...(extension === 'mp3' ? ['-id3v2_version', '0'] : [])],
      }),
    ),
  );
  return [
    ...[2, 3, 4].map((version) => [
      `v2.${version}.mp3`,
      'id3',
      (picture) => bytesOf(id3(version, picture), mp3),
    ]),
    ['id3.tta', 'id3', (picture) => bytesOf(id3(3, picture), plain[4])],
    ['ape.tta', 'ape', (picture) => bytesOf(plain[4], ape(picture))],
    ['ape.mp3', 'ape', (picture) => bytesOf(mp3, ape(picture))],
    ['a.flac', 'vorbis', (picture) => flac(plain[0], picture)],
    ['a.opus', 'vorbis', (picture) => opus(plain[1], picture)],
    ['a.m4a', 'mp4', (picture) => mp4(plain[2], picture)],
    ['a.wma', 'asf', (picture) => asf(plain[3], picture)],
  ];
}
