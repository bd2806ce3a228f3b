/** What a language file says, whichever its format. */
export interface Language {
  isRightToLeft: boolean;
  /** By the `phraseKey` of Rockbox's English. */
  phrases: Map<string, string>;
}

/** A language, fitted to Spindle's messages. */
export interface Translation extends Language {
  /** The file that it came from, which may be gone. */
  path: string;
  /** In the language itself. */
  name: string;
  /** A BCP 47 tag, where the file's name tells it. */
  locale: string | undefined;
  /** By message key. The others stay English. */
  messages: Map<string, string>;
}

/** Rockbox has changed the case of many phrases between releases. */
export const phraseKey = (english: string): string => english.trim().toLowerCase();

/** Hebrew, Arabic and the other scripts of their Unicode blocks. */
export const hasRightToLeft = (text: string): boolean =>
  /[\u0590-\u08ff\ufb1d-\ufdff\ufe70-\ufefc]/.test(text);

/** Keeps a name's direction and punctuation apart from those of the sentence round it. */
export const isolated = (name: string): string => `\u2068${name}\u2069`;
