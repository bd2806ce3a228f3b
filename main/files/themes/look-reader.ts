import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, type Problem } from '../../../shared/problem.ts';
import { isThere } from '../file-system.ts';
import { MIB, readBounded } from '../plain-file.ts';
import type { ReadText } from '../text/read-text-file.ts';
import { type KeptFiles } from './kept-files.ts';
import { ThemeFolder, themeRootOf } from './theme-folder.ts';

const MAX_FILE_BYTES = 64 * MIB;
const MAX_LOOK_BYTES = 192 * MIB;
const TEXT_LIMITS = { maxBytes: MIB };

export interface LookReaderParts {
  kept: KeptFiles;
  readText: ReadText;
  /** A preview leaves no copies. */
  isPreview?: boolean;
}

/** One reading of a look's files: it bounds them, keeps copies, and notes what it looked for. */
export class LookReader {
  readonly warnings: Problem[] = [];
  readonly readText: ReadText;
  readonly #parts: LookReaderParts;
  readonly #folders = new Map<string, ThemeFolder>();
  readonly #files = new Map<string, Buffer>();
  readonly #sought = new Set<string>();
  #totalBytes = 0;

  constructor(parts: LookReaderParts) {
    this.#parts = parts;
    this.readText = parts.readText;
  }

  get sought(): string[] {
    return [...this.#sought, ...[...this.#folders.values()].flatMap(({ sought }) => [...sought])];
  }

  seek(path: string): void {
    this.#sought.add(path);
  }

  warn(problem: Problem): void {
    this.warnings.push(problem);
  }

  folderOf(path: string): ThemeFolder {
    const root = themeRootOf(path);
    const folder = this.#folders.get(root) ?? new ThemeFolder(root);
    this.#folders.set(root, folder);
    return folder;
  }

  copyOf(path: string): string {
    return this.#parts.kept.copyOf(path);
  }

  /** The file, or its copy if only that is there. */
  async locate(path: string): Promise<string> {
    this.seek(path);
    return !(await isThere(path)) && (await isThere(this.copyOf(path))) ? this.copyOf(path) : path;
  }

  async keep(path: string, bytes: Uint8Array): Promise<void> {
    if (!this.#parts.isPreview) await this.#parts.kept.keep(path, bytes);
  }

  /** A file that several skins name is read, and later cloned, once. */
  readonly bytes = async (path: string): Promise<Uint8Array> => {
    const known = this.#files.get(path);
    if (known) return known;
    this.#spend(path, 0);
    const bytes = await readBounded(path, MAX_FILE_BYTES);
    this.#spend(path, bytes.length);
    this.#files.set(path, bytes);
    await this.keep(path, bytes);
    return bytes;
  };

  readonly lines = async (path: string): Promise<string[]> => {
    const { lines, bytes } = await this.readText(path, TEXT_LIMITS);
    this.#spend(path, bytes.length);
    await this.keep(path, bytes);
    return lines;
  };

  #spend(path: string, byteCount: number): void {
    this.#totalBytes += byteCount;
    if (this.#totalBytes > MAX_LOOK_BYTES)
      throw new FileError(path, t('themes.lookTooLarge', { size: MAX_LOOK_BYTES / MIB }));
  }
}
