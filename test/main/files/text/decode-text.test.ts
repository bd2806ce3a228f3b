import * as fc from 'fast-check';
import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { decodeText, rankCodePages, readerFor } from '../../../../main/files/text/decode-text.ts';
import { CODE_PAGES } from '../../../../shared/settings.ts';
import { LEGACY, WESTERN } from './titles.ts';

const WRITTEN_AS = { 'iso8859-11': 'tis620', ksx1001: 'euckr' };
const LEGACY_TAGS = Object.entries(LEGACY).flatMap(([codePage, tags]) =>
  tags.map((tag) => [WRITTEN_AS[codePage] ?? codePage, tag]),
);

async function misread(rows) {
  const wrong = [];
  for (const [encoding, fields] of rows) {
    const pieces = fields.map((field) => iconv.encode(field, encoding));
    const { read } = await readerFor(pieces, 'auto');
    if (pieces.map(read).join() !== fields.join()) wrong.push(fields.join());
  }
  return wrong;
}

describe('detection', () => {
  it('leaves Western text alone, even one field at a time', async () => {
    const tags = [...WESTERN, ...WESTERN.flat().map((field) => [field])];
    expect(await misread(tags.map((tag) => ['cp1252', tag]))).toEqual([]);
  });

  it('reads 19 in 20 tags in other code pages', async () => {
    expect((await misread(LEGACY_TAGS)).length / LEGACY_TAGS.length).toBeLessThan(0.05);
  });

  it('reads all UTF-8', async () => {
    const fields = [...WESTERN, ...LEGACY_TAGS.map(([, tag]) => tag)].flat();
    expect(await misread(fields.map((field) => ['utf8', [field]]))).toEqual([]);
  });

  it('leaves a Western field alone in a tag of another script', async () => {
    const pieces = [iconv.encode('Голая', 'cp1251'), iconv.encode('Beyoncé', 'cp1252')];
    expect(pieces.map((await readerFor(pieces, 'auto')).read)).toEqual(['Голая', 'Beyoncé']);
  });

  it('ranks the other candidates behind its choice', async () => {
    const ranked = await rankCodePages([iconv.encode('Группа крови', 'koi8-r')]);
    expect(ranked[0]).toBe('koi8-r');
    expect(ranked).toEqual(expect.arrayContaining(['cp1251', 'cp1252', 'sjis']));
  });
});

describe('decodeText', () => {
  it.each([
    ['4869', 'cp1251', 'Hi', 'ascii'],
    ['efbbbfc3a9', 'cp1251', 'é', 'utf-8'],
    ['fffee900', 'cp1251', 'é', 'utf-16le'],
    ['feff00e9', 'auto', 'é', 'utf-16be'],
    ['426af6726b', 'cp1251', 'Bjцrk', 'cp1251'],
    ['426af6726b', 'utf-8', 'Björk', 'cp1252'],
    ['436166e9', 'auto', 'Café', 'cp1252'],
  ])('reads %s under the setting %s', async (hex, setting, text, encoding) => {
    expect(await decodeText(Buffer.from(hex, 'hex'), setting)).toEqual({ text, encoding });
  });

  it('finds the one foreign line in a long text', async () => {
    const text = `${'Music/Plain name.mp3\r\n'.repeat(5000)}Music/Кино - Группа крови.mp3\r\n`;
    expect((await decodeText(iconv.encode(text, 'cp1251'), 'auto')).encoding).toBe('cp1251');
  });

  it('keeps the lines around any bytes, under any setting', async () => {
    await fc.assert(
      fc.asyncProperty(
        fc.uint8Array({ maxLength: 60 }),
        fc.constantFrom('auto', ...CODE_PAGES),
        async (middle, setting) => {
          const { text } = await decodeText(
            Buffer.concat([Buffer.from('one\n'), middle, Buffer.from('\ntwo')]),
            setting,
          );
          expect(text).toMatch(/^one\n.*\ntwo$/s);
        },
      ),
      { numRuns: 300 },
    );
  });
});
