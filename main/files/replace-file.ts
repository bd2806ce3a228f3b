import { constants } from 'node:fs';
import { FileError } from '../../shared/problem.ts';
import { temporaryPathFor, writeFileAtomically } from './atomic-write.ts';
import { access, readFile, realpath, rename, rm, stat } from './file-system.ts';

/** Where a save must go, so that a link stays a link. A rename would replace a write-protected file, so this refuses one. */
async function writableTargetOf(path: string): Promise<{ target: string; mode: number }> {
  const target = await realpath(path);
  await access(target, constants.W_OK);
  return { target, mode: (await stat(target)).mode };
}

/** Saves over a file of the user's. */
export async function overwriteFile(path: string, content: string | Uint8Array): Promise<void> {
  const { target, mode } = await writableTargetOf(path);
  await writeFileAtomically(target, content, mode);
}

/** As `overwriteFile`, for a file that held `old`. If it holds something else now, `changedCause` is thrown. */
export async function replaceFile(
  path: string,
  old: Buffer,
  bytes: Buffer,
  changedCause: string,
): Promise<void> {
  const { target, mode } = await writableTargetOf(path);
  const readyPath = temporaryPathFor(target);
  try {
    await writeFileAtomically(readyPath, bytes, mode);
    // After the slow part, so that a change during it is seen too.
    if (!old.equals(await readFile(target))) throw new FileError(path, changedCause);
    await rename(readyPath, target);
  } finally {
    await rm(readyPath, { force: true });
  }
}
