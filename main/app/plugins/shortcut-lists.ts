import { dirname, join } from 'node:path';
import { hasEscapedBytes } from '../../../shared/escaped-path.ts';
import { MAX_LINK_PATH_BYTES, parseLink, type LinkEntry } from '../../../shared/formats/link.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../../shared/problem.ts';
import type { ShortcutList, ShortcutsAdded } from '../../../shared/shortcut-lists.ts';
import { findDeviceRoot, toDevicePath } from '../../files/device.ts';
import { existsSync } from '../../files/file-system.ts';
import { editLink, newLine, readLink, type LinkLine } from '../../files/link-file.ts';
import { isFolder } from '../../files/listing.ts';
import type { LibraryFolders } from '../../files/path-resolver.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';

const LIST_NAME = 'shortcuts.link';

interface Parts {
  dataDir: string;
  readText: ReadText;
  libraryFolders?: LibraryFolders;
  report: (problem: Problem) => void;
}

/** Lines that were removed together, by their places, ascending. */
type Removal = [lineIndex: number, line: LinkLine][];

/** How a list spells a path: from the root of its player, if it has one. */
async function spell(path: string, root: string | undefined): Promise<string> {
  const spelled = root === undefined ? path : toDevicePath(path, root)!;
  const target = (await isFolder(path)) && !/[/\\]$/.test(spelled) ? `${spelled}/` : spelled;
  if (/[\t\r\n]/.test(target) || (root !== undefined && hasEscapedBytes(target)))
    throw new FileError(path, t('shortcuts.problem.unspellable'));
  if (root !== undefined && Buffer.byteLength(target) >= MAX_LINK_PATH_BYTES)
    throw new FileError(path, t('shortcuts.problem.tooLong'));
  return target;
}

/** Reads and changes .link files. Without a file, a method is about Spindle's own list. */
export class ShortcutLists {
  readonly #parts: Parts;
  readonly #ownFile: string;
  readonly #removals = new Map<string, Removal[]>();
  #lastChange: Promise<unknown> = Promise.resolve();

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#ownFile = join(parts.dataDir, LIST_NAME);
  }

  async list(file: string = this.#ownFile): Promise<ShortcutList & { canUndo: boolean }> {
    await this.#lastChange;
    const isUnused = file === this.#ownFile && !existsSync(file);
    const list: ShortcutList = isUnused
      ? { encoding: 'utf-8', rows: [] }
      : await readLink(file, this.#parts.readText, this.#parts.libraryFolders);
    return { ...list, canUndo: Boolean(this.#removals.get(file)?.length) };
  }

  async add(paths: readonly string[]): Promise<ShortcutsAdded[]> {
    const targetsByRoot = new Map<string | undefined, string[]>();
    for (const path of paths) {
      try {
        const root = await findDeviceRoot((await isFolder(path)) ? path : dirname(path));
        const target = await spell(path, root);
        targetsByRoot.set(root, [...(targetsByRoot.get(root) ?? []), target]);
      } catch (error) {
        this.#parts.report(problemFrom(path, error));
      }
    }
    const added: ShortcutsAdded[] = [];
    for (const [root, targets] of targetsByRoot) {
      const file = root && join(root, LIST_NAME);
      const count = await this.#append(file ?? this.#ownFile, targets);
      if (count !== undefined) added.push({ file, count });
    }
    return added;
  }

  async remove(
    entries: readonly Pick<LinkEntry, 'lineIndex' | 'target'>[],
    file: string = this.#ownFile,
  ): Promise<boolean> {
    const isRemoved = await this.#change(file, async () => {
      const indexes = new Set(entries.map(({ lineIndex }) => lineIndex));
      let removal: Removal = [];
      await editLink(file, this.#parts.readText, (lines) => {
        if (entries.some(({ lineIndex, target }) => targetOf(lines[lineIndex]) !== target))
          throw new FileError(file, t('shortcuts.problem.changed'));
        removal = [...lines.entries()].filter(([at]) => indexes.has(at));
        return lines.filter((_, at) => !indexes.has(at));
      });
      this.#removals.set(file, [...(this.#removals.get(file) ?? []), removal]);
      return true;
    });
    return isRemoved ?? false;
  }

  /** What was added since the removal stays. */
  undo(file: string = this.#ownFile): Promise<number | undefined> {
    return this.#change(file, async () => {
      const removal = this.#removals.get(file)?.at(-1);
      if (!removal) return undefined;
      await editLink(file, this.#parts.readText, (lines) =>
        removal.reduce((whole, [at, line]) => whole.toSpliced(at, 0, line), lines),
      );
      this.#removals.get(file)?.pop();
      return removal[0]?.[0];
    });
  }

  #append(file: string, targets: string[]): Promise<number | undefined> {
    return this.#change(file, async () => {
      let fresh: string[] = [];
      await editLink(file, this.#parts.readText, (lines) => {
        const known = new Set(lines.map(targetOf));
        fresh = [...new Set(targets)].filter((target) => !known.has(target));
        return fresh.length > 0 ? [...lines, ...fresh.map(newLine)] : undefined;
      });
      return fresh.length;
    });
  }

  /** One at a time. A failure is reported, and gives nothing. */
  #change<Value>(file: string, work: () => Promise<Value>): Promise<Value | undefined> {
    const change = this.#lastChange
      .then(work)
      .catch((error: unknown) => void this.#parts.report(problemFrom(file, error)));
    this.#lastChange = change;
    return change;
  }
}

const targetOf = (line: LinkLine | undefined): string | undefined =>
  line && parseLink([line.text])[0]?.target;
