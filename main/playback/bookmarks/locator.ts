import { basename, dirname, join } from 'node:path';
import { isDeviceAudio } from '../../../shared/device-order.ts';
import { isChipMusic } from '../../../shared/file-types.ts';
import { namesPlaylist, type Bookmark } from '../../../shared/formats/bmark.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { problemFrom, type Problem } from '../../../shared/problem.ts';
import type { TrackPart } from '../../../shared/track.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { looseName } from '../../files/folder-cache.ts';
import { PathResolver } from '../../files/path-resolver.ts';
import type { SelectionContext } from '../selection/selection.ts';
import type { QueueOrigin } from '../queue.ts';
import { subsongsIn } from '../selection/subsongs.ts';
import { containerBeside } from './bookmark-file.ts';
import { filesOf, playOrderOf, type ContainerFile } from './container.ts';
import { tunePlaceOf } from './subsong-places.ts';

export type LocatorContext = Pick<
  SelectionContext,
  'readText' | 'libraryFolders' | 'secondsAtOffset' | 'settings'
>;

/** What a bookmark comes to on this machine. */
export interface Located {
  origin: QueueOrigin;
  /** The track, or where it would be. */
  path: string;
  /** Present for a subsong. */
  part?: TrackPart;
  /** From the start of the file, or of that subsong. */
  seconds: number;
  found: { files: ContainerFile[]; order: number[]; fileIndex: number } | { problem: Problem };
}

const namesOf = (path: string): string[] =>
  path.split(/[/\\]/).filter((name) => name && !/^<.*\d>$/.test(name));
const stemOf = (name: string): string => name.replace(/\.[^.]*$/, '');

/** How well a file answers to the written track: by its name, and then by the folders above it. 0 is not at all. */
function likeness(path: string, written: readonly string[]): number {
  const [name, writtenName = ''] = [basename(path), written.at(-1)];
  const [loose, writtenLoose] = [looseName(name), looseName(writtenName)];
  // The copy on a player is often in a smaller format.
  if (loose !== writtenLoose) return stemOf(loose) === stemOf(writtenLoose) ? 0.5 : 0;
  const names = namesOf(path);
  let shared = 1;
  while (
    shared < written.length &&
    looseName(names.at(-shared - 1) ?? '') === looseName(written.at(-shared - 1)!)
  )
    shared++;
  return 2 * shared + Number(name === writtenName);
}

export const mayName = ({ track }: Bookmark, path: string): boolean => likeness(path, namesOf(track)) > 0;

/** The name decides. The index only chooses between entries that fit equally well. */
function findTrack(files: ContainerFile[], order: number[], { index, track }: Bookmark): number | undefined {
  const written = namesOf(track);
  const perfect = 2 * written.length + 1;
  let best = { fileIndex: undefined as number | undefined, likeness: 0 };
  for (let step = 0; step < order.length && best.likeness < perfect; step++) {
    const fileIndex = order[(index + step) % order.length]!;
    const score = likeness(files[fileIndex]!.path, written);
    if (score > best.likeness) best = { fileIndex, likeness: score };
  }
  return best.fileIndex;
}

/** Finds the music that the lines of one bookmark file name. It reads each folder once, so make a new one each time. */
export class Locator {
  readonly #file: string;
  readonly #context: LocatorContext;
  readonly #resolver: PathResolver;
  readonly #contents = new Map<string, Promise<ContainerFile[]>>();

  constructor(file: string, context: LocatorContext) {
    this.#file = file;
    this.#context = context;
    this.#resolver = new PathResolver(file, LOCAL_DISK, context.libraryFolders);
  }

  /** Never rejects. */
  async locate(bookmark: Bookmark): Promise<Located> {
    const kind = namesPlaylist(bookmark.container) ? 'playlist' : 'folder';
    let first: Located | undefined;
    for (const path of await this.#candidates(bookmark.container, kind)) {
      const located = await this.#locateIn({ kind, path }, bookmark);
      if ('files' in located.found) return located;
      first ??= located;
    }
    return first!;
  }

  /** What lies beside the file under the written name comes first: the two may have been copied here together. */
  async #candidates(container: string, kind: QueueOrigin['kind']): Promise<string[]> {
    const beside = containerBeside(this.#file);
    const named = await this.#resolver.resolve(container);
    const namedPath = named.isUrl ? beside : named.path;
    if ((await LOCAL_DISK.kindOf(beside)) !== (kind === 'folder' ? 'folder' : 'file')) return [namedPath];
    const name = namesOf(container).at(-1);
    const isSameName =
      name === undefined ? beside === dirname(this.#file) : looseName(name) === looseName(basename(beside));
    return isSameName || !named.exists ? [beside, namedPath] : [namedPath, beside];
  }

  async #locateIn(origin: QueueOrigin, bookmark: Bookmark): Promise<Located> {
    const name = namesOf(bookmark.track).at(-1) ?? '';
    const lost = (problem: Problem): Located => ({
      origin,
      path: join(origin.kind === 'folder' ? origin.path : dirname(origin.path), name),
      seconds: bookmark.elapsedMs / 1000,
      found: { problem },
    });
    let files: ContainerFile[];
    try {
      files = await this.#filesOf(origin, name);
    } catch (error) {
      return lost(problemFrom(origin.path, error));
    }
    const order = playOrderOf(files.length, bookmark);
    const fileIndex = findTrack(files, order, bookmark);
    const file = files[fileIndex ?? -1];
    if (!file?.exists) return lost({ path: origin.path, cause: t('bookmarks.trackGone', { name }) });
    const place = isChipMusic(file.path)
      ? tunePlaceOf(file.path, await subsongsIn(file.path, this.#context), bookmark)
      : { seconds: await this.#secondsIn(file.path, bookmark) };
    const named = file.part?.subsong && { part: file.part };
    return { origin, path: file.path, ...place, ...named, found: { files, order, fileIndex: fileIndex! } };
  }

  #filesOf(origin: QueueOrigin, trackName: string): Promise<ContainerFile[]> {
    const key = `${origin.path}\0${isDeviceAudio(trackName) ? '' : trackName}`;
    if (!this.#contents.has(key)) this.#contents.set(key, filesOf(origin, trackName, this.#context));
    return this.#contents.get(key)!;
  }

  /** A file that cannot be opened says so when it is played. */
  async #secondsIn(path: string, { elapsedMs, offsetBytes }: Bookmark): Promise<number> {
    if (elapsedMs > 0 || offsetBytes === 0) return elapsedMs / 1000;
    return this.#context.secondsAtOffset(path, offsetBytes).catch(() => 0);
  }
}
