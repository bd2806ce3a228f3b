import { basename, dirname } from 'node:path';
import { Emitter } from '../../shared/emitter.ts';
import type { InsertPlace } from '../../shared/player.ts';
import type { Problem } from '../../shared/problem.ts';
import type { Item, Track } from '../../shared/track.ts';
import type { StreamProber } from '../decoders/stream-prober.ts';
import type { SettingsStore } from '../files/settings-store.ts';
import type { ReadText } from '../files/text/read-text-file.ts';
import type { Player } from '../playback/player.ts';
import { selectInFolder } from '../playback/selection/folder.ts';
import { joined, selectEach, selectItem } from '../playback/selection/select.ts';
import type { Selection, SelectionContext, Source } from '../playback/selection/selection.ts';
import { fromSubsong } from '../playback/selection/subsongs.ts';
import type { FileBrowser } from './file-browser.ts';

export interface OpenerParts {
  player: Pick<Player, 'load' | 'add'>;
  browser: Pick<FileBrowser, 'entriesAround'>;
  prober: Pick<StreamProber, 'probe'>;
  offsets: Pick<StreamProber, 'secondsAt'>;
  settings: Pick<SettingsStore, 'current' | 'update'>;
  readText: ReadText;
  libraryFolders?: SelectionContext['libraryFolders'];
  tracksOfQuery?: SelectionContext['tracksOfQuery'];
  /** Where a track was left, or 0. */
  resumeSecondsOf: (track: Track) => number;
  /** May put a bookmark in the place of what was opened. */
  onOpen: (selection: Selection) => Promise<Selection>;
  report: (problem: Problem) => void;
}

export interface Opened {
  hasStarted: boolean;
  problems: Problem[];
}

/** Plays or queues files, for the browser, a drop and the command line alike. What fails leaves the queue alone. */
export class Opener {
  readonly started = new Emitter<Selection>();
  readonly #parts: OpenerParts;
  #latestRequest = 0;

  readonly #withFolder: Source = async (path, context) => {
    const entries = await this.#parts.browser.entriesAround(dirname(path), basename(path)).catch(() => []);
    return selectInFolder(path, entries, context);
  };

  constructor(parts: OpenerParts) {
    this.#parts = parts;
  }

  get context(): SelectionContext {
    return {
      settings: this.#parts.settings.current,
      assertPlayable: (path) => this.#parts.prober.probe(path),
      readText: this.#parts.readText,
      libraryFolders: this.#parts.libraryFolders,
      tracksOfQuery: this.#parts.tracksOfQuery,
      secondsAtOffset: (path, offsetBytes) => this.#parts.offsets.secondsAt(path, offsetBytes),
    };
  }

  /** One audio file plays with its folder as the queue. */
  open(items: readonly Item[], startSeconds?: number): Promise<Opened> {
    const selecting =
      items.length === 1 ? selectItem(items[0]!, this.context, this.#withFolder) : this.select(items);
    const isFile = typeof items[0] === 'string';
    return this.play(
      selecting.then((selection) => {
        if (startSeconds !== undefined) return { ...selection, startSeconds };
        return isFile && selection.startSeconds === undefined ? this.#fromPartLeft(selection) : selection;
      }),
    );
  }

  openSubsong(path: string, number: number): Promise<Opened> {
    const selecting = selectItem(path, this.context, this.#withFolder);
    return this.play(selecting.then((selection) => fromSubsong(selection, path, number)));
  }

  /** Makes the selection the queue, unless the user has chosen something else while it was being read. */
  async play(selecting: Promise<Selection>): Promise<Opened> {
    const request = ++this.#latestRequest;
    const selection = await this.#parts.onOpen(await selecting);
    const hasStarted = selection.tracks.length > 0 && request === this.#latestRequest;
    if (hasStarted) {
      // The settings come second, so that the queue which is left keeps its order for undo and for its bookmark.
      this.#parts.player.load({ ...selection, isShuffled: selection.settings?.shuffle });
      if (selection.settings) this.#parts.settings.update(selection.settings);
      this.started.emit(selection);
    }
    selection.problems.forEach(this.#parts.report);
    return { hasStarted, problems: selection.problems };
  }

  async enqueue(items: readonly Item[], place: InsertPlace): Promise<number> {
    const { tracks, problems } = await this.select(items);
    if (tracks.length > 0) this.#parts.player.add(tracks, place);
    problems.forEach(this.#parts.report);
    return tracks.length;
  }

  /** The tracks that the items stand for. */
  async select(items: readonly Item[]): Promise<Selection> {
    return joined(await selectEach(items, this.context));
  }

  /** A book that a cuesheet cuts into tracks begins at the one in which it was left. */
  #fromPartLeft(selection: Selection): Selection {
    const first = selection.tracks[selection.firstIndex ?? 0];
    if (!first?.part) return selection;
    const isLeft = (track: Track): boolean =>
      track.path === first.path && this.#parts.resumeSecondsOf(track) > 0;
    const firstIndex = selection.tracks.findIndex(isLeft);
    return firstIndex < 0 ? selection : { ...selection, firstIndex };
  }
}
