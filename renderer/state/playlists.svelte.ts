/* eslint-disable svelte/prefer-svelte-reactivity -- nothing on screen depends on the plain collections */
import type { Bridge, Outcome } from '../../shared/api.ts';
import type { CataloguedPlaylist, PlaylistCatalogue } from '../../shared/playlists.ts';
import { ListState } from '../list/list-state.svelte.ts';

/** The playlist folder as it was last seen, and where the user is in it and in each playlist. */
export class Playlists {
  /** Undefined until it is first asked for. */
  outcome: Outcome<PlaylistCatalogue> | undefined = $state.raw();
  readonly list = new ListState();
  readonly #bridge: Bridge;
  readonly #entryLists = new Map<string, ListState>();

  constructor(bridge: Bridge) {
    this.#bridge = bridge;
  }

  get all(): CataloguedPlaylist[] {
    return this.outcome && 'value' in this.outcome ? this.outcome.value.playlists : [];
  }

  /** The cursor goes to `soughtPath`, or else stays on its playlist. */
  async refresh(soughtPath?: string): Promise<void> {
    const outcome = await this.#bridge.call('playlists.list');
    const path = soughtPath ?? this.all[this.list.cursor]?.path;
    if (JSON.stringify(outcome) !== JSON.stringify(this.outcome)) this.outcome = outcome;
    const index = this.all.findIndex((playlist) => playlist.path === path);
    if (index >= 0 && index !== this.list.cursor) this.list.moveTo(index);
  }

  listOf(path: string): ListState {
    if (!this.#entryLists.has(path)) this.#entryLists.set(path, new ListState());
    return this.#entryLists.get(path)!;
  }
}
