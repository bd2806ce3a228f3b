/** Something wrong with one file or folder. `cause` is a short sentence without the path. */
export interface Problem {
  path: string;
  cause: string;
}

/** The error for bad input: its message names the file and the cause. */
export class FileError extends Error {
  readonly problem: Problem;

  constructor(path: string, cause: string) {
    super(`${path}: ${cause}`);
    this.problem = { path, cause };
  }
}

const SYSTEM_CAUSES: Record<string, string> = {
  EACCES: 'Permission denied',
  EBUSY: 'In use by another program',
  EIO: 'The drive reported an error',
  EISDIR: 'Is a folder, not a file',
  ELOOP: 'Its symbolic links form a loop',
  ENAMETOOLONG: 'The name is too long',
  ENOENT: 'No such file or folder',
  ENOSPC: 'The disk is full',
  ENOTDIR: 'Not a folder',
  EPERM: 'Permission denied',
  EROFS: 'The drive is read-only',
  // Node has no other code for what Windows says of an empty card reader, or of a server that is off.
  UNKNOWN: 'The drive or server cannot be reached',
};

/** Turns whatever was thrown while working on `path` into words for the user. */
export function problemFrom(path: string, error: unknown): Problem {
  if (error instanceof FileError) return error.problem;
  if (!(error instanceof Error)) return { path, cause: String(error) };
  const { code } = error as { code?: unknown };
  return { path, cause: SYSTEM_CAUSES[String(code)] ?? error.message };
}

/** Whatever was thrown, as an error that names `path`, even if it named another file. */
export const errorAbout = (path: string, error: unknown): FileError =>
  new FileError(path, problemFrom(path, error).cause);
