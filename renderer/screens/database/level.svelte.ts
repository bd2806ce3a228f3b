import type { AlbumSort, TrackSort } from '../../../shared/database.ts';
import { ListState } from '../../list/list-state.svelte.ts';
import type { Place } from './places.ts';

/** One step into the Database. It outlives its screen, so that Back finds it as it was left. */
export class Level<Shown extends Place = Place> {
  readonly place: Shown;
  readonly parent: Level | undefined;
  readonly list = new ListState();
  /** The order that the user has chosen, if any. */
  trackSort: TrackSort | undefined = $state.raw();
  albumSort: AlbumSort | undefined = $state();
  #content: unknown;

  constructor(place: Shown, parent?: Level) {
    this.place = place;
    this.parent = parent;
  }

  /** From the first level down to this one. */
  get trail(): Level[] {
    return [...(this.parent?.trail ?? []), this];
  }

  /** What the level's screen has fetched: made on its first showing, and the same ever after. */
  keep<Content>(create: () => Content): Content {
    return (this.#content ??= create()) as Content;
  }
}

export type LevelOf<Kind extends Place['kind']> = Level<Extract<Place, { kind: Kind }>>;
