/* eslint-disable svelte/prefer-svelte-reactivity -- nothing on screen depends on the plain collections */
import type { Bridge, Outcome } from '../../shared/api.ts';
import type { CataloguedPlaylist, PlaylistCatalogue } from '../../shared/playlists.ts';
import { addressOf, type SmartPlaylist } from '../../shared/smart/playlists.ts';
import { ListState } from '../list/list-state.svelte.ts';

/** A row of the Playlists screen. A smart playlist's path is its address. */
export type ListedPlaylist = CataloguedPlaylist | { path: string; name: string; smart: SmartPlaylist };

/** The playlists as they were last seen, and where the user is among them and in each. */
export class Playlists {
  /** Undefined until it is first asked for. */
  outcome: Outcome<PlaylistCatalogue> | undefined = $state.raw();
  smart: SmartPlaylist[] = $state.raw([]);
  /** Steps for undo, the latest last. */
  readonly deletedSmart: SmartPlaylist[][] = [];
  /** The smart playlists, then the files. */
  readonly listed: ListedPlaylist[] = $derived([
    ...this.smart.map((smart) => ({ path: addressOf(smart), name: smart.name, smart })),
    ...this.all,
  ]);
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
    const [outcome, smart] = await Promise.all([
      this.#bridge.call('playlists.list'),
      this.#bridge.call('smart.list'),
    ]);
    const path = soughtPath ?? this.listed[this.list.cursor]?.path;
    if (JSON.stringify(outcome) !== JSON.stringify(this.outcome)) this.outcome = outcome;
    if (JSON.stringify(smart) !== JSON.stringify(this.smart)) this.smart = smart;
    const index = this.listed.findIndex((playlist) => playlist.path === path);
    if (index >= 0 && index !== this.list.cursor) this.list.moveTo(index);
  }

  listOf(path: string): ListState {
    if (!this.#entryLists.has(path)) this.#entryLists.set(path, new ListState());
    return this.#entryLists.get(path)!;
  }
}
