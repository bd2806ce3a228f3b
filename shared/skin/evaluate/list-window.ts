import { clamp } from '../../clamp.ts';
import type { SkinList } from '../state.ts';

/** Which part of a list is on show. It moves only as far as the selection makes it. */
export class ListWindow {
  #title: string | undefined;
  #firstRow = 0;

  /** The index of the first item on show. */
  firstIndex(list: SkinList, rows: number, columns: number): number {
    const selectedRow = Math.floor(Math.max(0, list.selectedIndex) / columns);
    const margin = rows >= 3 && columns === 1 ? 1 : 0;
    const from = list.title === this.#title ? this.#firstRow : 0;
    const showing = clamp(from, selectedRow + margin - rows + 1, selectedRow - margin);
    return clamp(showing, 0, Math.ceil(list.items.length / columns) - rows) * columns;
  }

  keep(list: SkinList, firstIndex: number, columns: number): void {
    this.#title = list.title;
    this.#firstRow = firstIndex / columns;
  }
}
