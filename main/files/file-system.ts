// Node's file-system calls, for paths that may hold escaped bytes, and with the oddities of Windows smoothed over.
// Use these for every path of the user's.
import { isUtf8 } from 'node:buffer';
import fs, { type Dirent, type RmOptions, type Stats } from 'node:fs';
import promises from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import { ESCAPE_BASE, hasEscapedBytes } from '../../shared/escaped-path.ts';
import { whenFree, whenFreeSync } from './busy.ts';

const UTF8_LENGTHS = [1, 2, 3, 4];
const AS_BYTES = { encoding: 'buffer', withFileTypes: true } as const;

/** A character that really is one of the escapes is escaped too, byte by byte, so no two names are alike. */
export function pathFromBytes(bytes: Buffer): string {
  let path = '';
  for (let at = 0; at < bytes.length;) {
    const length = UTF8_LENGTHS.find((count) => isUtf8(bytes.subarray(at, at + count))) ?? 0;
    const character = bytes.toString('utf8', at, at + length);
    const isPlain = length > 0 && !hasEscapedBytes(character);
    path += isPlain ? character : String.fromCodePoint(ESCAPE_BASE + bytes[at]!);
    at += isPlain ? length : 1;
  }
  return path;
}

export function bytesOfPath(path: string): Buffer {
  const pieces = [...path].map((character) =>
    hasEscapedBytes(character) ? Buffer.of(character.codePointAt(0)! - ESCAPE_BASE) : Buffer.from(character),
  );
  return Buffer.concat(pieces);
}

const native = (path: string): string | Buffer => (hasEscapedBytes(path) ? bytesOfPath(path) : path);

export const codeOf = (error: unknown): string => (error as NodeJS.ErrnoException).code ?? '';

function onPath<Call extends (path: string, ...rest: never[]) => unknown>(call: Call): Call {
  return ((path, ...rest) => call(native(path) as string, ...rest)) as Call;
}

export const existsSync = onPath(fs.existsSync);
export const openSync = onPath(fs.openSync);
export const statSync = onPath(fs.statSync);
export const access = onPath(promises.access);
export const open = onPath(promises.open);
export const readFile = onPath(promises.readFile);
export const stat = onPath(promises.stat);
export const statfs = onPath(promises.statfs);

export const rename = (from: string, to: string): Promise<void> =>
  whenFree(() => promises.rename(native(from), native(to)));
export const renameSync = (from: string, to: string): void =>
  whenFreeSync(() => fs.renameSync(native(from), native(to)));
export const rm = (path: string, options?: RmOptions): Promise<void> =>
  whenFree(() => promises.rm(native(path), options));
export const rmSync = (path: string, options?: RmOptions): void =>
  whenFreeSync(() => fs.rmSync(native(path), options));

/** With those above it, unless it is there. Windows fails that for the top of a drive, so it is not asked. */
export async function makeFolder(path: string): Promise<void> {
  if (dirname(path) !== path) await promises.mkdir(native(path), { recursive: true });
}

export function makeFolderSync(path: string): void {
  if (dirname(path) !== path) fs.mkdirSync(native(path), { recursive: true });
}

export const isThere = (path: string): Promise<boolean> =>
  access(path).then(
    () => true,
    () => false,
  );

/** Whether the error says that nothing is there, as against something that is out of reach. */
export const isAbsence = (error: unknown): boolean => ['ENOENT', 'ENOTDIR'].includes(codeOf(error));

/** Asking for bytes is slower, so it is done only where the text that Node gave may have lost some. */
const isDoubtful = (text: string): boolean => text.includes('\ufffd') || hasEscapedBytes(text);

/** Windows cannot name a path on a RAM disk or on some virtual drives. Node's own, slower way can. */
const isUnnamable = (error: unknown): boolean =>
  process.platform === 'win32' && ['EISDIR', 'UNKNOWN'].includes(codeOf(error));

export function realpathSync(path: string): string {
  try {
    const real = fs.realpathSync.native(native(path));
    return isDoubtful(real) ? pathFromBytes(fs.realpathSync.native(native(path), 'buffer')) : real;
  } catch (error) {
    if (!isUnnamable(error)) throw error;
    return fs.realpathSync(path);
  }
}

export async function realpath(path: string): Promise<string> {
  try {
    const real = await promises.realpath(native(path));
    return isDoubtful(real) ? pathFromBytes(await promises.realpath(native(path), 'buffer')) : real;
  } catch (error) {
    if (!isUnnamable(error)) throw error;
    return promisify(fs.realpath)(path);
  }
}

export type FolderItem = Pick<Dirent, 'name' | 'isDirectory' | 'isFile' | 'isSymbolicLink'>;

const withEscapedName = (entry: Dirent<Buffer>): FolderItem =>
  Object.assign(entry, { name: pathFromBytes(entry.name) });

const areExact = (entries: FolderItem[]): boolean => !entries.some(({ name }) => isDoubtful(name));

/** Where a drive does not give each entry's type, Node looks it up by the garbled name, and finds nothing. */
function unlessNotFound(error: unknown): undefined {
  if (codeOf(error) !== 'ENOENT') throw error;
}

function readItemsSync(folder: string): FolderItem[] {
  try {
    const entries = fs.readdirSync(native(folder), { withFileTypes: true });
    if (areExact(entries)) return entries;
  } catch (error) {
    unlessNotFound(error);
  }
  return fs.readdirSync(bytesOfPath(folder), AS_BYTES).map(withEscapedName);
}

async function readItems(folder: string): Promise<FolderItem[]> {
  const entries = await promises.readdir(native(folder), { withFileTypes: true }).catch(unlessNotFound);
  if (entries && areExact(entries)) return entries;
  return (await promises.readdir(bytesOfPath(folder), AS_BYTES)).map(withEscapedName);
}

/** Windows lists every reparse point as a link, and so all that OneDrive keeps. Only `lstat` tells. */
const doubtfulLinksAmong = (items: FolderItem[]): FolderItem[] =>
  process.platform === 'win32' ? items.filter((item) => item.isSymbolicLink()) : [];

function takeKind(item: FolderItem, stats: Stats): void {
  item.isDirectory = () => stats.isDirectory();
  item.isFile = () => stats.isFile();
  item.isSymbolicLink = () => stats.isSymbolicLink();
}

export function listItemsSync(folder: string): FolderItem[] {
  const items = readItemsSync(folder);
  for (const item of doubtfulLinksAmong(items)) {
    try {
      takeKind(item, fs.lstatSync(join(folder, item.name)));
    } catch {
      // It stays a link, and whoever follows it meets the failure.
    }
  }
  return items;
}

export async function listItems(folder: string): Promise<FolderItem[]> {
  const items = await readItems(folder);
  await Promise.allSettled(
    doubtfulLinksAmong(items).map(async (item) =>
      takeKind(item, await promises.lstat(join(folder, item.name))),
    ),
  );
  return items;
}

export const readdirSync = (folder: string): string[] => listItemsSync(folder).map(({ name }) => name);
export const readdir = async (folder: string): Promise<string[]> =>
  (await listItems(folder)).map(({ name }) => name);

// Released names. New code imports what they lead to.
export const mkdir = onPath(promises.mkdir);
