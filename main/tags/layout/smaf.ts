import type { CodePage } from '../../../shared/settings.ts';
import type { ByteFile } from '../../files/byte-file.ts';
import { SMAF } from '../../files/framing/chunks.ts';
import { decodeMarkedUtf16 } from '../../files/text/decode-text.ts';
import { textBytesIn } from '../readers/text.ts';
import { chunksIn } from './chunks.ts';
import { type Layout, startTag } from './layout.ts';

const NAMES: Record<string, string> = { ST: 'title', AN: 'artist', SW: 'composer' };
const CODE_TYPE_OFFSET = 2;
const OPTIONS_OFFSET = 5;
const SHIFT_JIS = 0x00;
const UTF8 = 0x23;
const UTF16_TYPES = [0x20, 0x24];
/** Type 1 claims Latin-1. Like ID3's claim it is not believed: Japanese files carry it too. */
const CODE_PAGES: Record<number, CodePage> = {
  [SHIFT_JIS]: 'sjis',
  0x02: 'ksx1001',
  0x03: 'gb2312',
  0x04: 'big5',
  0x05: 'koi8-r',
  [UTF8]: 'utf-8',
};

/** One character, or one escaped with a backslash. The second byte of a character may look like a backslash. */
function characterPattern(codeType: number): RegExp {
  if (UTF16_TYPES.includes(codeType)) return /(\0\\)?(..)/gsy;
  if (codeType === SHIFT_JIS) return /(\\)?([\x81-\x9f\xe0-\xfc].|.)/gsy;
  return codeType === UTF8 || !CODE_PAGES[codeType] || CODE_PAGES[codeType] === 'koi8-r'
    ? /(\\)?(.)/gsy
    : /(\\)?([\x81-\xfe].|.)/gsy;
}

/** The options of the contents chunk: `ST:value,AN:value,`. */
function* optionsIn(text: string, codeType: number): Generator<[string, Buffer]> {
  const character = characterPattern(codeType);
  for (let at = 0; text[at + 2] === ':';) {
    const name = text.slice(at, at + 2);
    let value = '';
    character.lastIndex = at + 3;
    at = text.length;
    for (let match; (match = character.exec(text));) {
      if (match[1] === undefined && /^\0?,$/.test(match[2]!)) {
        at = character.lastIndex;
        break;
      }
      value += match[2];
    }
    yield [name, Buffer.from(value, 'latin1')];
  }
}

/** The records of a data chunk: a name, a length and a value. */
function* recordsIn(data: Buffer): Generator<[string, Buffer]> {
  for (let at = 0; at + 4 <= data.length;) {
    const end = at + 4 + data.readUInt16BE(at + 2);
    yield [data.toString('latin1', at, at + 2), data.subarray(at + 4, end)];
    at = end;
  }
}

function addTag(layout: Layout, codeType: number, values: Iterable<[string, Buffer]>): void {
  const entries = startTag(layout, {
    type: 'header',
    name: 'SMAF contents',
    statedCodePage: CODE_PAGES[codeType],
  });
  for (const [name, bytes] of values) {
    const value = UTF16_TYPES.includes(codeType) ? decodeMarkedUtf16(bytes) : bytes;
    if (NAMES[name]) entries.push({ id: NAMES[name], value });
  }
}

export function readSmaf(file: ByteFile, layout: Layout): void {
  const { start, end } = layout.container;
  for (const chunk of chunksIn(file, { start: start + 8, end }, SMAF)) {
    if (chunk.id === 'CNTI') {
      const contents = textBytesIn(file, chunk);
      const codeType = contents.readUInt8(CODE_TYPE_OFFSET);
      addTag(layout, codeType, optionsIn(contents.toString('latin1', OPTIONS_OFFSET), codeType));
    } else if (chunk.id === 'OPDA') {
      for (const data of chunksIn(file, chunk, SMAF).filter(({ id }) => id.startsWith('Dch'))) {
        addTag(layout, data.id.charCodeAt(3), recordsIn(textBytesIn(file, data)));
      }
      // FFmpeg writes the options here, with no data chunk around them.
      addTag(layout, UTF8, optionsIn(textBytesIn(file, chunk).toString('latin1'), UTF8));
    }
  }
}
