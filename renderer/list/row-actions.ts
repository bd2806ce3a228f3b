import type { MenuItem, Point } from '../state/overlays.svelte.ts';

/** The type of a drag that carries rows of a list, as opposed to files from outside. */
export const ROWS_DRAG_TYPE = 'application/x-spindle-rows';
/** The type of a drag that can only change the order of its own list. */
export const REORDER_DRAG_TYPE = 'application/x-spindle-reorder';

/** What can be done with the chosen rows of a list. `indices` are ascending and never empty. */
export interface RowActions {
  /** The context menu. An item's chord also works while the menu is closed. */
  itemsFor: (indices: number[]) => MenuItem[];
  showMenu: (items: MenuItem[], at: Point) => void;
  /** Absent where rows cannot be dragged out of the list. */
  startDrag?: (indices: number[]) => void;
  /** Gathers the rows before the one now at `before`. Absent where the order is not the user's. */
  move?: (indices: number[], before: number) => void;
}
