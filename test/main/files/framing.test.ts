// The tag reader and the decoders see a file through the same parsers, so they must agree on it.
import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { readTags } from '../../../main/tags/read-tags.ts';
import { noise } from '../../support/audio.ts';
import { bytesOf } from '../../support/bytes.ts';
import { decodeFile } from '../../support/decoding.ts';
import { build, fileWith } from '../../support/fixtures.ts';
import { musepack } from '../../support/rare-formats.ts';
import { be32, id3Frame, id3Tag, latin1, le16, le32 } from '../tags/builders.ts';

const FRAMES = 50_000;
const mp3 = (args = '') => readFileSync(build('a.mp3', noise(FRAMES), `-id3v2_version 0${args}`));

async function listedAndPlayedFrames(path) {
  const [{ durationSeconds }, { frames }] = [await readTags(path), await decodeFile(path)];
  return [Math.round(durationSeconds * 44_100), frames];
}

const TITLE = id3Frame(4, 'TIT2', latin1('Song'));
const CHAPTER = id3Frame(
  4,
  'CHAP',
  bytesOf('1\0', be32(0), be32(500), be32(-1), be32(-1), id3Frame(4, 'TIT2', latin1('One'))),
);

test.each([
  ['a frame whose size is not sync-safe', id3Frame(3, 'TALB', latin1('x'.repeat(300))), 0],
  ['a frame with an unlawful name', id3Frame(4, 'Year', latin1('1999')), 0],
  ['the flag for an extended header that is not there', [], 0x40],
])('ID3v2.4 gives its title and chapters behind %s', async (_, first, flags) => {
  const path = fileWith('a.mp3', bytesOf(id3Tag(4, bytesOf(first, CHAPTER, TITLE), flags), mp3()));
  expect((await readTags(path)).tags.title).toBe('Song');
  expect((await decodeFile(path)).info.chapters).toEqual([
    { title: 'One', startSeconds: 0, endSeconds: 0.5 },
  ]);
});

test('an MP3 signed "L3.99" is listed without its delay and padding', async () => {
  const content = mp3();
  content.write('L3.99r', content.indexOf('Lav'), 'latin1');
  expect(await listedAndPlayedFrames(fileWith('a.mp3', content))).toEqual([FRAMES, FRAMES]);
});

test('Musepack 7 that ends on a whole frame and says 0 is listed with that frame', async () => {
  const frames = 40 * 1152;
  const content = musepack(7, frames);
  content.writeUInt32LE((content.readUInt32LE(20) & ~(0x7ff << 20)) >>> 0, 20);
  expect(await listedAndPlayedFrames(fileWith('a.mpc', content))).toEqual([frames, frames]);
});

test.each([
  ['a zero', [0]],
  ['a sample', [0x80]],
  ['nothing', []],
])('a WAV whose odd data is padded with %s keeps the tags behind it', async (_, padding) => {
  const chunk = (id, body) => bytesOf(id, le32(body.length), body);
  const format = chunk('fmt ', bytesOf(le16(1), le16(1), le32(44_100), le32(44_100), le16(1), le16(8)));
  const info = chunk('LIST', bytesOf('INFO', chunk('INAM', 'Song')));
  const content = bytesOf('WAVE', format, chunk('data', Buffer.alloc(1001, 0x80)), padding, info);
  const path = fileWith('a.wav', chunk('RIFF', content));
  expect((await readTags(path)).tags).toEqual({ title: 'Song' });
  expect(await listedAndPlayedFrames(path)).toEqual([1001, 1001]);
});

test('a WAV of G.722 is not listed by its byte rate, which ffmpeg writes twice too high', async () => {
  const path = build('a.wav', noise(16_000), '-c:a g722 -ac 1', 16_000);
  expect((await readTags(path)).durationSeconds).toBeUndefined();
  expect((await decodeFile(path)).frames).toBe(16_000);
});
