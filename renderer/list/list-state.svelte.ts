import type { Alignment } from './geometry.ts';
import { selectionAfterShift, selectOnly, type Selection } from './selection.ts';

/** Where the user is in a list. It outlives the list's elements, so that coming back finds the same row. */
export class ListState {
  selection: Selection = $state.raw(selectOnly(0));
  scrollPx = $state(0);
  /** A row to scroll to. The list clears it once that is done. */
  wanted: { index: number; alignment: Alignment } | undefined = $state.raw();
  /** How far the rows have moved under the view. The list scrolls after them, and clears it. */
  shiftedRows = $state(0);

  get cursor(): number {
    return this.selection.cursor;
  }

  select(selection: Selection, alignment: Alignment = 'nearest'): void {
    this.selection = selection;
    this.wanted = { index: selection.cursor, alignment };
  }

  /** Rows have come or gone, and those in view are `step` further on. `indexNowOf` knows some rows exactly. */
  follow(step: number, indexNowOf: (index: number) => number | undefined): void {
    this.selection = selectionAfterShift(this.selection, step, indexNowOf);
    this.shiftedRows += step;
  }

  moveTo(index: number, alignment: Alignment = 'centre'): void {
    this.select(selectOnly(index), alignment);
  }
}
