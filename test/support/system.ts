import { sep } from 'node:path';

/** For tests of what Windows lacks, or keeps for administrators: pipes, permissions, symbolic links. */
export const isWindows = process.platform === 'win32';

export const withSlashes = (path) => path.replaceAll(sep, '/');
