import { readable } from '../../shared/escaped-path.ts';

/** Tags and names are text: on a terminal, a control character in one must not move the cursor or start a line. */
export function printable(text: string): string {
  return readable(text).replace(/\p{Cc}+/gu, ' ');
}
