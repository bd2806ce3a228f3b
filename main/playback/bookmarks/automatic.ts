import { dirname, join } from 'node:path';
import type { BookmarkRow } from '../../../shared/bookmarks.ts';
import type { Settings } from '../../../shared/settings.ts';
import { LOCAL_DISK } from '../../files/disk.ts';
import { selfAndAncestors } from '../../files/paths.ts';
import type { Place, Player } from '../player.ts';
import type { QueueOrigin } from '../queue.ts';
import type { Selection } from '../selection/selection.ts';
import { bookmarkFileOf } from './bookmark-file.ts';
import type { Bookmarks } from './bookmarks.ts';
import type { BookmarkLists } from './lists.ts';

export interface AutomaticParts {
  player: Player;
  bookmarks: Bookmarks;
  lists: BookmarkLists;
  settings: () => Pick<Settings, 'bookmarkOnStop' | 'resumeBookmarkOnOpen'>;
}

/** The nearest marker decides, and within one folder `bookmark.unignore` does. */
async function isIgnored(trackPath: string): Promise<boolean> {
  for (const folder of selfAndAncestors(dirname(trackPath))) {
    if (await LOCAL_DISK.kindOf(join(folder, 'bookmark.unignore'))) return false;
    if (await LOCAL_DISK.kindOf(join(folder, 'bookmark.ignore'))) return true;
  }
  return false;
}

/** Bookmarks that the settings make when a queue is left, and resume or offer when one is opened. */
export class AutomaticBookmarks {
  readonly #parts: AutomaticParts;
  /** Something of this queue has been heard since it was loaded or stopped. */
  #hasPlayed = false;
  #asked: Place | undefined;
  #leaving: Promise<unknown> = Promise.resolve();

  constructor(parts: AutomaticParts) {
    this.#parts = parts;
    const { player, bookmarks } = parts;
    player.moved.listen(() => (this.#hasPlayed ||= player.state.status === 'playing'));
    player.leaving.listen((nextOrigin) => {
      // Another track of the same folder or playlist is only a skip.
      if (this.#isPlayingFrom(nextOrigin)) return;
      const left = this.#leave((place) => {
        this.#asked = place;
        bookmarks.noticed.emit({ kind: 'question', track: place.entry, seconds: place.seconds });
        return Promise.resolve(false);
      });
      this.#leaving = Promise.all([this.#leaving, left]);
    });
  }

  /** Makes the bookmark that the last question was about. */
  async confirm(): Promise<void> {
    const place = this.#asked;
    this.#asked = undefined;
    if (place) await this.#parts.bookmarks.create(place);
  }

  /** Before quitting. */
  async close(ask: (place: Place) => Promise<boolean>): Promise<void> {
    await Promise.all([this.#leaving, this.#leave(ask)]);
  }

  /** What to play when the user has opened a folder, one of its tracks, or a playlist. An offer holds nothing up. */
  async onOpen(opened: Selection): Promise<Selection> {
    const { bookmarks, settings } = this.#parts;
    const mode = settings().resumeBookmarkOnOpen;
    const { origin } = opened;
    if (!origin || mode === 'off' || opened.startSeconds !== undefined || this.#isPlayingFrom(origin))
      return opened;
    const newest = this.#newestOf(origin);
    if (mode === 'ask') {
      void newest.then((row) => row && bookmarks.noticed.emit({ kind: 'offer', row }));
      return opened;
    }
    const row = await newest;
    const resumed = row && (await bookmarks.select(row.id));
    if (!row || !resumed?.tracks.length) return opened;
    bookmarks.noticed.emit({ kind: 'loaded', row });
    return resumed;
  }

  async #newestOf(origin: QueueOrigin): Promise<BookmarkRow | undefined> {
    // The newest may be one that is still being written.
    await this.#leaving;
    await this.#parts.bookmarks.settle();
    const [row] = (await this.#parts.lists.of(await bookmarkFileOf(origin), 1)).rows;
    return row?.isMissing ? undefined : row;
  }

  #isPlayingFrom(origin: QueueOrigin | undefined): boolean {
    return (
      this.#hasPlayed && origin !== undefined && origin.path === this.#parts.player.place?.queue.origin?.path
    );
  }

  async #leave(ask: (place: Place) => Promise<boolean>): Promise<void> {
    const { player, bookmarks, settings } = this.#parts;
    const mode = settings().bookmarkOnStop;
    const place = this.#hasPlayed && player.state.status !== 'stopped' ? player.place : undefined;
    this.#hasPlayed = false;
    if (!place || mode === 'off' || (await isIgnored(place.entry.path))) return;
    if (mode === 'on' || (await ask(place))) await bookmarks.create(place, mode === 'on');
  }
}
