import { fileURLToPath } from 'node:url';

/** Some file managers pass URLs. Any other word, or a URL that names no local file, is left as it is. */
export function pathOfArgument(word: string): string {
  try {
    return /^file:\/\//i.test(word) ? fileURLToPath(word) : word;
  } catch {
    return word;
  }
}
