import { readLink } from '../../files/link-file.ts';
import type { Describer } from './describer.ts';

export const describeShortcuts: Describer = async (path, { readText, libraryFolders }) => {
  const { encoding, rows } = await readLink(path, readText, libraryFolders);
  return {
    encoding,
    entries: rows.map((row) => ({
      path: row.path,
      exists: row.exists,
      folder: row.isFolder,
      label: row.label,
    })),
  };
};
