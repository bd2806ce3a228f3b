import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import iconv from 'iconv-lite';
import { beforeAll, expect, it } from 'vitest';
import { concat, encode, firstDifference, noise, referenceDecode } from '../../support/audio.ts';
import { spindle } from '../../support/cli.ts';
import { suiteDir, tempDir } from '../../support/temp-dir.ts';

const RATE_HZ = 8000;
const root = suiteDir();
const book = join(root, 'Книги/Дюна');
/** In a player's order, which is not the Files screen's. */
const NAMES = ['010.flac', '02 é.flac', '1.flac'];
const sounds = NAMES.map((_, at) => noise(2 * RATE_HZ, at + 1));

beforeAll(() => {
  mkdirSync(join(root, '.rockbox'));
  NAMES.forEach((name, at) =>
    encode(join(book, name), sounds[at], { rateHz: RATE_HZ, args: ['-sample_fmt', 's16'] }),
  );
});

function save(name, content) {
  writeFileSync(join(root, name), content);
  return join(root, name);
}

const run = (...args) => spindle([...args, '--json', '--data-dir', tempDir()]);

async function render(line) {
  const output = join(tempDir(), 'out.wav');
  const { code, stderr } = await run('render', save('render.bmark', `${line}\n`), '-o', output);
  expect([code, stderr]).toEqual([0, '']);
  return referenceDecode(output);
}

it('info lists the bookmarks of music that is not there', async () => {
  const file = join(tempDir(), 'Dune.bmark');
  writeFileSync(
    file,
    '>3;4;1843200;0;115200;0;0;10000;10000;/Books/Dune/;05.mp3\nnote\n0;9;7;0;1;1;1;/a.m3u;/b.mp3\n',
  );
  const { code, json } = await run('info', file);
  expect(code).toBe(0);
  const dune = { container: '/Books/Dune/', track: '05.mp3', elapsed: 115.2, index: 4, offset: 1843200 };
  expect(json).toEqual([
    {
      path: file,
      type: 'bookmarks',
      warning: 'Line 2 is not a bookmark',
      bookmarks: [
        { ...dune, repeat: 'off', shuffle: false, seed: 0, pitch: 10000, speed: 10000 },
        {
          container: '/a.m3u',
          track: '/b.mp3',
          elapsed: 0.001,
          index: 0,
          offset: 9,
          repeat: 'all',
          shuffle: true,
          seed: 7,
        },
      ],
    },
  ]);
});

it('info gives the clean file’s result however the file was saved', async () => {
  const text = '>0;2;0;0;1500;0;0;/Книги/Дюна/;1.flac\n0;0;0;0;250;0;0;/Книги/Дюна/;010.flac\n';
  const crlf = text.replaceAll('\n', '\r\n');
  const ways = [
    text,
    crlf,
    text.replaceAll('\n', '\r'),
    text.trimEnd(),
    `\n${text.replaceAll('\n', ' \n\n')}`,
    `\ufeff${crlf}\x1a`,
    ...['utf-16le', 'utf-16be'].flatMap((name) =>
      [true, false].map((addBOM) => iconv.encode(crlf, name, { addBOM })),
    ),
    ...['cp1251', 'koi8-r', 'cp866'].map((name) => iconv.encode(crlf, name)),
  ];
  const { json } = await run('info', ...ways.map((content, at) => save(`${at}.bmark`, content)));
  expect(json[0].bookmarks).toMatchObject([
    { elapsed: 1.5, file: join(book, '1.flac') },
    { elapsed: 0.25, file: join(book, '010.flac') },
  ]);
  expect(json).toEqual(ways.map(() => ({ ...json[0], path: expect.any(String) })));
});

it('render resumes at the millisecond, and goes on in a player’s order', async () => {
  const heard = await render('>0;2;0;0;1237;0;0;/Книги/Дюна/;02 e\u0301.flac');
  expect(firstDifference(heard, concat([sounds[1].subarray(2 * 8 * 1237), sounds[2]]))).toBe(-1);
});

it('render follows the seed', async () => {
  // Seed 1 draws 895547922 and 2141438069: the last of three changes places with the first, and the second stays.
  const heard = await render('>0;0;0;1;0;0;1;/Книги/Дюна/;1.flac');
  expect(firstDifference(heard, concat(sounds.toReversed()))).toBe(-1);
});

it('render resumes from an offset alone', async () => {
  const args = ['-v', 'error', '-show_entries', 'packet=pts,pos', '-of', 'json', join(book, '1.flac')];
  const { pts, pos } = JSON.parse(execFileSync('ffprobe', args).toString()).packets[9];
  const heard = await render(`2;${pos};0;0;0;0;0;/Книги/Дюна/;1.flac`);
  expect(firstDifference(heard, sounds[2].subarray(2 * pts))).toBe(-1);
});

it.each([
  ['', 'Holds no bookmarks'],
  ['words\nmore words\n', 'Lines 1, 2 are not bookmarks'],
  ['>0;0;0;0;1;0;0;/Книги/Дюна/;9.flac\n', 'bookmarked track, 9.flac'],
  ['>0;0;0;0;1;0;0;/Nowhere/;9.flac\n', 'Nowhere: No such file or folder'],
])('render names what is wrong with %j', async (content, cause) => {
  const { code, stderr } = await run('render', save('bad.bmark', content), '-o', join(tempDir(), 'out.wav'));
  expect([code, stderr]).toEqual([1, expect.stringContaining(cause)]);
});
