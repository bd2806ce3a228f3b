import { basename, dirname, join } from 'node:path';
import type { SheetTrack } from '../../../shared/cuesheets.ts';
import { fileTypeOf, isPlayable } from '../../../shared/file-types.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Item } from '../../../shared/track.ts';
import { readFolder } from '../../files/listing.ts';
import { isHiddenName } from '../../files/paths.ts';
import { partsOf } from '../../tags/cuesheets/parts.ts';
import { readSheetFile, type SheetFile } from '../../tags/cuesheets/sheet-file.ts';
import type { QueueOrigin } from '../queue.ts';
import { faultsOf } from './images.ts';
import type { Selection, Source } from './selection.ts';

/** Every track of the sheet, those of missing files included. */
export function tracksOfSheet({ sheet, audioFiles }: SheetFile): SheetTrack[] {
  return partsOf(sheet).flatMap((part, index) => {
    const { file, pregapFile } = sheet.tracks[index]!;
    const track = { ...audioFiles.get(file)!, part };
    const pregap = pregapFile === undefined ? undefined : audioFiles.get(pregapFile);
    if (!pregap) return track;
    const tags = { ...part.tags, title: t('cue.hidden'), track: undefined };
    return [{ ...pregap, part: { number: 0, startSeconds: 0, tags } }, track];
  });
}

/** Says which of the sheet's audio is missing, if any is. */
export function describeMissing({ audioFiles }: SheetFile): string | undefined {
  const missing = [...audioFiles].filter(([, { exists }]) => !exists);
  const [first] = missing;
  if (!first) return undefined;
  if (first[0] === '') return t('cue.noFile');
  const values = { count: missing.length, name: basename(first[1].path) };
  return t(missing.length === 1 ? 'cue.audioMissing' : 'cue.audioMissing.several', values);
}

/** A sheet for all of a folder's audio is that folder to a player, which can then take its bookmarks. */
async function folderFilledBy(paths: ReadonlySet<string>): Promise<QueueOrigin | undefined> {
  const folder = dirname([...paths][0]!);
  const entries = await readFolder(folder).catch(() => []);
  const audio = entries.filter(({ name, isFolder }) => !isFolder && isPlayable(name) && !isHiddenName(name));
  const isSame = audio.length === paths.size && audio.every(({ name }) => paths.has(join(folder, name)));
  return isSame ? { kind: 'folder', path: folder } : undefined;
}

/** A track whose file is missing keeps its place, so that the numbers hold. With no audio at all, nothing plays. */
export const selectCuesheet: Source = async (path, { readText }) => {
  const file = await readSheetFile(path, readText);
  const tracks = tracksOfSheet(file);
  const warnings = faultsOf(path, file.sheet);
  if (tracks.every(({ exists }) => !exists))
    return { tracks: [], problems: [{ path, cause: describeMissing(file)! }], warnings };
  const origin = await folderFilledBy(new Set(tracks.map((track) => track.path)));
  return {
    tracks: tracks.map((track) => ({ path: track.path, part: track.part })),
    origin,
    problems: [],
    warnings,
  };
};

/** Of a sheet that was chosen together with its audio, or with another sheet for it, leaves only what is new. */
export function withoutRepeatedAudio(items: readonly Item[], selections: readonly Selection[]): Selection[] {
  const isSheet = items.map((item) => typeof item === 'string' && fileTypeOf(item)?.kind === 'cuesheet');
  if (!isSheet.includes(true)) return [...selections];
  const taken = new Set(items.filter((item) => typeof item === 'string'));
  return selections.map((selection, index) => {
    if (!isSheet[index]) return selection;
    const tracks = selection.tracks.filter(({ path }) => !taken.has(path));
    for (const { path } of tracks) taken.add(path);
    return { ...selection, tracks };
  });
}
