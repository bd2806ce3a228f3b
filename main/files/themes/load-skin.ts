import { basename, dirname } from 'node:path';
import { filesOf } from '../../../shared/formats/skin/files.ts';
import { parseSkin } from '../../../shared/formats/skin/parse.ts';
import { SkinError, type Skin } from '../../../shared/formats/skin/tree.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { problemFrom } from '../../../shared/problem.ts';
import type { BundledSkin, SkinFault } from '../../../shared/themes.ts';
import { isThere } from '../file-system.ts';
import { stemOf } from '../paths.ts';
import { MIB } from '../plain-file.ts';
import type { LookReader } from './look-reader.ts';

const SKIN_LIMITS = { maxBytes: MIB };
const MAX_NAMED_FILES = 1000;

export interface LoadedSkin {
  bundled: BundledSkin;
  tree: Skin;
}

/** Reads the skin at `at`, which is `path` or its copy. */
async function readSkin(path: string, at: string, reader: LookReader): Promise<LoadedSkin> {
  const { lines, bytes } = await reader.readText(at, SKIN_LIMITS);
  const text = lines.map((line) => `${line}\n`).join('');
  const tree = parseSkin(text);
  await reader.keep(at, bytes);

  const folder = reader.folderOf(at);
  async function readAll<Content>(
    names: readonly string[],
    places: string[][],
    read: (file: string) => Promise<Content>,
    pathOf = (name: string): string => name,
  ): Promise<Map<string, Content>> {
    const contents = new Map<string, Content>();
    if (names.length > MAX_NAMED_FILES) reader.warn({ path, cause: t('themes.tooManyFiles') });
    for (const name of names.slice(0, MAX_NAMED_FILES)) {
      try {
        contents.set(name, await read(await folder.find(pathOf(name), places, at)));
      } catch (error) {
        const problem = problemFrom(at, error);
        reader.warn(problem.path === at ? { ...problem, path } : problem);
      }
    }
    return contents;
  }

  const { images, backdrop, fonts, texts } = filesOf(tree);
  const home = folder.stepsOf(dirname(at));
  // Rockbox's own sources have `name.320x240x16.wps` beside the folder `name`.
  const imagePlaces = [stemOf(at), basename(at).split('.')[0]!].map((name) => [...home, name]);
  const bundled = {
    path,
    text,
    images: await readAll(backdrop ? [...images, backdrop] : images, imagePlaces, reader.bytes),
    fonts: await readAll(fonts, [['fonts']], reader.bytes),
    texts: await readAll(texts, [[]], reader.lines, (name) => name.replace(/^\/(?!\/)/, '')),
  };
  return { bundled, tree };
}

/** A skin is kept only when it parses, so its copy is the last good version. */
export async function loadSkin(
  path: string,
  reader: LookReader,
): Promise<{ skin?: LoadedSkin; fault?: SkinFault }> {
  reader.seek(path);
  try {
    return { skin: await readSkin(path, path, reader) };
  } catch (error) {
    const skin = await readSkin(path, reader.copyOf(path), reader).catch(() => undefined);
    if (error instanceof SkinError) {
      const read = await reader.readText(path, SKIN_LIMITS).catch(() => undefined);
      const lineText = read?.lines[error.at.line - 1];
      return { skin, fault: { path, cause: error.reason, ...error.at, lineText } };
    }
    return skin && !(await isThere(path)) ? { skin } : { skin, fault: problemFrom(path, error) };
  }
}
