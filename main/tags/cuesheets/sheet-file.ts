import { basename, dirname, join } from 'node:path';
import { isPlayable } from '../../../shared/file-types.ts';
import { parseCue, type CueSheet } from '../../../shared/formats/cue.ts';
import { fileNameIn } from '../../../shared/formats/cue-values.ts';
import { errorAbout } from '../../../shared/problem.ts';
import { readdir } from '../../files/file-system.ts';
import { PathResolver } from '../../files/path-resolver.ts';
import type { ReadText, TextFile } from '../../files/text/read-text-file.ts';
import { AudioNames } from './audio-names.ts';

export const MAX_SHEET_BYTES = 4 * 1024 * 1024;

export interface AudioFile {
  /** Where it is missing, the place at which the sheet expects it. */
  path: string;
  exists: boolean;
}

export interface SheetFile {
  sheet: CueSheet;
  encoding: TextFile['encoding'];
  /** By the name that the sheet has for each. */
  audioFiles: Map<string, AudioFile>;
}

export const filesOf = ({ tracks }: CueSheet): string[] => [...new Set(tracks.map(({ file }) => file))];

/** Of the encodings that it may be in, the one under which its files are found wins. */
export async function readSheet(
  path: string,
  readText: ReadText,
  isFound: (written: string) => boolean | Promise<boolean>,
): Promise<Omit<SheetFile, 'audioFiles'>> {
  async function judge(lines: string[]): Promise<number> {
    let count = 0;
    for (const line of lines) {
      const rest = /^\s*FILE\b(.*)/is.exec(line)?.[1];
      if (rest) count += Number(await isFound(fileNameIn(rest.trim())));
    }
    return count;
  }
  const { lines, encoding } = await readText(path, { maxBytes: MAX_SHEET_BYTES, judge });
  try {
    return { sheet: parseCue(lines.join('\n')), encoding };
  } catch (error) {
    throw errorAbout(path, error);
  }
}

/** Finds the audio of one sheet, though its extension, its folder or its very name has changed since. */
class AudioFinder {
  readonly #sheetPath: string;
  readonly #resolver: PathResolver;
  readonly #folders = new Map<string, Promise<AudioNames>>();

  constructor(sheetPath: string) {
    this.#sheetPath = sheetPath;
    this.#resolver = new PathResolver(sheetPath);
  }

  /** `isOnlyFile` allows the audio that is named as the sheet is. */
  async find(written: string, isOnlyFile: boolean): Promise<AudioFile> {
    const ownFolder = dirname(this.#sheetPath);
    const { path, exists, isFolder, isUrl } = await this.#resolver.resolve(written);
    const isFile = exists && !isFolder;
    if (isFile && isPlayable(path)) return { path, exists };
    const writtenFolder = /^.*[/\\]/s.exec(written)?.[0];
    const place = writtenFolder === undefined ? undefined : await this.#resolver.resolve(writtenFolder);
    for (const folder of place?.isFolder ? [place.path, ownFolder] : [ownFolder]) {
      const [name] = (await this.#namesIn(folder)).like(written);
      if (name) return { path: join(folder, name), exists: true };
    }
    const [namesake] = isOnlyFile
      ? (await this.#namesIn(ownFolder)).namesakesOf(basename(this.#sheetPath))
      : [];
    if (namesake) return { path: join(ownFolder, namesake), exists: true };
    return { path: isUrl ? join(ownFolder, basename(path)) : path, exists: isFile };
  }

  #namesIn(folder: string): Promise<AudioNames> {
    const names =
      this.#folders.get(folder) ??
      readdir(folder).then(
        (found) => new AudioNames(found),
        () => new AudioNames([]),
      );
    this.#folders.set(folder, names);
    return names;
  }
}

/** Reads a `.cue` file and finds its audio. Every failure is a `FileError`; missing audio is none. */
export async function readSheetFile(path: string, readText: ReadText): Promise<SheetFile> {
  const finder = new AudioFinder(path);
  const read = await readSheet(path, readText, async (written) => (await finder.find(written, false)).exists);
  const files = filesOf(read.sheet);
  const audioFiles = new Map<string, AudioFile>();
  for (const file of files) audioFiles.set(file, await finder.find(file, files.length === 1));
  for (const file of read.sheet.tracks.flatMap(({ pregapFile }) => pregapFile ?? [])) {
    // One that held only silence is often deleted, and is not missed.
    const found = await finder.find(file, false);
    if (found.exists) audioFiles.set(file, found);
  }
  return { ...read, audioFiles };
}
