import { t } from '../messages/catalogue.ts';
import { phraseKey, type Language } from '../messages/translation.ts';

/** A language's source, which carries the English that it translates. */
export interface Lang extends Language {
  isUnitsFirst: boolean;
}

/** One line of a section. `none` has no text. */
interface Choice {
  selectors: string[];
  text: string | undefined;
}

interface Phrase {
  source: Choice[];
  dest: Choice[];
}

const TAG = /^<(\/?)(phrase|source|dest|voice)>/i;
const CHOICE = /^([^:"]+):\s*(?:"(.*)"|none\b)/i;
const ANY = '*';

const covers = (selector: string, name: string): boolean =>
  selector.endsWith(ANY) ? name.startsWith(selector.slice(0, -1)) : selector === name;

/** The line for a model or feature, or else the one for all. */
function textFor(names: string[], choices: Choice[]): string | undefined {
  const isOwn = ({ selectors }: Choice): boolean =>
    selectors.some((selector) => selector !== ANY && names.some((name) => covers(selector, name)));
  return (choices.find(isOwn) ?? choices.find(({ selectors }) => selectors.includes(ANY)))?.text;
}

function choiceOf(line: string): Choice | undefined {
  const [, selectors, text] = CHOICE.exec(line) ?? [];
  if (selectors === undefined) return undefined;
  // A tilde marks a text that is meant to be the same as the English.
  return { selectors: selectors.split(',').map((name) => name.trim()), text: text?.replace(/^~/, '') };
}

function phrasesIn(lines: readonly string[]): Phrase[] {
  const phrases: Phrase[] = [];
  let section: Choice[] | undefined;
  for (const line of lines) {
    const [, closes, name] = TAG.exec(line) ?? [];
    const opened = closes ? undefined : name?.toLowerCase();
    if (opened === 'phrase') phrases.push({ source: [], dest: [] });
    if (name) section = opened === 'source' || opened === 'dest' ? phrases.at(-1)?.[opened] : undefined;
    const choice = section && !line.startsWith('#') ? choiceOf(line) : undefined;
    if (choice) section?.push(choice);
  }
  return phrases;
}

/**
 * Spindle is no one model, so it takes the phrases of them all. Where an English text occurs twice, the first
 * translation holds. Throws an error whose message is the cause.
 */
export function parseLang(written: readonly string[]): Lang {
  const lines = written.map((line) => line.trim());
  const phrases = new Map<string, string>();
  for (const { source, dest } of phrasesIn(lines)) {
    for (const { selectors, text: english = '' } of source) {
      const [key, text] = [phraseKey(english), textFor(selectors, dest)];
      if (key && key !== 'deprecated' && text?.trim() && !phrases.has(key)) phrases.set(key, text);
    }
  }
  if (phrases.size === 0) throw new Error(t('lng.problem.noPhrases'));
  const hasFlag = (flag: string): boolean =>
    lines.some((line) => line.startsWith('#') && line.includes(flag));
  return {
    isRightToLeft: hasFlag('LANGUAGE_IS_RTL'),
    isUnitsFirst: hasFlag('LANGUAGE_UNITS_FIRST'),
    phrases,
  };
}
