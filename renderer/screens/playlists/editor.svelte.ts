import { clamp } from '../../../shared/clamp.ts';
import { t } from '../../../shared/messages/catalogue.ts';
import type { PlaylistEdit, PlaylistRow, PlaylistSummary } from '../../../shared/playlists.ts';
import type { Problem } from '../../../shared/problem.ts';
import type { ListState } from '../../list/list-state.svelte.ts';
import { PagedRows } from '../../list/paged-rows.svelte.ts';
import { selectOnly } from '../../list/selection.ts';
import type { App } from '../../state/app.ts';
import { valueOf } from './actions.ts';

/** One playlist on screen. Main holds its entries, and saves each edit at once. */
export class Editor {
  summary: PlaylistSummary | undefined = $state.raw();
  problem: Problem | undefined = $state.raw();
  readonly rows: PagedRows<PlaylistRow>;
  readonly list: ListState;
  readonly #app: App;
  readonly #path: string;
  #callsUnderWay = 0;

  constructor(app: App, path: string) {
    this.#app = app;
    this.#path = path;
    this.list = app.playlists.listOf(path);
    this.rows = new PagedRows((page) => app.bridge.call('playlist.page', { ...page, path }));
  }

  /** Notices another program's changes, unless main is already at work on this playlist. */
  async poll(recheck: boolean): Promise<void> {
    if (this.#callsUnderWay > 0) return;
    const before = this.summary?.version;
    await this.refresh(recheck);
    if (before && this.summary && this.summary.version !== before)
      this.#app.toasts.showNotice(t('playlist.notice.reloaded'));
  }

  async refresh(recheck: boolean = false): Promise<void> {
    const outcome = await this.#counted(
      this.#app.bridge.call('playlist.open', { path: this.#path, recheck }),
    );
    const [before, summary] = [this.summary, 'value' in outcome ? outcome.value : undefined];
    this.problem = 'problem' in outcome ? outcome.problem : undefined;
    if (summary?.version === before?.version && summary?.revision === before?.revision) return;
    if (before && summary?.version !== before.version) this.list.selection = selectOnly(this.list.cursor);
    this.summary = summary;
    this.rows.refresh();
  }

  async move(indexes: number[], before: number): Promise<void> {
    await this.#edit({ kind: 'move', indexes, before });
  }

  async remove(indexes: number[]): Promise<void> {
    const countLeft = (this.summary?.count ?? 0) - indexes.length;
    this.list.moveTo(clamp(indexes[0]!, 0, countLeft - 1), 'nearest');
    this.#offerUndo('playlist.notice.removed', await this.#edit({ kind: 'remove', indexes }));
  }

  async tidy(kind: 'removeDuplicates' | 'removeMissing'): Promise<void> {
    this.list.selection = selectOnly(this.list.cursor);
    const count = await this.#edit({ kind });
    if (count === 0) this.#app.toasts.showNotice(t('playlist.notice.nothingToRemove'));
    this.#offerUndo('playlist.notice.removed', count);
  }

  async locate(index: number): Promise<void> {
    this.#offerUndo('playlist.notice.located', await this.#edit({ kind: 'locate', index }));
  }

  async undo(): Promise<void> {
    this.list.selection = selectOnly(this.list.cursor);
    const count = await this.#edit({ kind: 'undo' });
    if (count !== undefined)
      this.#app.toasts.showNotice(t(count > 0 ? 'playlist.notice.undone' : 'playlist.notice.nothingToUndo'));
  }

  #offerUndo(
    message: 'playlist.notice.removed' | 'playlist.notice.located',
    count: number | undefined,
  ): void {
    if (count)
      this.#app.toasts.showNotice(t(message, { count }), { label: t('action.undo'), run: () => this.undo() });
  }

  /** Undefined where it failed. */
  async #edit(edit: PlaylistEdit): Promise<number | undefined> {
    const request = { path: this.#path, version: this.summary?.version ?? '', edit };
    const count = await this.#counted(valueOf(this.#app, this.#app.bridge.call('playlist.edit', request)));
    await this.refresh();
    return count;
  }

  #counted<Result>(call: Promise<Result>): Promise<Result> {
    this.#callsUnderWay++;
    return call.finally(() => this.#callsUnderWay--);
  }
}
