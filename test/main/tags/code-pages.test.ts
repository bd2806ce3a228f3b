import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { readFingerprintedTags, readTags } from '../../../main/tags/read-tags.ts';
import { bytesOf } from '../../support/bytes.ts';
import { suiteDir } from '../../support/temp-dir.ts';
import { apeTag, be16, be32, id3v1, id3v2, latin1, le32, utf16, write } from './builders.ts';

const path = join(suiteDir(), 'a.mp3');
/** In Windows-1251. The artist alone is too short to tell. */
const [TITLE, ARTIST] = ['\xce\xf1\xe5\xed\xed\xff\xff \xef\xe5\xf1\xed\xff', '\xc4\xc4\xd2'];
const AUDIO = Buffer.alloc(200);

describe.each([
  ['ID3v1', bytesOf(AUDIO, id3v1({ title: TITLE, artist: ARTIST }))],
  [
    'ID3v2',
    id3v2(3, [
      ['TIT2', latin1(TITLE)],
      ['TPE1', latin1(ARTIST)],
    ]),
  ],
  [
    'ID3v2 that claims UTF-8',
    id3v2(4, [
      ['TIT2', bytesOf([3], TITLE)],
      ['TPE1', bytesOf([3], ARTIST)],
    ]),
  ],
  ['APEv1', bytesOf(AUDIO, apeTag({ Title: bytesOf(TITLE), Artist: bytesOf(ARTIST) }, 1000))],
  [
    'RIFF INFO',
    bytesOf(
      'RIFF',
      le32(50),
      'WAVELIST',
      le32(38),
      'INFOINAM',
      le32(14),
      TITLE,
      '\0IART',
      le32(4),
      ARTIST,
      [0],
    ),
  ],
  [
    'RealMedia',
    bytesOf(
      '.RMF',
      be32(18),
      Buffer.alloc(10),
      'CONT',
      be32(34),
      be16(0),
      be16(13),
      TITLE,
      be16(3),
      ARTIST,
      be32(0),
    ),
  ],
])('legacy text in %s', (_, content) => {
  it('is detected from all its fields together', async () => {
    expect(await readFingerprintedTags(write(path, content))).toMatchObject({
      tags: { title: 'Осенняя песня', artist: ['ДДТ'] },
      codePage: 'cp1251',
      codePageSetting: 'auto',
    });
  });

  it('follows the setting', async () => {
    expect((await readTags(write(path, content), 'iso8859-1')).tags).toEqual({
      title: TITLE,
      artist: [ARTIST],
    });
  });
});

it('does not depend on the setting where Unicode hides all the legacy text', async () => {
  const content = [id3v2(3, [['TIT2', utf16('Jóga')]]), AUDIO, id3v1({ title: 'J\xf3ga', artist: 'Plain' })];
  const info = await readFingerprintedTags(write(path, ...content), 'cp1251');
  expect(info.tags).toEqual({ title: 'Jóga', artist: ['Plain'] });
  expect(info).not.toHaveProperty('codePageSetting');
});

it('drops the half character at the end of a full ID3v1 field', async () => {
  const title = bytesOf('1', Buffer.from('夜'.repeat(10))).toString('latin1', 0, 30);
  expect((await readTags(write(path, AUDIO, id3v1({ title })))).tags.title).toBe(`1${'夜'.repeat(9)}`);
});
