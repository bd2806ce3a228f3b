import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { EncodingOverrides } from '../../../../main/files/text/encoding-overrides.ts';
import { readTextFile } from '../../../../main/files/text/read-text-file.ts';
import { FileError } from '../../../../shared/problem.ts';
import { noise } from '../../../support/audio.ts';
import { fileWith } from '../../../support/fixtures.ts';
import { isWindows } from '../../../support/system.ts';
import { tempDir } from '../../../support/temp-dir.ts';

const read = (content, options = {}) =>
  readTextFile(fileWith('a.txt', content), { codePage: 'auto', ...options });
const knowing = (names) => async (lines) => lines.filter((line) => names.includes(line)).length;
const LINES = ['Björk/Jóga.flac', '', '東京事変/群青日和.mp3', ' Кино 🎸 '];

describe('readTextFile', () => {
  const forms = ['utf-8', 'utf-16le', 'utf-16be'].flatMap((encoding) =>
    [true, false].flatMap((hasBom) =>
      ['\n', '\r\n', '\r'].map((lineEnding) => ({ encoding, hasBom, lineEnding })),
    ),
  );
  it.each(forms)('reads %j', async (form) => {
    const bytes = iconv.encode(LINES.join(form.lineEnding) + form.lineEnding, form.encoding, {
      addBOM: form.hasBom,
    });
    expect(await read(bytes)).toEqual({ ...form, lines: LINES, bytes });
  });

  it('knows UTF-16 that holds hardly any ASCII', async () => {
    const lines = ['春はあけぼのやうやう白くなりゆく山際', '少しあかりて紫だちたる雲の細く', 'たなびきたる'];
    expect((await read(iconv.encode(lines.join('\r\n'), 'utf-16le'))).lines).toEqual(lines);
  });

  it.each([
    ['an empty file', '', []],
    ['mixed endings', 'a\r\nb\nc\rd\r\r\ne', ['a', 'b', 'c', 'd', 'e']],
    ['joined files', '\ufeffone\n\ufefftwo\n', ['one', 'two']],
    ['Ctrl-Z', 'one\r\n\x1a', ['one']],
    ['padding', `one\ntwo\n${'\0'.repeat(500)}`, ['one', 'two']],
    ['C strings', 'a.mp3\0\nb.mp3\0\nc.mp3\0\n', ['a.mp3', 'b.mp3', 'c.mp3']],
  ])('copes with %s', async (_, content, lines) => expect((await read(content)).lines).toEqual(lines));

  it.each([
    ['cp1252', 'Motörhead/Café déjà vu.mp3'],
    ['cp1251', 'Кино/Группа крови.mp3'],
    ['sjis', '椎名林檎\\丸の内サディスティック.mp3'],
    ['gb2312', '周杰伦/晴天.mp3'],
    ['big5', '鄧麗君/月亮代表我的心.mp3'],
  ])('detects %s', async (encoding, line) => {
    expect(await read(iconv.encode(line, encoding))).toMatchObject({ encoding, lines: [line] });
  });

  it.each([
    ['cp1250', 'ř.mp3'],
    ['cp1253', 'λ.mp3'],
    ['cp437', 'Björk.mp3'],
    ['macintosh', 'Café.mp3'],
    ['gb2312', '平.mp3'],
  ])('takes %s where that names a file that exists', async (encoding, line) => {
    const bytes = iconv.encode(line, encoding);
    expect((await read(bytes)).lines).not.toEqual([line]);
    expect((await read(bytes, { judge: knowing([line]) })).lines).toEqual([line]);
  });

  it('judges a long file by a sample that finds its few accents', async () => {
    const lines = [...Array.from({ length: 5000 }, (_, at) => `${at}.mp3`), 'ř.mp3'];
    const file = await read(iconv.encode(lines.join('\n'), 'cp1250'), { judge: knowing(lines) });
    expect(file.lines).toEqual(lines);
  });

  it.each(['', '\ufeff'])('reads each line of a UTF-8 file that an older program added to', async (bom) => {
    const bytes = Buffer.concat([
      Buffer.from(`${bom}Björk 東京\n`),
      iconv.encode('Motörhead café\n', 'cp1252'),
    ]);
    expect((await read(bytes)).lines).toEqual(['Björk 東京', 'Motörhead café']);
  });

  it('puts the setting before detection, but not before UTF-8', async () => {
    expect((await read(Buffer.from([0x61, 0xf8]), { codePage: 'cp1250' })).lines).toEqual(['ař']);
    expect((await read('Jóga', { codePage: 'cp1251' })).lines).toEqual(['Jóga']);
  });

  it('puts a chosen encoding before all but a byte order mark', async () => {
    expect((await read('ó', { encoding: 'cp1252', judge: knowing(['ó']) })).lines).toEqual(['Ã³']);
    expect((await read('\ufeffó', { encoding: 'cp1252' })).lines).toEqual(['ó']);
    expect((await read(iconv.encode('東京', 'utf-16be'), { encoding: 'utf-16be' })).lines).toEqual(['東京']);
  });

  it('refuses what is not text, or is beyond the limits', async () => {
    const samples = Buffer.from(noise(4000).buffer);
    for (const binary of [samples, Buffer.concat([Buffer.from([0xff, 0xfe]), samples]), Buffer.alloc(99)])
      await expect(read(binary)).rejects.toThrow('a.txt: Is not a text file');
    await expect(read('x'.repeat(2049), { maxBytes: 2048 })).rejects.toThrow(/too large.* 2 KB/);
    await expect(read('a\nb\nc', { maxLines: 2 })).rejects.toThrow(/too long.* 2 lines/);
    await expect(read('a\nb\n\nc', { maxLines: 2 })).rejects.toThrow(/too long/);
    expect((await read('a\nb\n', { maxLines: 2 })).lines).toEqual(['a', 'b']);
    await expect(readTextFile(tempDir(), { codePage: 'auto' })).rejects.toThrow('Is a folder');
  });

  it.skipIf(isWindows)('refuses a pipe without waiting for it', async () => {
    const path = join(tempDir(), 'pipe.m3u');
    execFileSync('mkfifo', [path]);
    await expect(readTextFile(path, { codePage: 'auto' })).rejects.toThrow('pipe');
  });

  it('gives clean lines or a FileError for any bytes', async () => {
    const byte = fc.oneof(fc.integer({ min: 32, max: 255 }), fc.constantFrom(0, 10, 13, 0xfe, 0xff));
    const property = fc.asyncProperty(fc.array(byte, { maxLength: 40 }), async (bytes) => {
      const result = await read(Buffer.from(bytes), { judge: knowing([]) }).catch((error) => error);
      if (!(result instanceof FileError)) expect(result.lines.join('')).not.toMatch(/[\r\n\0\ufeff]/);
    });
    await fc.assert(property);
  });
});

describe('EncodingOverrides', () => {
  it('remembers a choice until it is taken back', async () => {
    const dataDir = tempDir();
    const open = () => new EncodingOverrides(dataDir, expect.unreachable);
    const overrides = open();
    overrides.set('/a.cue', 'sjis');
    overrides.set('/b.cue', 'big5');
    overrides.set('/b.cue', undefined);
    await overrides.flush();
    expect([open().get('/a.cue'), open().get('/b.cue')]).toEqual(['sjis', undefined]);
  });
});
