import iconv from 'iconv-lite';
import { describe, expect, it } from 'vitest';
import { chooseReading } from '../../../../main/files/text/choose-reading.ts';
import { isUtf8WithStrays } from '../../../../main/files/text/stray-bytes.ts';

const read = (bytes, hasBom = false) => chooseReading(bytes, { codePage: 'auto', hasBom });

/** UTF-8, but for what stands between braces. */
const patched = (text, codePage) =>
  Buffer.concat(text.split(/[{}]/).map((piece, at) => iconv.encode(piece, at % 2 ? codePage : 'utf8')));

describe('a legacy byte in a line of UTF-8', () => {
  it.each([
    'TITLE "Björk {–} Jóga"',
    'TITLE "Caf{é} Zürich"',
    'TITLE "Кино {–} Звезда"\nPERFORMER "Виктор Цой"',
    'TITLE "東京事変 {©} 2004"\nPERFORMER "椎名林檎"',
    'TITLE "Łódź {“}live{”}"',
    'TITLE "Motörhead{’}s"\nTITLE "Ce{ñ}ida"\nTITLE "Ågot"',
  ])('leaves the rest of the line as it is: %s', async (text) => {
    for (const hasBom of [false, true])
      expect(await read(patched(text, 'cp1252'), hasBom)).toMatchObject({
        text: text.replace(/[{}]/g, ''),
        isMixed: true,
      });
  });

  it.each([
    ['gbk', '山口百恵'],
    ['big5', '溫柔'],
    ['shift_jis', '夏色'],
  ])('is not seen in a short name in %s', (codePage, name) => {
    expect(isUtf8WithStrays(iconv.encode(name, codePage).toString('latin1'))).toBe(false);
  });

  it.each([
    ['gbk', '茅台 - 没有你的日子我真的好孤单'],
    ['shift_jis', '椎名林檎 - 丸ノ内サディスティック'],
    ['cp1251', 'Сёстры - Всё идёт по плану'],
  ])('is not seen in a line of %s that is partly UTF-8 by chance', async (codePage, line) => {
    const text = `Björk - Jóga\n{${line}}`;
    expect((await read(patched(text, codePage))).text).toBe(`Björk - Jóga\n${line}`);
  });
});
