import type { CodePage } from '../../../shared/settings.ts';
import type { TextEncoding } from '../../../shared/text-encoding.ts';

/** iconv-lite's names. Where Windows only added to a standard, its superset is used, since that is what wrote the files. */
export const ENCODINGS: Record<CodePage, string> = {
  'utf-8': 'utf8',
  'iso8859-1': 'cp1252',
  'iso8859-2': 'iso88592',
  'iso8859-7': 'iso88597',
  'iso8859-8': 'iso88598',
  'iso8859-9': 'cp1254',
  'iso8859-11': 'cp874',
  cp1250: 'cp1250',
  cp1251: 'cp1251',
  cp1252: 'cp1252',
  cp1253: 'cp1253',
  cp1254: 'cp1254',
  cp1255: 'cp1255',
  cp1256: 'cp1256',
  cp1257: 'cp1257',
  cp866: 'cp866',
  'koi8-r': 'koi8r',
  sjis: 'cp932',
  gb2312: 'gbk',
  ksx1001: 'cp949',
  big5: 'cp950',
};

export const iconvNameOf = (encoding: TextEncoding): string => ENCODINGS[encoding as CodePage] ?? encoding;

/** From the first code to the last, each character costs this many bits unless it is known to be commoner. */
export type Tier = readonly [firstCode: number, lastCode: number, bits: number];

export interface Candidate {
  codePage: CodePage;
  /** Keys of letter-costs.json. */
  languages: readonly string[];
  /** The evidence that it takes to prefer this to Western text. */
  handicapBits: number;
  /** Its words mix ASCII letters with the others. */
  isLatin?: boolean;
  /** Only for double-byte code pages, whose standards put the common characters in one block. */
  tiers?: readonly Tier[];
}

const WESTERN = ['fr', 'de', 'es', 'pt', 'it', 'ca', 'nl', 'sv', 'da', 'nb', 'fi', 'is', 'et', 'ga'];
const CENTRAL = ['pl', 'cs', 'sk', 'hu', 'hr', 'sl', 'ro'];

export const WESTERN_CANDIDATE: Candidate = {
  codePage: 'cp1252',
  languages: WESTERN,
  handicapBits: 0,
  isLatin: true,
};

/** What detection chooses from, besides UTF-8. Of two that are equally likely, the earlier wins. */
export const CANDIDATES: readonly Candidate[] = [
  WESTERN_CANDIDATE,
  { codePage: 'cp1250', languages: CENTRAL, handicapBits: 6, isLatin: true },
  { codePage: 'iso8859-2', languages: CENTRAL, handicapBits: 10, isLatin: true },
  { codePage: 'cp1254', languages: ['tr'], handicapBits: 6, isLatin: true },
  { codePage: 'cp1257', languages: ['lt', 'lv'], handicapBits: 12, isLatin: true },
  { codePage: 'cp1251', languages: ['ru', 'uk', 'bg', 'sr'], handicapBits: 6 },
  { codePage: 'koi8-r', languages: ['ru'], handicapBits: 10 },
  { codePage: 'cp866', languages: ['ru'], handicapBits: 12 },
  { codePage: 'cp1253', languages: ['el'], handicapBits: 9 },
  { codePage: 'cp1255', languages: ['he'], handicapBits: 10 },
  { codePage: 'cp1256', languages: ['ar', 'fa'], handicapBits: 10 },
  { codePage: 'iso8859-11', languages: ['th'], handicapBits: 8 },
  {
    codePage: 'sjis',
    languages: ['ja'],
    handicapBits: 6,
    tiers: [
      [0xa6, 0xdf, 9],
      [0x8140, 0x8396, 11],
      [0x889f, 0x9872, 13],
      [0x989f, 0xeaa4, 18],
    ],
  },
  {
    codePage: 'gb2312',
    languages: ['zh_CN'],
    handicapBits: 6,
    tiers: [
      [0xa1a1, 0xa5f6, 13],
      [0xb0a1, 0xd7f9, 13],
      [0xd8a1, 0xf7fe, 18],
    ],
  },
  {
    codePage: 'big5',
    languages: ['zh_TW'],
    handicapBits: 7,
    tiers: [
      [0xa140, 0xa3bf, 13],
      [0xa440, 0xc67e, 13.5],
      [0xc940, 0xf9d5, 19],
    ],
  },
  {
    codePage: 'ksx1001',
    languages: ['ko'],
    handicapBits: 7,
    tiers: [
      [0xa1a1, 0xa3fe, 13],
      [0xb0a1, 0xc8fe, 13.5],
      [0xcaa1, 0xfdfe, 18],
    ],
  },
];
