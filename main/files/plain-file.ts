import { constants } from 'node:fs';
import type { FileHandle } from 'node:fs/promises';
import { t } from '../../shared/messages/catalogue.ts';
import { FileError } from '../../shared/problem.ts';
import { open, stat } from './file-system.ts';

export const MIB = 1024 * 1024;

/** Opens a plain file for reading, and refuses anything else. */
export async function openPlainFile(path: string): Promise<{ file: FileHandle; sizeBytes: number }> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new FileError(path, t(stats.isDirectory() ? 'text.isFolder' : 'text.notAFile'));
  // Without O_NONBLOCK, a pipe that has just taken the file's place would block the open.
  return { file: await open(path, constants.O_RDONLY | constants.O_NONBLOCK), sizeBytes: stats.size };
}

/** The whole of a plain file, unless it is over `maxBytes`. */
export async function readBounded(path: string, maxBytes: number): Promise<Buffer> {
  const { file, sizeBytes } = await openPlainFile(path);
  try {
    if (sizeBytes > maxBytes) throw new FileError(path, t('themes.tooLarge', { size: maxBytes / MIB }));
    return await file.readFile();
  } finally {
    await file.close();
  }
}
