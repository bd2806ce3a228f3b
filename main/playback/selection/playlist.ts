import { dirname } from 'node:path';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { fileTypeOf } from '../../../shared/file-types.ts';
import type { M3uEntry } from '../../../shared/formats/m3u.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { FileError, problemFrom, type Problem } from '../../../shared/problem.ts';
import type { Track } from '../../../shared/track.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import type { ResolvedPath } from '../../files/path-resolver.ts';
import { partOfEntry } from '../../files/playlists/entry-parts.ts';
import {
  assertWithinLimit,
  ENTRIES_PER_TURN,
  readPlaylist,
  resolveEntries,
} from '../../files/playlists/read-playlist.ts';
import { selectCuesheet } from './cuesheet.ts';
import { selectFolder } from './folder.ts';
import { imagesListedIn } from './listed-images.ts';
import type { Selection, SelectionContext, Source } from './selection.ts';

/** Playlists that each name the next one twice would otherwise take for ever. */
const MAX_NESTED_PLAYLISTS = 1000;

export interface ResolvedPlaylist {
  path: string;
  entries: readonly M3uEntry[];
  resolved: readonly ResolvedPath[];
  /** Where to begin. */
  firstEntry?: number;
}

async function resolvePlaylist(
  path: string,
  { readText, libraryFolders }: SelectionContext,
): Promise<ResolvedPlaylist> {
  const { entries } = (await readPlaylist(path, readText)).m3u;
  return { path, entries, resolved: await resolveEntries(path, entries, libraryFolders) };
}

/** Gathers a playlist's tracks, and those of the folders, cuesheets and playlists that it names. */
class Gatherer {
  readonly tracks: Track[] = [];
  readonly problems: Problem[] = [];
  /** Whether the tracks are the outermost list's files, one after the other, as on a player. */
  isPlain = true;
  readonly #rootPath: string;
  readonly #context: SelectionContext;
  readonly #selections = new Map<string, Promise<Selection>>();
  #nestedCount = 0;

  constructor(rootPath: string, context: SelectionContext) {
    this.#rootPath = rootPath;
    this.#context = context;
  }

  /** `outer` are the true paths of the playlists that led here. Answers with the index of `firstEntry`'s track. */
  async add(
    { path, entries, resolved, firstEntry }: ResolvedPlaylist,
    outer: readonly string[],
  ): Promise<number | undefined> {
    const chain = [...outer, await LOCAL_DISK.realPath(path)];
    const images = await imagesListedIn(path, resolved, this.#context);
    let firstIndex: number | undefined;
    for (const [index, { path: file, exists, isFolder }] of resolved.entries()) {
      if (index === firstEntry) firstIndex = this.tracks.length;
      const part = partOfEntry(entries[index]!, index);
      const kind = exists ? (isFolder ? 'folder' : fileTypeOf(file)?.kind) : undefined;
      if (kind === 'playlist') await this.#addPlaylist(file, chain);
      else if (kind === 'folder') await this.#addFrom(selectFolder, file);
      else if (kind === 'cuesheet') await this.#addFrom(selectCuesheet, file);
      else if (part) this.tracks.push({ path: file, part });
      else this.tracks.push(...(images.get(file) ?? [{ path: file }]));
      assertWithinLimit(this.#rootPath, this.tracks.length);
      if ((index + 1) % ENTRIES_PER_TURN === 0) await nextTurn();
    }
    return firstIndex;
  }

  async #addPlaylist(path: string, chain: readonly string[]): Promise<void> {
    this.isPlain = false;
    if (++this.#nestedCount > MAX_NESTED_PLAYLISTS)
      throw new FileError(this.#rootPath, t('playlist.problem.tooNested', { count: MAX_NESTED_PLAYLISTS }));
    if (chain.includes(await LOCAL_DISK.realPath(path)))
      return void this.problems.push({ path, cause: t('playlist.problem.loop') });
    const inner = await resolvePlaylist(path, this.#context).catch(
      (error: unknown) => void this.problems.push(problemFrom(path, error)),
    );
    if (inner) await this.add(inner, chain);
  }

  async #addFrom(source: Source, path: string): Promise<void> {
    this.isPlain = false;
    try {
      // A stray slash must not start a walk of the whole disk.
      if (dirname(path) === path) throw new FileError(path, t('text.isFolder'));
      if (!this.#selections.has(path)) this.#selections.set(path, source(path, this.#context));
      const { tracks, problems } = await this.#selections.get(path)!;
      for (const track of tracks) this.tracks.push(track);
      for (const problem of problems) this.problems.push(problem);
    } catch (error) {
      this.problems.push(problemFrom(path, error));
    }
  }
}

/** A missing file or a URL keeps its place, and is reported when its turn comes. With nothing else, it throws. */
export async function selectEntries(
  playlist: ResolvedPlaylist,
  context: SelectionContext,
): Promise<Selection> {
  const { path, resolved } = playlist;
  if (!resolved[0]) throw new FileError(path, t('playlist.problem.empty'));
  if (!resolved.some(({ exists }) => exists))
    throw new FileError(
      path,
      t('playlist.problem.allMissing', { count: resolved.length, path: resolved[0].path }),
    );
  const gatherer = new Gatherer(path, context);
  const firstIndex = await gatherer.add(playlist, []);
  const { tracks, problems, isPlain } = gatherer;
  return {
    tracks,
    problems,
    firstIndex: firstIndex === tracks.length ? undefined : firstIndex,
    origin: isPlain ? { kind: 'playlist', path } : undefined,
  };
}

export const selectPlaylist: Source = async (path, context) =>
  selectEntries(await resolvePlaylist(path, context), context);
