import { once } from 'node:events';
import { Worker } from 'node:worker_threads';
// The build for Node declares `require`, as the bundler does too.
import { unzipSync, type UnzipFileInfo } from 'fflate/browser';
import { foldName } from '../../../shared/file-names.ts';
import { extensionOf } from '../../../shared/file-types.ts';
import { parseCfg } from '../../../shared/formats/cfg/lines.ts';
import { THEME_NAMES } from '../../../shared/formats/cfg/theme.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom } from '../../../shared/problem.ts';
import { entryPointUrl } from '../../entry-points.ts';
import { isHiddenName, stemOf } from '../paths.ts';
import { MIB, readBounded } from '../plain-file.ts';
import { skinKindOf } from './theme-cfg.ts';
import { isRockboxFolder, ROCKBOX_FOLDER } from './theme-folder.ts';

/** A theme with CJK fonts in several sizes comes to some tens of megabytes. */
export const ZIP_LIMITS = {
  zipBytes: 128 * MIB,
  unpackedBytes: 256 * MIB,
  fileCount: 5000,
  entryCount: 50_000,
};

const THEME_EXTENSIONS = ['cfg', 'wps', 'sbs', 'fms', 'fnt', 'bmp', 'icons', 'colours', 'txt'];
const MAX_CFG_BYTES = MIB;

/** What belongs in one `.rockbox`. */
export interface PackedFolder {
  /** The folders around it in the zip. */
  wrapping: string;
  /** By path below `.rockbox`, with forward slashes. */
  files: Map<string, Uint8Array>;
  /** Those of `files` that are themes: at least one, with those that have a skin first. */
  cfgs: string[];
}

export interface ThemeZip {
  folders: PackedFolder[];
  /** The entries whose names lead out of the zip. */
  refused: string[];
}

const stepsOf = (name: string): string[] => name.split(/[/\\]/).filter((step) => step !== '' && step !== '.');
/** Windows drops dots and spaces from the end of a name, and reads a colon as a drive or a stream. */
const leadsOut = (name: string): boolean =>
  /^[/\\]|[:\0]/.test(name) || stepsOf(name).some((step) => /^[. ]+$/.test(step));

function isWanted(name: string): boolean {
  const steps = stepsOf(name);
  return (
    THEME_EXTENSIONS.includes(extensionOf(name)) &&
    !steps.includes('__MACOSX') &&
    !isHiddenName(steps.at(-1)!)
  );
}

/** Only the zip's directory is read here. Inflating a big theme takes a second, so a thread does it. */
async function unzip(
  path: string,
  bytes: Uint8Array,
  refused: string[],
): Promise<Record<string, Uint8Array>> {
  const names = new Set<string>();
  const total = { entryCount: 0, fileCount: 0, unpackedBytes: 0 };
  const note = ({ name, size, originalSize }: UnzipFileInfo): boolean => {
    const isTaken = !leadsOut(name) && isWanted(name);
    if (leadsOut(name)) refused.push(name);
    total.entryCount++;
    total.fileCount += Number(isTaken);
    total.unpackedBytes += isTaken ? Math.max(size, originalSize) : 0;
    if (total.entryCount > ZIP_LIMITS.entryCount || total.fileCount > ZIP_LIMITS.fileCount)
      throw new FileError(path, t('themes.zip.tooMany'));
    if (total.unpackedBytes > ZIP_LIMITS.unpackedBytes)
      throw new FileError(path, t('themes.zip.tooLarge', { size: ZIP_LIMITS.unpackedBytes / MIB }));
    if (isTaken) names.add(name);
    return false;
  };
  try {
    unzipSync(bytes, { filter: note });
    const worker = new Worker(entryPointUrl('unzip-thread'), { workerData: { bytes, names } });
    const [files] = (await once(worker, 'message')) as [Record<string, Uint8Array>];
    return files;
  } catch (error) {
    throw error instanceof FileError ? error : new FileError(path, t('themes.zip.damaged'));
  }
}

/** How many steps of a skin's or a .cfg file's name lie above its theme's own folders. */
function topOf(steps: string[]): number {
  const rockbox = steps.findLastIndex(isRockboxFolder);
  if (rockbox >= 0) return rockbox + 1;
  return steps.length - (['wps', 'themes'].includes(foldName(steps.at(-2) ?? '')) ? 2 : 1);
}

function themeLinesOf(bytes: Uint8Array): Map<string, string> {
  const { entries } = parseCfg(new TextDecoder().decode(bytes.subarray(0, MAX_CFG_BYTES)));
  return new Map(entries.filter(({ name }) => THEME_NAMES.has(name)).map(({ name, value }) => [name, value]));
}

/** Skins that come without a .cfg file get one, so that every installed theme is one. */
function findCfgs(files: Map<string, Uint8Array>): string[] {
  const names = [...files.keys()].sort();
  const cfgs = names
    .filter((name) => extensionOf(name) === 'cfg' && foldName(name) !== 'config.cfg')
    .map((name) => ({ name, lines: themeLinesOf(files.get(name)!) }))
    .filter(({ lines }) => lines.size > 0);
  const hasSkin = ({ lines }: (typeof cfgs)[number]): number => Number((lines.get('wps') ?? '').length > 1);
  if (cfgs.length > 0) return cfgs.sort((a, b) => hasSkin(b) - hasSkin(a)).map(({ name }) => name);

  const texts = new Map<string, string>();
  for (const skin of names.filter(skinKindOf)) {
    const cfg = `themes/${stemOf(skin)}.cfg`;
    texts.set(cfg, `${texts.get(cfg) ?? ''}${extensionOf(skin)}: /${ROCKBOX_FOLDER}/${skin}\n`);
  }
  for (const [cfg, text] of texts) files.set(cfg, Buffer.from(text));
  return [...texts.keys()];
}

/** Reads a theme's zip into memory. Every failure is a `FileError`, as is a zip that holds no theme. */
export async function readThemeZip(path: string): Promise<ThemeZip> {
  const bytes = await readBounded(path, ZIP_LIMITS.zipBytes).catch((error: unknown) => {
    const { cause } = problemFrom(path, error);
    throw new FileError(path, error instanceof FileError ? t('themes.zip.notRead', { cause }) : cause);
  });
  const refused: string[] = [];
  const entries = Object.entries(await unzip(path, bytes, refused)).map(([name, content]) => ({
    steps: stepsOf(name),
    content,
  }));
  const tops = entries
    .filter(({ steps }) => extensionOf(steps.at(-1)!) === 'cfg' || skinKindOf(steps.at(-1)!))
    .map(({ steps }) => steps.slice(0, topOf(steps)).join('/'));
  const byTop = new Map(tops.sort().map((top) => [foldName(top), new Map<string, Uint8Array>()]));
  for (const { steps, content } of entries) {
    const filesAt = (depth: number): Map<string, Uint8Array> | undefined =>
      byTop.get(foldName(steps.slice(0, depth).join('/')));
    const depth = steps.findLastIndex((_, at) => filesAt(at));
    if (depth >= 0) filesAt(depth)!.set(steps.slice(depth).join('/'), content);
  }
  const folders = [...byTop]
    .map(([wrapping, files]) => ({ wrapping, files, cfgs: findCfgs(files) }))
    .filter(({ cfgs }) => cfgs.length > 0);
  if (folders.length === 0) throw new FileError(path, t('themes.zip.noTheme'));
  return { folders, refused };
}
