import { mkdirSync, utimesSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { tempDir } from './temp-dir.ts';

/** A name that ends in a slash is a folder. Each is a day newer than the one before. */
export function folderWith(names) {
  const dir = tempDir();
  names.forEach((name, day) => {
    const path = join(dir, name);
    mkdirSync(name.endsWith('/') ? path : dirname(path), { recursive: true });
    if (!name.endsWith('/')) writeFileSync(path, '');
    utimesSync(path, 86400 * (day + 1), 86400 * (day + 1));
  });
  return dir;
}
