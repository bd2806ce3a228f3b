import { clamp } from '../../shared/clamp.ts';

/** The row that the keys act from, and the rows that an action applies to. */
export interface Selection {
  readonly cursor: number;
  /** The fixed end of a range. */
  readonly anchor: number;
  readonly rows: ReadonlySet<number>;
}

export function selectOnly(index: number): Selection {
  return { cursor: index, anchor: index, rows: new Set([index]) };
}

export function extendTo({ anchor }: Selection, index: number): Selection {
  const rows = new Set<number>();
  for (let row = Math.min(anchor, index); row <= Math.max(anchor, index); row++) rows.add(row);
  return { cursor: index, anchor, rows };
}

export function toggleRow(selection: Selection, index: number): Selection {
  const rows = new Set(selection.rows);
  if (!rows.delete(index)) rows.add(index);
  return { cursor: index, anchor: index, rows };
}

export function selectAll(selection: Selection, count: number): Selection {
  return { ...selection, rows: extendTo(selectOnly(0), count - 1).rows };
}

/** What an action on the cursor's row applies to, in list order: the selection if it holds that row. */
export function chosenRows({ cursor, rows }: Selection, count: number): number[] {
  return (rows.has(cursor) ? [...rows] : [cursor]).filter((row) => row < count).sort((a, b) => a - b);
}

/** The selection after a key press; undefined for a key that neither moves nor selects. Only a grid has `columns`. */
export function selectionAfterKey(
  selection: Selection,
  chord: string,
  count: number,
  pageLines: number,
  columns?: number,
): Selection | undefined {
  const { cursor } = selection;
  if (chord === 'Mod+A') return selectAll(selection, count);
  if (chord === 'Mod+Enter' || chord === 'Mod+Space') return toggleRow(selection, cursor);
  if (chord === 'Escape' && selection.rows.size > 1) return selectOnly(cursor);

  // With a modifier these two belong to the player, and Left from the first column goes back.
  if (columns && chord === 'ArrowRight') return selectOnly(Math.min(count - 1, cursor + 1));
  if (columns && chord === 'ArrowLeft' && cursor % columns > 0) return selectOnly(cursor - 1);

  const step = columns ?? 1;
  const [line, lastLine] = [Math.floor(cursor / step), Math.floor((count - 1) / step)];
  const linesAway = (lines: number): number => cursor + clamp(lines, -line, lastLine - line) * step;
  const targets: Record<string, number> = {
    ArrowUp: linesAway(-1),
    ArrowDown: linesAway(1),
    PageUp: linesAway(-pageLines),
    PageDown: linesAway(pageLines),
    Home: 0,
    End: count - 1,
  };
  const target = targets[chord.replace(/^(Mod\+)?(Shift\+)?/, '')];
  if (target === undefined) return undefined;
  const index = clamp(target, 0, count - 1);
  if (chord.includes('Shift+')) return extendTo(selection, index);
  return chord.startsWith('Mod+') ? { ...selection, cursor: index } : selectOnly(index);
}

/** The selection once `indices` have been gathered before the row that was at `before`. */
export function selectionAfterMove({ cursor }: Selection, indices: number[], before: number): Selection {
  const first = before - indices.filter((index) => index < before).length;
  const { anchor, rows } = extendTo(selectOnly(first), first + indices.length - 1);
  return { anchor, rows, cursor: first + Math.max(0, indices.indexOf(cursor)) };
}

/** The same rows after others have come or gone. One whose place is not known is taken to have moved by `step`. */
export function selectionAfterShift(
  { cursor, anchor, rows }: Selection,
  step: number,
  indexNowOf: (index: number) => number | undefined,
): Selection {
  const moved = (index: number): number => indexNowOf(index) ?? Math.max(0, index + step);
  return { cursor: moved(cursor), anchor: moved(anchor), rows: new Set([...rows].map(moved)) };
}

/** Where a key moves the rows to, as a `before`. Undefined for any other key. */
export function moveTargetOfKey(chord: string, indices: number[], count: number): number | undefined {
  const targets: Record<string, number> = {
    'Alt+ArrowUp': Math.max(0, indices[0]! - 1),
    'Alt+ArrowDown': Math.min(count, indices.at(-1)! + 2),
    'Alt+Home': 0,
    'Alt+End': count,
  };
  return targets[chord];
}
