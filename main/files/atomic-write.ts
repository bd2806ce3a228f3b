import { basename, dirname, join } from 'node:path';
import { makeFolder, open, rename, rm } from './file-system.ts';

/** Beside the target, because a rename is atomic only within one file system. */
export function temporaryPathFor(path: string): string {
  return join(dirname(path), `.${basename(path).slice(0, 40)}.${crypto.randomUUID().slice(0, 8)}.tmp`);
}

/** Whenever the process or the machine dies, `path` holds the whole old content or the whole new. */
export async function writeFileAtomically(
  path: string,
  content: string | Uint8Array,
  mode?: number,
): Promise<void> {
  await makeFolder(dirname(path));
  const temporaryPath = temporaryPathFor(path);
  try {
    const file = await open(temporaryPath, 'wx', mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await rename(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true });
    throw error;
  }
}

// Released names. New code imports what they lead to.
export { rename as renameOver };
