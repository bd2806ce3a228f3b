import type { Bridge } from '../../shared/api.ts';
import type { BookmarkId, BookmarkNotice } from '../../shared/bookmarks.ts';
import { formatClock } from '../../shared/clock.ts';
import { t } from '../../shared/messages/catalogue.ts';
import type { Track } from '../../shared/track.ts';
import { titleOf } from '../text/names.ts';
import type { MainState } from './main-state.svelte.ts';
import type { Navigation } from './navigation.svelte.ts';
import type { Overlays } from './overlays.svelte.ts';
import type { Summaries } from './summaries.svelte.ts';
import type { Toasts } from './toasts.svelte.ts';

interface Parts {
  bridge: Bridge;
  main: MainState;
  navigation: Navigation;
  overlays: Overlays;
  summaries: Summaries;
  toasts: Toasts;
}

/** What can be done with bookmarks, and what the user is told about them. */
export class BookmarkActions {
  /** Grows whenever a list of bookmarks may have changed. */
  revision = $state(0);
  canUndoDelete = $state(false);
  readonly #parts: Parts;

  constructor(parts: Parts) {
    this.#parts = parts;
    parts.bridge.listen('bookmarks', () => this.revision++);
    parts.bridge.listen('bookmarkNotice', (notice) => this.#tell(notice));
    // A player may have been plugged in while another program was in front.
    window.addEventListener('focus', () => this.revision++);
  }

  create(): void {
    const { bridge, main, toasts } = this.#parts;
    if (main.player.current) void bridge.call('bookmarks.create');
    else toasts.showNotice(t('bookmarks.nothingPlaying'));
  }

  /** With an empty queue, the recent ones. */
  async showCurrent(): Promise<void> {
    const { bridge, navigation } = this.#parts;
    const file = await bridge.call('bookmarks.currentFile');
    if (file === undefined) navigation.visit('bookmarks');
    else navigation.viewFile(file);
  }

  async resume(id: BookmarkId): Promise<void> {
    const { bridge, navigation } = this.#parts;
    if (await bridge.call('bookmarks.resume', { id })) navigation.visit('nowPlaying');
  }

  async delete(ids: BookmarkId[]): Promise<void> {
    const { bridge, toasts } = this.#parts;
    const count = await bridge.call('bookmarks.delete', { ids });
    this.canUndoDelete = count > 0;
    if (count > 0)
      toasts.showNotice(t('bookmarks.deleted', { count }), {
        label: t('action.undo'),
        run: () => this.undoDelete(),
      });
  }

  async undoDelete(): Promise<void> {
    this.canUndoDelete = false;
    this.#parts.toasts.notice = undefined;
    await this.#parts.bridge.call('bookmarks.undoDelete');
  }

  startOver(): void {
    void this.#parts.bridge.call('player.seek', { seconds: 0 });
  }

  #askToBookmark(track: Track, time: string): void {
    const { bridge, overlays, summaries } = this.#parts;
    overlays.showDialog({
      id: 'confirm',
      title: t('bookmarks.question.title'),
      text: t('bookmarks.question.text', { name: titleOf(track.path, summaries.of(track)?.tags), time }),
      verb: t('bookmarks.create'),
      refusal: t('bookmarks.question.no'),
      isHarmless: true,
      run: () => bridge.call('bookmarks.confirm'),
    });
  }

  #tell(notice: BookmarkNotice): void {
    const { toasts } = this.#parts;
    const time = formatClock('row' in notice ? notice.row.seconds : notice.seconds);
    switch (notice.kind) {
      case 'created':
        return toasts.showNotice(
          t(notice.keptBecause ? `bookmarks.created.${notice.keptBecause}` : 'bookmarks.created', { time }),
        );
      case 'question':
        return this.#askToBookmark(notice.track, time);
      case 'resumed':
        return toasts.showNotice(t('bookmarks.resumed', { time }), {
          label: t('bookmarks.startOver'),
          run: () => this.startOver(),
        });
      case 'offer':
      case 'loaded': {
        const { id, track } = notice.row;
        const resume = { label: t('bookmarks.resume'), run: () => this.resume(id) };
        const text = t(`bookmarks.${notice.kind}`, { time, name: titleOf(track.path, track.part?.tags) });
        return toasts.showNotice(text, notice.kind === 'offer' ? resume : undefined);
      }
    }
  }
}
