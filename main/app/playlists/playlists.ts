import { basename, dirname, join } from 'node:path';
import { EMPTY_M3U, createEntry, withEntriesAdded } from '../../../shared/formats/m3u.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { Page } from '../../../shared/library.ts';
import type {
  ExportStyle,
  PlaylistCatalogue,
  PlaylistContent,
  PlaylistEdit,
  PlaylistRow,
  PlaylistSummary,
} from '../../../shared/playlists.ts';
import { FileError } from '../../../shared/problem.ts';
import type { Item } from '../../../shared/track.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { makeFolder } from '../../files/file-system.ts';
import { isFolder } from '../../files/listing.ts';
import * as catalogue from '../../files/playlists/catalogue.ts';
import { usualLocationsFor } from '../../files/playlists/locations.ts';
import { OpenPlaylist, type NewEntry } from '../../files/playlists/open-playlist.ts';
import { writeNewPlaylist } from '../../files/playlists/write-playlist.ts';
import { selectEntries } from '../../playback/selection/playlist.ts';
import type { Selection } from '../../playback/selection/selection.ts';
import type { Services } from '../services.ts';
import { writeExport, type Exported } from './export.ts';
import { newEntriesOf } from './new-entries.ts';

/** The one on screen, and those last added to. Each keeps its steps for undo. */
const MAX_OPEN = 4;
const DEFAULT_FOLDER_NAME = 'Playlists';

/** What only the desktop can do. A picker gives undefined when it is cancelled. */
export interface Desktop {
  findMusicFolder: () => Promise<string | undefined>;
  trash: (path: string) => Promise<void>;
  pickMovedFile: (name: string, startFolder: string) => Promise<string | undefined>;
  pickExportPath: (name: string) => Promise<string | undefined>;
}

export type PlaylistsParts = Pick<
  Services,
  | 'dataDir'
  | 'bookmarks'
  | 'settings'
  | 'encodings'
  | 'library'
  | 'summaries'
  | 'opener'
  | 'player'
  | 'queue'
  | 'problems'
>;

/** The catalogue and the editor. Whatever touches a playlist file waits for its turn. Failures are thrown. */
export class Playlists {
  readonly #parts: PlaylistsParts;
  readonly #desktop: Desktop;
  /** The last used last. */
  readonly #open = new Map<string, { playlist: OpenPlaylist; chosenEncoding: string | undefined }>();
  #working: Promise<unknown> = Promise.resolve();

  constructor(parts: PlaylistsParts, desktop: Desktop) {
    this.#parts = parts;
    this.#desktop = desktop;
  }

  /** A default folder that is in use stays so when a Music folder appears. */
  async folder(): Promise<string> {
    const own = join(this.#parts.dataDir, DEFAULT_FOLDER_NAME);
    const { playlistFolder } = this.#parts.settings.current;
    if (playlistFolder || (await isFolder(own))) return playlistFolder || own;
    const music = await this.#desktop.findMusicFolder();
    return music ? join(music, DEFAULT_FOLDER_NAME) : own;
  }

  async list(): Promise<PlaylistCatalogue> {
    const folder = await this.folder();
    const isUnused = !this.#parts.settings.current.playlistFolder && !(await isFolder(folder));
    return { folder, playlists: isUnused ? [] : await catalogue.listPlaylists(folder) };
  }

  async create(
    name: string,
    content: PlaylistContent,
    mayReplace: boolean,
  ): Promise<{ path: string; count: number }> {
    const { queue, settings } = this.#parts;
    const { revision, isShuffled, entries: queued } = queue;
    const { entries, count } = await this.#entriesOf(content === 'queue' ? queued : content);
    return this.#inTurn(async () => {
      const folder = await this.folder();
      // A chosen folder that is gone may be on a drive that is unplugged.
      if (!settings.current.playlistFolder) await makeFolder(folder);
      const replaced = mayReplace ? await catalogue.findPlaylist(folder, name) : undefined;
      const path = replaced ?? (await catalogue.freePathFor(folder, name));
      if (replaced) await (await this.#fresh(path)).add(entries, true);
      else {
        const locationOf = await usualLocationsFor(folder);
        const written = entries.map((entry) => createEntry(locationOf(entry.path), entry.details));
        await writeNewPlaylist(path, withEntriesAdded(EMPTY_M3U, written));
        this.#parts.encodings.set(path, undefined);
      }
      if (content === 'queue' && !isShuffled && queue.revision === revision)
        this.#parts.player.setOrigin({ kind: 'playlist', path });
      return { path, count };
    });
  }

  rename(path: string, name: string): Promise<string> {
    const { bookmarks, encodings, queue } = this.#parts;
    return this.#inTurn(async () => {
      const encoding = encodings.get(path);
      const newPath = await catalogue.renamePlaylist(path, name);
      encodings.set(path, undefined);
      encodings.set(newPath, encoding);
      await bookmarks.own.followPlaylist(path, newPath);
      bookmarks.store.changed.emit();
      if (queue.snapshot.origin?.path === path)
        this.#parts.player.setOrigin({ kind: 'playlist', path: newPath });
      return newPath;
    });
  }

  duplicate(path: string): Promise<string> {
    const { encodings } = this.#parts;
    return this.#inTurn(async () => {
      const copyPath = await catalogue.duplicatePlaylist(path);
      encodings.set(copyPath, encodings.get(path));
      return copyPath;
    });
  }

  /** With its bookmarks. Where there is no trash, nothing is deleted. */
  trash(path: string): Promise<undefined> {
    const { queue } = this.#parts;
    return this.#inTurn(async () => {
      for (const file of [path, catalogue.bookmarksOf(path)]) {
        if ((await LOCAL_DISK.kindOf(file)) !== 'file') continue;
        await this.#desktop.trash(file).catch(() => {
          throw new FileError(file, t('playlist.problem.noTrash'));
        });
      }
      if (queue.snapshot.origin?.path === path) this.#parts.player.setOrigin(undefined);
      return undefined;
    });
  }

  summary(path: string, recheck: boolean): Promise<PlaylistSummary> {
    return this.#inTurn(async () => (await this.#fresh(path, recheck)).summary);
  }

  /** Of the version that `summary` last gave. */
  page(path: string, offset: number, limit: number): Page<PlaylistRow> {
    const playlist = this.#open.get(path)?.playlist;
    return { total: playlist?.resolved.length ?? 0, rows: playlist?.rows(offset, limit) ?? [] };
  }

  async add(path: string, items: readonly Item[]): Promise<number> {
    const { entries, count } = await this.#entriesOf(items);
    if (count > 0) await this.#inTurn(async () => (await this.#fresh(path)).add(entries));
    return count;
  }

  async edit(path: string, version: string, edit: PlaylistEdit): Promise<number> {
    const lostPath = edit.kind === 'locate' && this.page(path, edit.index, 1).rows[0]?.path;
    const foundPath = lostPath && (await this.#desktop.pickMovedFile(basename(lostPath), dirname(path)));
    return this.#inTurn(async () => {
      const playlist = await this.#fresh(path);
      playlist.assertVersion(version);
      switch (edit.kind) {
        case 'move':
          return playlist.move(edit.indexes, edit.before).then(() => 0);
        case 'remove': {
          const indexes = new Set(edit.indexes);
          return playlist.remove((index) => indexes.has(index));
        }
        case 'locate':
          return foundPath ? playlist.locate(edit.index, foundPath) : 0;
        default:
          return Number(await playlist[edit.kind]());
      }
    });
  }

  async select(path: string, firstEntry: number | undefined): Promise<Selection> {
    const { m3u, resolved } = await this.#inTurn(() => this.#fresh(path));
    return selectEntries({ path, entries: m3u.entries, resolved, firstEntry }, this.#parts.opener.context);
  }

  async export(path: string, style: ExportStyle): Promise<Exported | undefined> {
    const targetPath = await this.#desktop.pickExportPath(basename(path));
    if (targetPath === undefined) return undefined;
    return this.#inTurn(async () => {
      const { m3u, resolved } = await this.#fresh(path, true);
      return writeExport(this.#parts, { m3u, resolved, targetPath, style });
    });
  }

  async #entriesOf(items: readonly Item[]): Promise<{ entries: NewEntry[]; count: number }> {
    const { library, opener, problems, summaries } = this.#parts;
    const selection = await opener.select(items);
    selection.problems.forEach(problems.report);
    const entries = await newEntriesOf(selection.tracks, {
      indexed: (path) => library.trackAt(path),
      read: (path) => summaries.of(path),
    });
    return { entries, count: selection.tracks.length };
  }

  async #fresh(path: string, recheck: boolean = false): Promise<OpenPlaylist> {
    const chosenEncoding = this.#parts.encodings.get(path);
    const held = this.#open.get(path);
    const isCurrent = held && held.chosenEncoding === chosenEncoding;
    const { readText, libraryFolders } = this.#parts.opener.context;
    const playlist = isCurrent ? held.playlist : new OpenPlaylist(path, readText, libraryFolders);
    await playlist.refresh(recheck);
    this.#open.delete(path);
    this.#open.set(path, { playlist, chosenEncoding });
    if (this.#open.size > MAX_OPEN) this.#open.delete(this.#open.keys().next().value!);
    return playlist;
  }

  #inTurn<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#working.then(work);
    this.#working = result.catch(() => undefined);
    return result;
  }
}
