import { basename, dirname } from 'node:path';
import type { Tags } from '../../../shared/audio-info.ts';
import { isPlayable } from '../../../shared/file-types.ts';
import { fold } from '../../../shared/fold.ts';
import { remember } from '../../../shared/remember.ts';
import { stemOf } from '../../files/paths.ts';

/** Scripts written without spaces. Each character is a token, so a phrase finds any part of a name. */
const UNSPACED = ['Han', 'Hiragana', 'Katakana', 'Hangul', 'Thai', 'Lao', 'Khmer', 'Myanmar']
  .map((script) => `\\p{sc=${script}}`)
  .join('');
const UNSPACED_CHARACTER = new RegExp(`[${UNSPACED}ー]`, 'gu');
const LETTER_RUN = /[\p{L}\p{N}\p{M}]+/gu;
const SYMBOL = /[^\p{L}\p{N}\p{M}\s]/gu;
const MAX_SEARCH_CHARACTERS = 1000;

const tokensOf = (runs: string): string => runs.replace(UNSPACED_CHARACTER, ' $& ');

/** The tokenizer drops ASCII punctuation, so a symbol is spelt as its code, after a sign that no word has. */
function symbolTokens(text: string): string[] {
  return [...new Set(text.match(SYMBOL))].map((symbol) => `§${symbol.codePointAt(0)}`);
}

/** "ac/dc" can be found as "ac dc" and as "acdc". A word with no letter or digit has no spelling. */
function spellingsOf(word: string): string[] {
  const runs = word.match(LETTER_RUN) ?? [];
  return runs.length > 1 ? [runs.join(' '), runs.join('')] : runs;
}

/** The tokens by which a text can be found, with a space before and after each. */
export function searchableWords(raw: string): string {
  const text = fold(raw);
  const spellings = [...new Set(text.split(/\s+/))].flatMap(spellingsOf);
  return ` ${[tokensOf(spellings.join(' ')), ...symbolTokens(text)].join(' ')} `.replace(/  +/g, ' ');
}

const sharedWords = remember(searchableWords);

/** What the full-text index holds for a track. Its folder stands in for a missing album. */
export function indexedWords(path: string, tags: Tags): string {
  const { title, album = basename(dirname(path)), artist = [], albumartist = [] } = tags;
  const stem = stemOf(path);
  // Most file names hold the title, as whole words.
  const own = title === undefined || stem.endsWith(` ${title}`) ? stem : `${title} ${stem}`;
  return searchableWords(own) + sharedWords([album, ...artist, ...albumartist].join(' '));
}

/**
 * For each word of the search, the runs of tokens of which a text must have one. The last token of a run may
 * go on. Symbols count only when there is nothing else, which finds "!!!" and forgives "artist - title".
 */
function termsOf(search: string): { terms: string[][]; areWhole: boolean } {
  const text = fold(search.slice(0, MAX_SEARCH_CHARACTERS));
  const terms = text
    .split(/\s+/)
    .map((word) => spellingsOf(isPlayable(word) ? word.replace(/(?<=.)\.[^.]+$/, '') : word))
    .filter((spellings) => spellings.length > 0)
    .map((spellings) => spellings.map((spelling) => tokensOf(spelling).replace(/ +/g, ' ').trim()));
  const areWhole = terms.length === 0;
  return { terms: areWhole ? symbolTokens(text).map((token) => [token]) : terms, areWhole };
}

/** An FTS5 query for the tracks in which every word of `search` starts a word, or undefined for an empty search. */
export function matchExpression(search: string): string | undefined {
  const { terms, areWhole } = termsOf(search);
  const required = terms.map(
    (runs) => `(${runs.map((run) => `"${run}"${areWhole ? '' : '*'}`).join(' OR ')})`,
  );
  return required.length > 0 ? required.join(' AND ') : undefined;
}

/** The same test, for what `searchableWords` gives. */
export function wordMatcher(search: string): (words: string) => boolean {
  const { terms, areWhole } = termsOf(search);
  const required = terms.map((runs) => runs.map((run) => ` ${run}${areWhole ? ' ' : ''}`));
  return (words) => required.every((runs) => runs.some((run) => words.includes(run)));
}
