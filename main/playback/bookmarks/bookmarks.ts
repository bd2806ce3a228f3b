import type { BookmarkId, BookmarkNotice, KeptReason } from '../../../shared/bookmarks.ts';
import { Emitter } from '../../../shared/emitter.ts';
import {
  formatBookmark,
  parseBookmark,
  type BookmarkLine,
  type Tempo,
} from '../../../shared/formats/bmark.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import { errorAbout, FileError, type Problem, problemFrom } from '../../../shared/problem.ts';
import { findDeviceRoot } from '../../files/device.ts';
import { access } from '../../files/file-system.ts';
import type { Place } from '../player.ts';
import { contentOf } from '../queue.ts';
import { selectBookmark } from '../selection/bookmark.ts';
import type { Selection, SelectionContext } from '../selection/selection.ts';
import { bookmarkFileOf, editBookmarkFile, recentFileOn } from './bookmark-file.ts';
import { compose, type ComposeParts } from './compose.ts';
import { addToDeviceRecents } from './device-recents.ts';
import { homeOf } from './lists.ts';
import type { Kept, OwnData } from './own-data.ts';

export interface BookmarksParts {
  own: OwnData;
  context: () => SelectionContext;
  offsetAt: ComposeParts['offsetAt'];
  tempoAt: (place: Place) => Tempo;
  report: (problem: Problem) => void;
}

type Undo = () => Promise<void>;

/** Makes, resumes and deletes bookmarks, wherever they are stored. Failures are reported, never thrown. */
export class Bookmarks {
  readonly changed = new Emitter();
  readonly noticed = new Emitter<BookmarkNotice>();
  readonly #parts: BookmarksParts;
  /** Changes are made one at a time, since each reads a file and then replaces it. */
  #working: Promise<unknown> = Promise.resolve();
  #undos: Undo[] = [];

  constructor(parts: BookmarksParts) {
    this.#parts = parts;
  }

  create(place: Place, isAutomatic: boolean = false): Promise<void> {
    const createdAtMs = Date.now();
    const tempo = this.#parts.tempoAt(place);
    return this.#change(place.entry.path, async () => {
      const keptBecause = await this.#write(place, tempo, createdAtMs).catch(() => 'unwritable' as const);
      if (keptBecause) await this.#keep(place, { tempo, createdAtMs, isAutomatic });
      this.noticed.emit({ kind: 'created', seconds: place.seconds, keptBecause });
    });
  }

  /** The queue that the bookmark stands for. */
  async select(id: BookmarkId): Promise<Selection> {
    try {
      if ('kept' in id) return await this.#selectKept(id.kept);
      const bookmark = parseBookmark(id.line);
      if (!bookmark) throw new FileError(id.file, t('bookmarks.gone'));
      return await selectBookmark(id.file, bookmark, this.#parts.context());
    } catch (error) {
      return { tracks: [], problems: [problemFrom('file' in id ? id.file : t('screen.bookmarks'), error)] };
    }
  }

  /** Answers with how many were deleted. A player's Recent Bookmarks lose their copy of a line too. */
  async delete(ids: readonly BookmarkId[]): Promise<number> {
    const undos: Undo[] = (this.#undos = []);
    let count = 0;
    for (const id of ids) {
      await this.#change('file' in id ? id.file : t('screen.bookmarks'), async () => {
        if ('kept' in id) undos.push(await this.#deleteKept(id.kept));
        else {
          undos.push(await this.#deleteLine(id.file, id.line));
          const deviceRoot = await findDeviceRoot(id.file);
          if (deviceRoot) undos.push(await this.#deleteLine(recentFileOn(deviceRoot), id.line));
        }
        count++;
      });
    }
    return count;
  }

  async undoDelete(): Promise<void> {
    for (const undo of this.#undos.splice(0).reverse()) await this.#change(t('screen.bookmarks'), undo);
  }

  /** Resolves when all that was begun is on disk. */
  async settle(): Promise<void> {
    await this.#working;
  }

  #change(path: string, work: () => Promise<void>): Promise<void> {
    const done = this.#working
      .then(work)
      .catch((error: unknown) => this.#parts.report(problemFrom(path, error)))
      .then(() => this.changed.emit());
    return (this.#working = done);
  }

  /** Answers with the reason where the place is not one for a bookmark file. */
  async #write(place: Place, tempo: Tempo, createdAtMs: number): Promise<KeptReason | undefined> {
    const { own, context, offsetAt, report } = this.#parts;
    const { readText, libraryFolders, settings } = context();
    const composed = await compose(place, tempo, { readText, libraryFolders, settings, offsetAt });
    if ('keptBecause' in composed) return composed.keptBecause;
    const { bookmark, file, deviceRoot } = composed;
    const added = { text: formatBookmark(bookmark), bookmark };
    await editBookmarkFile(file, readText, (lines) => [
      added,
      ...lines.filter(({ text }) => text !== added.text),
    ]);
    await own.noteWritten({ file, line: added.text, createdAtMs });
    if (deviceRoot) {
      await addToDeviceRecents(deviceRoot, added, readText).catch((error: unknown) =>
        report(problemFrom(recentFileOn(deviceRoot), error)),
      );
    }
    return undefined;
  }

  async #keep(
    place: Place,
    facts: { tempo: Tempo; createdAtMs: number; isAutomatic: boolean },
  ): Promise<void> {
    const { queue, entry, seconds, repeat } = place;
    const bookmark = {
      ...facts,
      file: await bookmarkFileOf(homeOf(place)),
      container: queue.origin?.path,
      listIndex: queue.listed.indexOf(entry),
      index: (queue.shuffled?.entries ?? queue.listed).indexOf(entry),
      track: { path: entry.path, part: entry.part },
      seconds,
      shuffle: queue.shuffled !== undefined,
      repeat,
    };
    await this.#parts.own.keep(bookmark, contentOf(queue));
  }

  async #selectKept(id: string): Promise<Selection> {
    const { own } = this.#parts;
    const kept = own.kept.find((each) => each.id === id);
    if (!kept) throw new Error(t('bookmarks.gone'));
    const { track, listIndex, seconds, shuffle, repeat, tempo } = kept;
    await access(track.path).catch((error: unknown) => {
      throw errorAbout(track.path, error);
    });
    const start = { firstIndex: listIndex, startSeconds: seconds };
    return { ...(await own.queueOf(kept)), ...start, settings: { shuffle, repeat }, tempo, problems: [] };
  }

  async #deleteKept(id: string): Promise<Undo> {
    const { own } = this.#parts;
    const others = (): Kept[] => own.kept.filter((each) => each.id !== id);
    const deleted = own.kept.filter((each) => each.id === id);
    await own.setKept(others());
    return () => own.setKept([...others(), ...deleted]);
  }

  /** New lines come at the top, so the way back is counted from the bottom. */
  async #deleteLine(file: string, text: string): Promise<Undo> {
    const { readText } = this.#parts.context();
    let deleted: BookmarkLine[] = [];
    let linesBelow = 0;
    await editBookmarkFile(file, readText, (lines) => {
      const at = lines.findIndex((line) => line.text === text);
      deleted = at < 0 ? [] : [lines[at]!];
      linesBelow = lines.length - at - 1;
      return lines.filter((_, index) => index !== at);
    });
    return () =>
      editBookmarkFile(file, readText, (lines) =>
        lines.toSpliced(Math.max(0, lines.length - linesBelow), 0, ...deleted),
      );
  }
}
