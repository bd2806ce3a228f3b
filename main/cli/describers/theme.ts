import { relative } from 'node:path';
import type { CfgEntry, LineWarning } from '../../../shared/formats/cfg/lines.ts';
import { OWN_LOOK } from '../../../shared/settings/theme.ts';
import { stemOf } from '../../files/paths.ts';
import { readThemeEntries } from '../../files/themes/theme-cfg.ts';
import { themeRootOf } from '../../files/themes/theme-folder.ts';
import type { Describer } from './describer.ts';

export const describeThemeZip: Describer = async (path) => {
  const { readThemeZip } = await import('../../files/themes/theme-zip.ts');
  const { folders, refused } = await readThemeZip(path);
  const files = folders.flatMap((folder) => [...folder.files.values()]);
  return {
    themes: folders.flatMap(({ cfgs }) => cfgs.map(stemOf)),
    fileCount: files.length,
    unpackedBytes: files.reduce((sum, bytes) => sum + bytes.length, 0),
    refused: refused.length > 0 ? refused : undefined,
  };
};

/** The files that a .cfg file's lines lead to, from its theme's folder, and what is wrong with those lines. */
export async function describeThemeLines(
  path: string,
  entries: readonly CfgEntry[],
): Promise<{ themeFiles?: Record<string, string>; themeWarnings?: LineWarning[] }> {
  const { changes, warnings } = await readThemeEntries(path, entries, OWN_LOOK);
  const files = Object.entries(changes).flatMap(([name, file]): [string, string][] =>
    typeof file === 'string' && file !== '' && name !== 'themeFile'
      ? [[name.replace(/File$/, ''), relative(themeRootOf(path), file)]]
      : [],
  );
  return {
    themeFiles: files.length > 0 ? Object.fromEntries(files) : undefined,
    themeWarnings: warnings.length > 0 ? warnings : undefined,
  };
}
