import type { Message } from './message.ts';

/** Reading text files, of any format. */
export const TEXT_MESSAGES = {
  'text.notAFile': 'Is a device, pipe or socket, not a file',
  'text.isFolder': 'Is a folder, not a file',
  'text.binary': 'Is not a text file',
  'text.tooLarge': 'Is too large: the limit for this type of file is {size}',
  'text.tooManyLines': 'Is too long: the limit for this type of file is {count} lines',
} as const satisfies Record<string, Message>;
