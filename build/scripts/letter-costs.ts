// Writes main/files/text/letter-costs.json: how common each letter and pair of letters is in each
// language, counted in the message catalogues of a Linux system. Usage: letter-costs.ts [LOCALE_DIR]
import { isUtf8 } from 'node:buffer';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { CANDIDATES } from '../../main/files/text/code-pages.ts';
import type { LetterCosts } from '../../main/files/text/spelling.ts';
import { PROJECT_DIR } from '../setup/paths.ts';

const LOCALE_DIR = process.argv[2] ?? '/usr/share/locale';
const LITTLE_ENDIAN_MAGIC = 0x950412de;
const MAX_PAIRS = 900;
const MAX_LETTER_BITS = 14;
const MAX_IDEOGRAPH_BITS = 11;

type Counts = Map<string, number>;

function add(counts: Counts, key: string, weight: number): void {
  counts.set(key, (counts.get(key) ?? 0) + weight);
}

/** Each message with its translation. The catalogues of ISO's names are left out, being full of foreign words. */
function* messagesIn(language: string): Generator<[string, string]> {
  const folder = join(LOCALE_DIR, language, 'LC_MESSAGES');
  for (const name of readdirSync(folder).filter((file) => /^(?!iso_).*\.mo$/.test(file))) {
    const file = readFileSync(join(folder, name));
    if (file.readUInt32LE(0) !== LITTLE_ENDIAN_MAGIC) continue;
    const stringAt = (table: number, index: number): Buffer => {
      const entry = file.readUInt32LE(table) + index * 8;
      return file.subarray(file.readUInt32LE(entry + 4)).subarray(0, file.readUInt32LE(entry));
    };
    for (let index = 1; index < file.readUInt32LE(8); index++) {
      const translation = stringAt(16, index);
      if (isUtf8(translation)) yield [stringAt(12, index).toString(), translation.toString()];
    }
  }
}

function wordsOf(text: string, language: string): string[] {
  const lower = text.normalize().replace(/[_&]/g, '').toLocaleLowerCase(language.slice(0, 2));
  // Romanian code pages have the letters with a cedilla only.
  return (
    lower
      .replaceAll('ș', 'ş')
      .replaceAll('ț', 'ţ')
      .match(/[\p{L}\p{M}]+/gu) ?? []
  );
}

function wordCounts(language: string, isLatin: boolean): Counts {
  const counts: Counts = new Map();
  for (const [original, translation] of messagesIn(language === 'en' ? 'de' : language)) {
    const english = wordsOf(original, 'en');
    const translated = wordsOf(translation, language).filter((word) => !english.includes(word));
    const words = language === 'en' ? english : translated;
    for (const word of words) if (isLatin || !/[a-z]/.test(word)) add(counts, word, 1);
  }
  return counts;
}

function byBits(entries: [string, number][]): string[] {
  const rows: string[] = [];
  for (const [key, share] of entries.sort(([a], [b]) => (a < b ? -1 : 1))) {
    const bits = Math.round(-Math.log2(share));
    rows[bits] = (rows[bits] ?? '') + key;
  }
  return Array.from(rows, (row = '') => row);
}

function costsOf(language: string, isLatin: boolean, isIdeographic: boolean): LetterCosts {
  const letters: Counts = new Map();
  const pairs: Counts = new Map();
  for (const [word, count] of wordCounts(language, isLatin)) {
    const padded = ` ${word} `;
    // The root keeps the jargon of software from outweighing the rest of the language.
    for (let at = 0; at <= word.length; at++) {
      add(letters, padded.charAt(at), Math.sqrt(count));
      if (!isIdeographic) add(pairs, padded.slice(at, at + 2), Math.sqrt(count));
    }
  }
  const total = [...letters.values()].reduce((sum, count) => sum + count, 0);
  const leastShare = 2 ** -(isIdeographic ? MAX_IDEOGRAPH_BITS + 1 : MAX_LETTER_BITS);
  const shares = [...letters].map(([letter, count]): [string, number] => [letter, count / total]);
  const commonest = [...pairs].sort(([, a], [, b]) => b - a).slice(0, MAX_PAIRS);
  return {
    letters: byBits(shares.filter(([, share]) => share >= leastShare)),
    pairs: byBits(
      commonest
        .filter(([, count]) => count > 3)
        .map(([pair, count]) => [pair, count / letters.get(pair.charAt(0))!]),
    ),
  };
}

const costs: Record<string, LetterCosts> = { en: costsOf('en', true, false) };
for (const { languages, isLatin = false, tiers } of CANDIDATES) {
  for (const language of languages) costs[language] ??= costsOf(language, isLatin, tiers !== undefined);
}
const rows = Object.entries(costs).map(([language, table]) => `"${language}":${JSON.stringify(table)}`);
writeFileSync(join(PROJECT_DIR, 'main/files/text/letter-costs.json'), `{\n${rows.join(',\n')}\n}\n`);
