import { win32 } from 'node:path';
import { fileTypeOf } from '../../../shared/file-types.ts';
import { formatFmr, parseFmr, type Fmr } from '../../../shared/formats/fmr.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError } from '../../../shared/problem.ts';
import type { FmPreset } from '../../../shared/radio/presets.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { existsSync } from '../file-system.ts';
import { PathResolver } from '../path-resolver.ts';
import { overwriteFile } from '../replace-file.ts';
import type { ReadText } from '../text/read-text-file.ts';

export const PLAYER_PRESETS_FOLDER = '/.rockbox/fmpresets';

/** A player's file is under 3 KB. */
const TEXT_LIMITS = { maxBytes: 1024 * 1024, maxLines: 5000 };

/** An empty file is an empty list. Every failure is a `FileError`. */
export async function readFmr(path: string, readText: ReadText): Promise<Fmr> {
  const fmr = parseFmr((await readText(path, TEXT_LIMITS)).lines);
  const [line] = fmr.badLines;
  if (line && fmr.presets.length === 0) throw new FileError(path, t('fmPresets.none', { line }));
  return fmr;
}

/** What an existing file holds besides presets stays, as comments. A link stays a link. */
export async function writeFmr(
  path: string,
  presets: readonly FmPreset[],
  readText: ReadText,
): Promise<void> {
  if (!existsSync(path)) return writeFileAtomically(path, formatFmr(presets));
  const { comments } = parseFmr((await readText(path, TEXT_LIMITS)).lines);
  await overwriteFile(path, formatFmr(presets, comments));
}

/** The file that a .cfg's `fmr` line means. A player takes only the name, and looks in its own folder. */
export async function findNamedFmr(cfgPath: string, written: string): Promise<string | undefined> {
  const named = fileTypeOf(written)?.kind === 'fm-presets' ? written : `${written}.fmr`;
  const resolver = new PathResolver(cfgPath);
  const name = win32.basename(named);
  for (const candidate of [named, `${PLAYER_PRESETS_FOLDER}/${name}`, name]) {
    const { path, exists, isFolder } = await resolver.resolve(candidate);
    if (exists && !isFolder) return path;
  }
  return undefined;
}
