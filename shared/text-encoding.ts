import { CODE_PAGES } from './settings.ts';

/** Never detected from the spelling alone, only by paths that exist. `dir /b > list.m3u` writes the DOS ones. */
export const RARE_CODE_PAGES = ['cp437', 'cp850', 'cp852', 'macintosh', 'euc-jp'] as const;

/** The names are stored, and given on the command line: add to them, never change them. */
export const TEXT_ENCODINGS = [...CODE_PAGES, 'utf-16le', 'utf-16be', ...RARE_CODE_PAGES] as const;

export type TextEncoding = (typeof TEXT_ENCODINGS)[number];

export interface TextCalls {
  /** The encoding that the user has chosen for the file, if any. */
  'text.chosenEncoding': (request: { path: string }) => TextEncoding | undefined;
  /** Remembered until it is changed. Without `encoding`, the file's is detected again. */
  'text.reopenAs': (request: { path: string; encoding?: TextEncoding }) => void;
}
