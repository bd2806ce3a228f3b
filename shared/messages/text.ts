import type { Message } from './message.ts';

/** Reading text files, of any format. */
export const TEXT_MESSAGES = {
  'text.notAFile': 'Is a device, pipe or socket, not a file',
  'text.isFolder': 'Is a folder, not a file',
  'text.binary': 'Is not a text file',
  'text.tooLarge': 'Is too large: the limit for this type of file is {size}',
  'text.tooManyLines': 'Is too long: the limit for this type of file is {count} lines',
  'text.reopenAs': 'Reopen as…',
  'text.detected': 'Detect: {name}',
  'codePage.utf-16le': 'Unicode (UTF-16 LE)',
  'codePage.utf-16be': 'Unicode (UTF-16 BE)',
  'codePage.cp437': 'Western (DOS, CP437)',
  'codePage.cp850': 'Western (DOS, CP850)',
  'codePage.cp852': 'Central European (DOS, CP852)',
  'codePage.macintosh': 'Western (Mac Roman)',
  'codePage.euc-jp': 'Japanese (EUC-JP)',
} as const satisfies Record<string, Message>;
