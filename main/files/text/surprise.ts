// Each reading of the same bytes is priced in bits: the less it costs, the more it looks like writing.
import iconv from 'iconv-lite';
import type { CodePage } from '../../../shared/settings.ts';
import { type Candidate, CANDIDATES, ENCODINGS, type Tier, WESTERN_CANDIDATE } from './code-pages.ts';
import LETTER_COSTS from './letter-costs.json' with { type: 'json' };
import { Spelling } from './spelling.ts';

const BITS = {
  asciiSign: 3,
  commonSign: 9,
  rareSign: 15,
  signInWord: 8,
  /** Rippers draw borders with signs, which repeat. */
  doubledSign: 1,
  recurringSign: 7,
  /** A field of fixed length may end in half a character. */
  cutCharacter: 12,
  invalid: 40,
  capitals: 3,
  capitalInWord: 9,
  /** Within a word. East Asian text has no spaces, so there it is less odd. */
  changeOfAlphabet: 14,
  changeToIdeographs: 7,
  /** For a name or a word from English, or from another language of the same code page. */
  englishWord: 2,
  foreignWord: 6,
  /** For a Western line among those of another script, as when two programs have edited one tag. */
  westernLine: 12,
  /** For each accent on an otherwise English word, as in "Queensrÿche". */
  ornament: 9,
  /** For each letter of a row of accents that is no word, such as "äöüß". */
  bareAccent: 8,
};

const SPELLINGS = new Map(Object.entries(LETTER_COSTS).map(([name, costs]) => [name, new Spelling(costs)]));
const ENGLISH = SPELLINGS.get('en')!;

const LATIN_TOKENS = /((?:(?![ªºµˆˇƒ])[\p{L}\p{M}])+)|[^]/gu;
const OTHER_TOKENS = /([a-zA-Z]+|(?:(?![a-zA-Zµƒˆ])[\p{L}\p{M}])+)|[^]/gu;
const COMMON_SIGN = /[‘’“”„–—…«»¡¿©®°´·№™£€½²ºª×•،؟\u00a0\u3000-\u301f・｡！（），：？～☆★♪]/;
const JOINING_SIGN = /[’´·–—…\u00a0\u3000-\uffee☆★♪]/;
const isAscii = (text: string): boolean => !/[\x80-\uffff]/.test(text);
const isLetter = (character = ''): boolean => /\p{L}/u.test(character);

function signBits(text: string, at: number): number {
  const sign = text.charAt(at);
  if (isAscii(sign)) return BITS.asciiSign;
  const isLast = at + 1 === text.length || text[at + 1] === '\n';
  if (sign === '\ufffd' && isLast)
    return BITS.cutCharacter + (isAscii(text.charAt(at - 1)) ? BITS.invalid : 0);
  if (/[\ufffd\p{Cc}\p{Co}]/u.test(sign)) return BITS.invalid;
  const isInWord = isLetter(text[at - 1]) && (/[¡¿]/.test(sign) || isLetter(text[at + 1]));
  const misplaced = isInWord && !JOINING_SIGN.test(sign) ? BITS.signInWord : 0;
  if (sign === text[at - 1]) return BITS.doubledSign;
  if (text.indexOf(sign) < at) return BITS.recurringSign + misplaced;
  return (COMMON_SIGN.test(sign) ? BITS.commonSign : BITS.rareSign) + misplaced;
}

function caseBits(word: string): number {
  if (!/.\p{Lu}/u.test(word)) return 0;
  const changes = word.match(/\p{Ll}(?=\p{Lu})|(?<=\p{Lu})\p{Lu}(?=(?!ß)\p{Ll})/gu)?.length ?? 0;
  return changes === 0 ? BITS.capitals : changes * BITS.capitalInWord;
}

function ornamentedBits(word: string): number {
  if (!/[a-z]/.test(word)) return word.length * BITS.bareAccent;
  const plain = word
    .normalize('NFD')
    .replace(/\p{M}/gu, '')
    .replace(/[øœ]/g, 'o')
    .replace(/æ/g, 'a')
    .replace(/ß/g, 's');
  return ENGLISH.wordBits(plain) + (word.match(/[^a-z]/g)?.length ?? 0) * BITS.ornament;
}

function ideographBits(letter: string, spelling: Spelling, encoding: string, tiers: readonly Tier[]): number {
  const code = iconv.encode(letter, encoding).reduce((high, low) => high * 256 + low, 0);
  // GBK and Korean Windows fill the gaps between their standards' rows with rare characters.
  const isInGap = (first: number): boolean => (first & 0xff) === 0xa1 && (code & 0xff) < 0xa1;
  const tier = tiers.find(([first, last]) => code >= first && code <= last && !isInGap(first));
  return Math.min(spelling.letterBits(letter) + 1, tier?.[2] ?? Infinity);
}

/** The word's cost in each of the candidate's languages. */
function wordBits(word: string, { codePage, tiers }: Candidate, spellings: readonly Spelling[]): number[] {
  const lower = (codePage === 'cp1254' ? word.replaceAll('İ', 'i') : word).toLowerCase();
  if (isAscii(word)) {
    const english = ENGLISH.wordBits(lower) + BITS.englishWord;
    return spellings.map((spelling) => Math.min(english, spelling.wordBits(lower)));
  }
  if (tiers) {
    return spellings.map((spelling) =>
      [...word].reduce((sum, letter) => sum + ideographBits(letter, spelling, ENCODINGS[codePage], tiers), 2),
    );
  }
  const own = spellings.map((spelling) => spelling.wordBits(lower));
  const ornamented = codePage === 'cp1252' ? ornamentedBits(lower) : Infinity;
  const borrowed = Math.min(Math.min(...own) + BITS.foreignWord, ornamented);
  return own.map((bits) => Math.min(bits, borrowed));
}

function textBits(text: string, candidate: Candidate): number {
  const spellings = candidate.languages.map((language) => SPELLINGS.get(language)!);
  const byLanguage = spellings.map(() => 0);
  let bits = 0;
  let wordEnd = -1;
  const changeBits = candidate.tiers ? BITS.changeToIdeographs : BITS.changeOfAlphabet;
  for (const { 1: word, index } of text.matchAll(candidate.isLatin ? LATIN_TOKENS : OTHER_TOKENS)) {
    if (word === undefined) {
      bits += signBits(text, index);
      continue;
    }
    bits += caseBits(word) + (index === wordEnd ? changeBits : 0);
    wordEnd = index + word.length;
    wordBits(word, candidate, spellings).forEach((cost, language) => (byLanguage[language]! += cost));
  }
  return bits + Math.min(...byLanguage);
}

export interface Reading {
  codePage: CodePage;
  /** Lower is likelier. Only the differences between readings of the same bytes have a meaning. */
  surpriseBits: number;
}

function bytesBits(bytes: Buffer, candidate: Candidate): number {
  return textBits(iconv.decode(bytes, ENCODINGS[candidate.codePage]), candidate);
}

/** Whether `line` is Western although the text around it is in `codePage`. */
export function isWesternAmong(line: Buffer, codePage: CodePage): boolean {
  const candidate = CANDIDATES.find((other) => other.codePage === codePage);
  if (!candidate || candidate.isLatin) return false;
  return westernLineBits(line) < bytesBits(line, candidate);
}

function westernLineBits(line: Buffer): number {
  const hasWord = /[a-z]{2}[À-ÿ]|[a-z][À-ÿ][a-z]|[À-ÿ][a-z]{2}/i.test(line.toString('latin1'));
  return hasWord ? bytesBits(line, WESTERN_CANDIDATE) + BITS.westernLine : Infinity;
}

/** Every legacy code page's reading of `lines`, the likeliest first. */
export function rankReadings(lines: readonly Buffer[]): Reading[] {
  const whole = Buffer.from(lines.map((line) => `${line.toString('latin1')}\n`).join(''), 'latin1');
  // A few accented letters spell a word in nearly any alphabet, so they are no evidence for one.
  const unusual = whole.toString('latin1').match(/[\x80-\xff]/g) ?? [];
  const isFewLetters = unusual.length <= 3 && unusual.every((byte) => /[À-ÖØ-öø-ÿ]/.test(byte));
  const western = lines.map(westernLineBits);
  const bitsOf = (candidate: Candidate): number => {
    if (candidate.isLatin) return bytesBits(whole, candidate);
    const costs = lines.map(
      (line, index) => Math.min(bytesBits(line, candidate), western[index]!) + BITS.asciiSign,
    );
    return costs.reduce((sum, bits) => sum + bits, isFewLetters ? BITS.invalid : 0);
  };
  return CANDIDATES.map((candidate) => ({
    codePage: candidate.codePage,
    surpriseBits: candidate.handicapBits + bitsOf(candidate),
  })).sort((a, b) => a.surpriseBits - b.surpriseBits);
}
