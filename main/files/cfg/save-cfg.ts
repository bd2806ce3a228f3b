import type { CfgScope } from '../../../shared/cfg.ts';
import { writeCfg } from '../../../shared/formats/cfg.ts';
import type { Settings } from '../../../shared/settings.ts';
import { writeFileAtomically } from '../atomic-write.ts';
import { existsSync } from '../file-system.ts';
import { overwriteFile } from '../replace-file.ts';
import { splitLines, type ReadText, type TextFile } from '../text/read-text-file.ts';
import { livePathOf, SETTINGS_TEXT_LIMITS } from './read-settings-file.ts';

const UTF8_BOM_BYTES = 3;

const asBytes = (line: string): string => Buffer.from(line).toString('latin1');

/** A character for each byte, so that the lines which stay keep their bytes, whatever their encoding. */
function byteLinesOf({ lines, encoding, hasBom, bytes }: TextFile): string[] {
  // A player cannot read UTF-16, so that becomes UTF-8.
  if (encoding.startsWith('utf-16')) return lines.map(asBytes);
  return splitLines(bytes.toString('latin1', hasBom ? UTF8_BOM_BYTES : 0));
}

/** Writes a new file, or rewrites one. A link stays a link. Answers with the path written: see `livePathOf`. */
export async function saveCfg(
  chosen: string,
  settings: Settings,
  scope: CfgScope,
  readText: ReadText,
): Promise<string> {
  const path = await livePathOf(chosen);
  if (!existsSync(path)) {
    await writeFileAtomically(path, writeCfg(settings, scope));
    return path;
  }
  const lines = byteLinesOf(await readText(path, SETTINGS_TEXT_LIMITS));
  const bytes = Buffer.from(writeCfg(settings, scope, lines, asBytes), 'latin1');
  await overwriteFile(path, bytes);
  return path;
}
