import { LINK_HEADER, parseLink } from '../../shared/formats/link.ts';
import { t } from '../../shared/messages/catalogue.ts';
import { FileError } from '../../shared/problem.ts';
import type { ShortcutList, ShortcutRow } from '../../shared/shortcut-lists.ts';
import { writeFileAtomically } from './atomic-write.ts';
import { LOCAL_DISK } from './disk.ts';
import { existsSync } from './file-system.ts';
import { PathResolver, type LibraryFolders } from './path-resolver.ts';
import { replaceFile } from './replace-file.ts';
import { splitLines, type ReadText, type TextFile } from './text/read-text-file.ts';

const MAX_LINES = 20_000;
const LINE_FEED = Buffer.from('\n');

/** A line as it reads, and as it is stored. */
export interface LinkLine {
  text: string;
  bytes: Buffer;
}

export const newLine = (text: string): LinkLine => ({ text, bytes: Buffer.from(text) });

function readLinkText(path: string, readText: ReadText): Promise<TextFile> {
  const resolver = new PathResolver(path);
  return readText(path, {
    maxLines: MAX_LINES,
    judge: (sample) => resolver.countExisting(parseLink(sample).map(({ target }) => target)),
  });
}

/** The entries of a list, each with the place that it leads to. */
async function resolveLink(resolver: PathResolver, lines: readonly string[]): Promise<ShortcutRow[]> {
  const rows: ShortcutRow[] = [];
  for (const entry of parseLink(lines)) {
    const { path: place, exists, isFolder } = await resolver.resolve(entry.target);
    rows.push({ ...entry, path: place, exists, isFolder: isFolder ?? /[/\\]\s*$/.test(entry.target) });
  }
  return rows;
}

/** Every failure is a `FileError`. */
export async function readLink(
  path: string,
  readText: ReadText,
  libraryFolders?: LibraryFolders,
): Promise<ShortcutList> {
  const { lines, encoding } = await readLinkText(path, readText);
  const rows = await resolveLink(new PathResolver(path, LOCAL_DISK, libraryFolders), lines);
  // Other programs, such as systemd, have .link files too.
  if (rows.length > 0 && !rows.some(({ exists, target }) => exists || /^[^<>=]*[/\\]|^\/</.test(target)))
    throw new FileError(path, t('shortcuts.problem.foreign'));
  return { encoding, rows };
}

/** Lines in a code page keep their bytes, so that a wrong guess at it damages nothing. UTF-16 becomes UTF-8. */
function linesOf({ lines, encoding, bytes }: TextFile): LinkLine[] {
  if (encoding.startsWith('utf-16')) return lines.map(newLine);
  const stored = splitLines(bytes.toString('latin1').replace(/^(\xef\xbb\xbf)+/gm, ''));
  return lines.map((text, at) => ({ text, bytes: Buffer.from(stored[at] ?? '', 'latin1') }));
}

/**
 * Changes a list, or starts one. It is written with line feeds and no byte order mark, which a player would take
 * for part of the first line. Where `change` gives nothing, the file is left alone.
 */
export async function editLink(
  path: string,
  readText: ReadText,
  change: (lines: LinkLine[]) => LinkLine[] | undefined,
): Promise<void> {
  const old = existsSync(path) ? await readLinkText(path, readText) : undefined;
  const lines = change(old?.lines.length ? linesOf(old) : [newLine(LINK_HEADER)]);
  if (!lines) return;
  if (lines.length > MAX_LINES) throw new FileError(path, t('text.tooManyLines', { count: MAX_LINES }));
  const bytes = Buffer.concat(lines.flatMap((line) => [line.bytes, LINE_FEED]));
  if (old) await replaceFile(path, old.bytes, bytes, t('shortcuts.problem.changed'));
  else await writeFileAtomically(path, bytes);
}
