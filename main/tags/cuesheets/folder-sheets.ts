import { basename, join } from 'node:path';
import { parseCue, type CueSheet } from '../../../shared/formats/cue.ts';
import { compareNaturally } from '../../../shared/natural-order.ts';
import { problemFrom, type Problem } from '../../../shared/problem.ts';
import { findDeviceRoot } from '../../files/device.ts';
import { readdir, readFile, stat } from '../../files/file-system.ts';
import { looseName } from '../../files/folder-cache.ts';
import type { ReadText } from '../../files/text/read-text-file.ts';
import { AudioNames, DEVICE_SHEETS, isSheetName, looseStem } from './audio-names.ts';
import { filesOf, MAX_SHEET_BYTES, readSheet } from './sheet-file.ts';

const SHEETS_AT_ONCE = 32;

/** A sheet that speaks of one audio file. */
export interface SheetClaim {
  /** Absent for one that is embedded. */
  sheetPath?: string;
  sheet: CueSheet;
  /** The sheet's name for the audio. */
  file: string;
}

export interface FolderSheets {
  /** By the audio file's name, and in Rockbox's order of search. */
  claims: Map<string, SheetClaim[]>;
  /** The sheets that could not be read. */
  problems: Problem[];
}

/** With a file for each track, a sheet divides nothing. That shows in any encoding, so none has to be detected. */
async function hasFilePerTrack(path: string): Promise<boolean> {
  try {
    const stats = await stat(path);
    if (!stats.isFile() || stats.size > MAX_SHEET_BYTES) return false;
    const sheet = parseCue(await readFile(path, 'latin1'));
    return sheet.tracks.length === filesOf(sheet).length;
  } catch {
    // The proper reading will say what is wrong.
    return false;
  }
}

async function deviceSheetsFor(folder: string, audio: AudioNames): Promise<string[]> {
  const root = await findDeviceRoot(folder);
  if (root === undefined) return [];
  const names = await readdir(join(root, DEVICE_SHEETS)).catch(() => []);
  const namesakes = names.filter((name) => isSheetName(name) && audio.namesakesOf(name).length > 0);
  return namesakes.map((name) => join(root, DEVICE_SHEETS, name));
}

/** The audio files for one FILE line. A sheet of one file also serves the audio that is named as it is. */
function audioFor(file: string, sheetName: string, isOnlyFile: boolean, audio: AudioNames): string[] {
  const named = audio.like(file);
  return named.length === 0 && isOnlyFile ? audio.namesakesOf(sheetName) : named;
}

/** `album.cue`, the player's `.rockbox/cue/album.cue`, `album.flac.cue`, and then any other. */
function rankOf(sheetName: string, isOnDevice: boolean, audioName: string): number {
  if (isOnDevice) return 1;
  if (looseStem(sheetName) === looseStem(audioName)) return 0;
  return looseStem(sheetName) === looseName(audioName) ? 2 : 3;
}

/** What the `.cue` files in a folder, and on the player that it is on, say of it. It opens no audio file. */
export async function readFolderSheets(
  folder: string,
  readText: ReadText,
  knownNames?: readonly string[],
): Promise<FolderSheets> {
  const fileNames = knownNames ?? (await readdir(folder).catch((): string[] => []));
  const audio = new AudioNames(fileNames);
  const onDevice = new Set(await deviceSheetsFor(folder, audio));
  const paths = [...fileNames.filter(isSheetName).map((name) => join(folder, name)), ...onDevice];
  const found: { name: string; rank: number; claim: Required<SheetClaim> }[] = [];
  const problems: Problem[] = [];

  async function read(sheetPath: string): Promise<void> {
    if (await hasFilePerTrack(sheetPath)) return;
    const { sheet } = await readSheet(sheetPath, readText, (file) => audio.like(file).length > 0);
    const [sheetName, files, isOnDevice] = [basename(sheetPath), filesOf(sheet), onDevice.has(sheetPath)];
    if (sheet.tracks.length === files.length || (isOnDevice && files.length > 1)) return;
    for (const file of files) {
      const names = isOnDevice
        ? audio.namesakesOf(sheetName)
        : audioFor(file, sheetName, files.length === 1, audio);
      for (const name of names)
        found.push({ name, rank: rankOf(sheetName, isOnDevice, name), claim: { sheetPath, sheet, file } });
    }
  }

  for (let start = 0; start < paths.length; start += SHEETS_AT_ONCE) {
    const reading = paths.slice(start, start + SHEETS_AT_ONCE);
    await Promise.all(
      reading.map((path) => read(path).catch((error: unknown) => problems.push(problemFrom(path, error)))),
    );
  }
  found.sort((a, b) => a.rank - b.rank || compareNaturally(a.claim.sheetPath, b.claim.sheetPath));
  const claims = new Map<string, SheetClaim[]>();
  for (const { name, claim } of found) claims.set(name, [...(claims.get(name) ?? []), claim]);
  return { claims, problems };
}

/** `readFolderSheets` for one piece of work, which sees each folder as it was when first needed. */
export type SheetsIn = (folder: string) => Promise<FolderSheets>;

export function rememberSheets(readText: ReadText): SheetsIn {
  const known = new Map<string, Promise<FolderSheets>>();
  return (folder) => {
    const sheets = known.get(folder) ?? readFolderSheets(folder, readText);
    known.set(folder, sheets);
    return sheets;
  };
}
