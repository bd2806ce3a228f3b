import {
  formatColours,
  parseColours,
  type Colours,
  type TypeColour,
} from '../../../shared/formats/colours.ts';
import type { Colour } from '../../../shared/looks/colour.ts';

/** The colours of one file while they are edited. Until saved or reverted, changes outlive the screen and the app. */
export class ColoursDraft {
  entries: TypeColour[];
  saved: Colours;
  readonly #keep: (text: string | undefined) => unknown;

  constructor(saved: Colours, kept: string | undefined, keep: (text: string | undefined) => unknown) {
    this.#keep = keep;
    this.saved = $state.raw(saved);
    this.entries = $state.raw(kept === undefined ? saved.entries : parseColours(kept.split('\n')).entries);
  }

  get isChanged(): boolean {
    return formatColours(this.entries) !== formatColours(this.saved.entries);
  }

  has(type: string): boolean {
    return this.entries.some((entry) => entry.type === type);
  }

  /** Adds the type if it is new. */
  set(type: string, colour: Colour): void {
    const at = this.entries.findIndex((entry) => entry.type === type);
    this.#change(at < 0 ? [...this.entries, { type, colour }] : this.entries.with(at, { type, colour }));
  }

  remove(type: string): void {
    this.#change(this.entries.filter((entry) => entry.type !== type));
  }

  /** Drops the changes, for the file as it was or as it has just been saved. */
  reset(saved: Colours = this.saved): void {
    this.saved = saved;
    this.#change(saved.entries);
  }

  #change(entries: TypeColour[]): void {
    this.entries = entries;
    this.#keep(this.isChanged ? formatColours(entries) : undefined);
  }
}
