import { homedir } from 'node:os';
import { join, resolve } from 'node:path';

export const PROJECT_DIR = resolve(import.meta.dirname, '../..');

/** Otherwise this is the bundled code of a copy that npm installed. */
export const IS_CHECKOUT = import.meta.url.endsWith('.ts');

/** Holds what is slow to fetch or compile, so that every copy of Spindle shares it. */
export function cacheDir(): string {
  return join(process.env.XDG_CACHE_HOME || join(homedir(), '.cache'), 'spindle');
}
