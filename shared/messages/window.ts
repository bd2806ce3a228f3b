import type { Message } from './message.ts';

/** Text in the window. */
export const WINDOW_MESSAGES = {
  'count.tracks': { one: '{count} track', other: '{count} tracks' },
} as const satisfies Record<string, Message>;
