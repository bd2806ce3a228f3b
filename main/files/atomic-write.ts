import { basename, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { codeOf, mkdir, open, rename, rm } from './file-system.ts';

/** On Windows, a virus scanner or an indexer holds a file for a moment after it is written. */
const RENAME_RETRY_DELAYS_MS = [10, 50, 200, 500];
const BUSY_CODES = ['EPERM', 'EACCES', 'EBUSY'];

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
  await mkdir(dirname(path), { recursive: true });
  const temporaryPath = temporaryPathFor(path);
  try {
    const file = await open(temporaryPath, 'wx', mode);
    try {
      await file.writeFile(content);
      await file.sync();
    } finally {
      await file.close();
    }
    await renameOver(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true });
    throw error;
  }
}

export async function renameOver(from: string, to: string): Promise<void> {
  for (const delayMs of process.platform === 'win32' ? RENAME_RETRY_DELAYS_MS : []) {
    try {
      return await rename(from, to);
    } catch (error) {
      if (!BUSY_CODES.includes(codeOf(error))) throw error;
      await sleep(delayMs);
    }
  }
  await rename(from, to);
}
