// Each reading of the same bytes is priced in bits: the less it costs, the more it looks like writing.
import iconv from 'iconv-lite';
import { type Candidate, CANDIDATES, ENCODINGS, type Tier } from './code-pages.ts';
import LETTER_COSTS from './letter-costs.json' with { type: 'json' };
import { Spelling } from './spelling.ts';

const BITS = {
  asciiSign: 3,
  commonSign: 9,
  rareSign: 15,
  signInWord: 8,
  /** A field of fixed length may end in half a character. */
  cutCharacter: 12,
  invalid: 40,
  capitals: 3,
  capitalInWord: 9,
  changeOfScript: 7,
  /** For a name or a word from English, or from another language of the same code page. */
  englishWord: 2,
  foreignWord: 6,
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
  for (const { 1: word, index } of text.matchAll(candidate.isLatin ? LATIN_TOKENS : OTHER_TOKENS)) {
    if (word === undefined) {
      bits += signBits(text, index);
      continue;
    }
    bits += caseBits(word) + (index === wordEnd ? BITS.changeOfScript : 0);
    wordEnd = index + word.length;
    wordBits(word, candidate, spellings).forEach((cost, language) => (byLanguage[language]! += cost));
  }
  return bits + Math.min(...byLanguage);
}

export interface Reading {
  codePage: Candidate['codePage'];
  /** Lower is likelier. Only the differences between readings of the same bytes have a meaning. */
  surpriseBits: number;
}

/** Every legacy code page's reading of `sample`, the likeliest first. */
export function rankReadings(sample: Buffer): Reading[] {
  // A few accented letters spell a word in nearly any alphabet, so they are no evidence for one.
  const unusual = sample.toString('latin1').match(/[\x80-\xff]/g) ?? [];
  const isFewLetters = unusual.length <= 3 && unusual.every((byte) => /[À-ÖØ-öø-ÿ]/.test(byte));
  return CANDIDATES.map((candidate) => ({
    codePage: candidate.codePage,
    surpriseBits:
      candidate.handicapBits +
      (isFewLetters && !candidate.isLatin ? BITS.invalid : 0) +
      textBits(iconv.decode(sample, ENCODINGS[candidate.codePage]), candidate),
  })).sort((a, b) => a.surpriseBits - b.surpriseBits);
}
