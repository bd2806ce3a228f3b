import { describe, expect, it } from 'vitest';
import { chosenRows, selectOnly, selectionAfterKey } from '../../../renderer/list/selection.ts';

const COUNT = 20;
const after = (chords) =>
  chords
    .split(' ')
    .reduce((selection, chord) => selectionAfterKey(selection, chord, COUNT, 8), selectOnly(5));

describe('selection by key', () => {
  it.each([
    ['ArrowDown', [6]],
    ['PageUp', [0]],
    ['PageDown', [13]],
    ['End ArrowDown', [19]],
    ['Shift+ArrowDown Shift+ArrowDown', [5, 6, 7]],
    ['Shift+ArrowDown Shift+ArrowUp Shift+ArrowUp', [4, 5]],
    ['Shift+Home', [0, 1, 2, 3, 4, 5]],
    ['Mod+ArrowUp Mod+ArrowUp Mod+Enter', [3, 5]],
    ['Shift+ArrowDown Escape', [6]],
    // The cursor has left the selection, so the action is for its row alone.
    ['Shift+ArrowDown Mod+ArrowDown', [7]],
  ])('%s chooses %j', (chords, rows) => {
    expect(chosenRows(after(chords), COUNT)).toEqual(rows);
  });

  it('selects all, and leaves out rows that have gone since', () => {
    expect(chosenRows(after('Mod+A'), COUNT)).toHaveLength(COUNT);
    expect(chosenRows(after('Mod+A'), 7)).toEqual([0, 1, 2, 3, 4, 5, 6]);
  });

  it.each(['ArrowLeft', 'Alt+ArrowDown', 'Escape', 'A'])('leaves %s to others', (chord) => {
    expect(after(chord)).toBeUndefined();
  });
});
