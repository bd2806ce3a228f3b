import type { Message } from './message.ts';

/** Text that main shows: native dialogs and menus, and the causes of its own problems. */
export const SYSTEM_MESSAGES = {
  'system.appName': 'Spindle',
} as const satisfies Record<string, Message>;
